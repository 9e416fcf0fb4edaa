import { delimiter } from "node:path";

/** The environment without npm's additions to PATH, where a dependency of as-pect puts npm 6 ahead of the user's. */
export function withOwnPath(environment = process.env) {
  const key = Object.keys(environment).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const folders = (environment[key] ?? "").split(delimiter).filter((folder) => !/node_modules[\\/]\.bin$/.test(folder));
  return { ...environment, [key]: folders.join(delimiter) };
}
