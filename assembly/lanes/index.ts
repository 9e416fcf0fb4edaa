// What lane code is written in. docs/kernels.md has the rules of the language.
export * from "./real";
export * from "./memory";
export * from "./rows";
export * from "./helpers";
export * from "./math";
