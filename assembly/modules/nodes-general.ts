// nodes.ts for any EOS.
// variant: general
export { decode, encode, finish } from "../methods/finite-difference/thermodynamics";
export { describeSides, followIsentropes } from "../methods/ghost-fluid/materials";
