// Loading the lane transform patches the compiler that as-pect runs. `npm run test:kernels` bundles it.
import "../../build/lane-transform.js";

export default {
  // One entry that imports every spec, because each entry is a compilation of its own.
  entries: ["test/kernels/all.ts"],
  instantiate: (memory, createImports, instantiate, binary) => instantiate(binary, createImports({ env: { memory } })),
};
