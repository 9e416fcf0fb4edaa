// index.ts for any EOS: each function is that of the `eos` module, which the host's `linkEos` provides.
import { Mask, Ptr, Real } from "../lanes";

export declare function pressure(eos: Ptr, rho: Real, energy: Real): Real;
export declare function internalEnergy(eos: Ptr, rho: Real, p: Real): Real;
export declare function bulkModulus(eos: Ptr, rho: Real, p: Real): Real;
export declare function gruneisen(eos: Ptr, rho: Real, p: Real): Real;
export declare function admits(eos: Ptr, rho: Real, p: Real): Mask;
export declare function temperature(eos: Ptr, rho: Real, p: Real): Real;
export declare function pressureAtTemperature(eos: Ptr, rho: Real, kelvin: Real): Real;
export declare function isentropeDensity(eos: Ptr, rho0: Real, p0: Real, p: Real): Real;
