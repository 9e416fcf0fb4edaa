export { platform } from "#platform";
export { EXTRA, MARGIN, ROW, TILE } from "../assembly/lanes/rows";
export type { Backend } from "./platform";
export { availableBackends, Runtime } from "./runtime";
export { MEMORY_LIMIT, MemoryLimitError, UNUSED, Workspace } from "./workspace";
export type { Kernel, KernelFunction, PerThread, Ptr, Settings } from "./workspace";
