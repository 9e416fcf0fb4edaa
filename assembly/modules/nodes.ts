// What the EOS says of the nodes of finite differences, for ideal and stiffened gases.
export { decode, encode, finish } from "../methods/finite-difference/thermodynamics";
export { describeSides, followIsentropes } from "../methods/ghost-fluid/materials";
