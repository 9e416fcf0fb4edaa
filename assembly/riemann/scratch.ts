import { Ptr } from "../lanes";

/** RIEMANN_SCRATCH doubles of this thread's own, which any flux may overwrite. */
export declare const riemannScratch: Ptr;
