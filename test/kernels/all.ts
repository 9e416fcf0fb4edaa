// The as-pect specs, which run on the simd build. `npm run test:kernels` compiles this file.
import "./lanes.spec";
import "./math.spec";
import "./stiffened.spec";
import "./limiters.spec";
import "./weno.spec";
