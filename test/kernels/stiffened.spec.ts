import {
  admits,
  bulkModulus,
  gruneisen,
  internalEnergy,
  pressure,
  pressureAtTemperature,
  temperature,
} from "../../assembly/eos";
import { ENERGY_PER_PRESSURE, GAMMA, HEAT_CAPACITY, KIND, P_INF, STIFFENED } from "../../assembly/eos/record";
import { Ptr, write } from "../../assembly/lanes";
import { allocate, expectMask, expectNear, pair } from "./support";

function stiffened(gamma: f64, pInf: f64, heatCapacity: f64): Ptr {
  const eos = allocate(8);
  write(eos, KIND, STIFFENED);
  write(eos, GAMMA, gamma);
  write(eos, P_INF, pInf);
  write(eos, ENERGY_PER_PRESSURE, 1 / (gamma - 1));
  write(eos, HEAT_CAPACITY, heatCapacity);
  return eos;
}

describe("the stiffened gas", () => {
  test("is the ideal gas when pInf is 0", () => {
    const air = stiffened(1.4, 0, 717.5);
    expectNear(pressure(air, 1, pair(2.5, 0.25)), 1, 0.1);
    expectNear(bulkModulus(air, 1, pair(1, 1e-200)), 1.4, 1.4e-200);
    expectNear(temperature(air, pair(1, 2), 86100), 300, 150);
  });

  test("has p = (gamma - 1) rho e - gamma pInf and rho c^2 = gamma (p + pInf)", () => {
    const liquid = stiffened(3, 10, 0.5);
    expectNear(pressure(liquid, 1, pair(20, 12)), 10, -6);
    expectNear(internalEnergy(liquid, 1, pair(10, -6)), 20, 12);
    expectNear(bulkModulus(liquid, 1, pair(10, -6)), 60, 12);
    expectNear(gruneisen(liquid, 1, 1), 2, 2);
    expectNear(temperature(liquid, 4, pair(10, -6)), 5, 1);
    expectNear(pressureAtTemperature(liquid, 4, pair(5, 1)), 10, -6);
  });

  test("admits tension down to -pInf, and no NaN", () => {
    const liquid = stiffened(3, 10, 0.5);
    expectMask(admits(liquid, 1, pair(-9.9, -10)), true, false);
    expectMask(admits(liquid, pair(1e-300, 0), 1), true, false);
    expectMask(admits(liquid, pair(NaN, 1), pair(1, NaN)), false, false);
  });
});
