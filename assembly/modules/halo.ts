export { moveCells, moveFlags } from "../methods/cells/slabs";
