import { Ptr, read, readInt } from "../../lanes";
import { BASE, PREDICTION, SOURCE } from "../../methods/cells/stage-record";
import { ROW_STAGE } from "../../methods/finite-volume/records";
import { advectFractions } from "./advection";
import { edgeFluxes, halfStepByEdgeFluxes } from "./edge-fluxes";
import { correctEnergy } from "./energy-correction";
import { recovery } from "./faces";
import { closure } from "./layout";
import { BY_PRESSURE, BY_VOLUME, NO_CORRECTION } from "./records";
import { addSpeciesWork } from "./species-work";

function isHalfStep(stage: Ptr): bool {
  return read(stage, PREDICTION) === 0 && read(stage, SOURCE) === read(stage, BASE);
}

export function addSources(row: Ptr, count: i32, step: f64): void {
  if (edgeFluxes && isHalfStep(readInt(row, ROW_STAGE))) halfStepByEdgeFluxes(row, count, step);
  else if (closure === BY_VOLUME) advectFractions(row, count, step);
  else if (closure === BY_PRESSURE) addSpeciesWork(row, count, step);
  else if (recovery !== NO_CORRECTION) correctEnergy(row, count, step);
}
