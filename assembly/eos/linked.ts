import { Ptr } from "../lanes";

/** That of describe.ts, for other modules. */
export declare function describeStates(eos: Ptr, request: i32, states: Ptr, count: i32): void;
