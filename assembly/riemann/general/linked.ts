// The row kernels of the `general-riemann` module, for other modules. The host's `linkGeneralSolver` provides them.
import { Ptr } from "../../lanes";

/**
 * Fill SIDE_RHO, SIDE_U and SIDE_P of both sides of a block of fan-rows.ts. The other rows come back as from the solver
 * for stiffened gases; STAR_P is NaN where a problem is refused.
 */
export declare function solveGeneralFans(eosLeft: Ptr, eosRight: Ptr, fans: Ptr, count: i32): void;
export declare function sampleGeneralFans(eosL: Ptr, eosR: Ptr, fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void;
