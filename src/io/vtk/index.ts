export { type TimedFile, vtkCollection } from "./collection";
export { vtkCurves } from "./curves";
export { type Fields, vtkGrid, vtkGridExtension, vtkPieces } from "./grid";
