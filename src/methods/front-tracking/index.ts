import type { MethodEntry } from "../types";
import { resolveTrackingScheme, type TrackingCase, trackingOptions } from "./scheme";
import { TrackingStepper } from "./stepper";

export const methodFrontTracking: MethodEntry = {
  about: "sharp interfaces on chains of markers, in 1D and 2D; not conservative (Cocchi and Saurel 1997)",
  options: trackingOptions(),
  resolve: resolveTrackingScheme,
  create: (flow, resources) => new TrackingStepper(flow as TrackingCase, resources),
};
