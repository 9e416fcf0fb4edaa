import type { MethodEntry } from "./types";

export const DEFAULT_METHOD = "finite-volume";

export const methods: Record<string, MethodEntry> = {};
