export { findFaceRate } from "../methods/finite-volume/face-rate";
