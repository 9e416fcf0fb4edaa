// Every equation of state of the Euler equations. Modules with `// variant: general` call these.
export { describeStates } from "../eos/describe";
export { isentropeDensity } from "../eos/isentrope";
export {
  admits,
  bulkModulus,
  gruneisen,
  internalEnergy,
  pressure,
  pressureAtTemperature,
  temperature,
} from "../eos/questions";
export { sampleTable, takeLogarithms } from "../eos/tabulate";
