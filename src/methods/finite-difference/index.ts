import { InputError } from "../../case/errors";
import { materialsOf } from "../eos";
import type { MethodEntry } from "../types";
import { type DifferenceCase, differenceOptions, resolveDifferences } from "./scheme";
import { FiniteDifferenceStepper } from "./stepper";

export const methodFiniteDifference: MethodEntry = {
  about: "fifth-order split-flux WENO on point values in 1-3D, for one material",
  options: differenceOptions(["ssp-rk3", "rk4"]),
  resolve(flow) {
    if (flow.model === "euler" && materialsOf(flow).length > 1) {
      const message = "finite-difference is for one material; ghost-fluid is the same scheme for several";
      throw new InputError(message, ["scheme", "method"]);
    }
    return resolveDifferences(flow);
  },
  create: (flow, resources) => new FiniteDifferenceStepper(flow as DifferenceCase, resources),
};
