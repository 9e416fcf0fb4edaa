import { methodFiniteDifference } from "./finite-difference";
import { methodFiniteVolume } from "./finite-volume";
import { methodGhostFluid } from "./ghost-fluid";
import { methodFrontTracking } from "./front-tracking";
import { methodGlimm } from "./glimm";
import { methodKinetic } from "./kinetic";
import { methodSpectralVolume } from "./spectral-volume";
import { methodRadialStaggered } from "./radial-staggered";
import type { MethodEntry } from "./types";

export const DEFAULT_METHOD = "finite-volume";

export const methods: Record<string, MethodEntry> = {
  "finite-volume": methodFiniteVolume,
  "finite-difference": methodFiniteDifference,
  "spectral-volume": methodSpectralVolume,
  "ghost-fluid": methodGhostFluid,
  "front-tracking": methodFrontTracking,
  glimm: methodGlimm,
  kinetic: methodKinetic,
  "radial-staggered": methodRadialStaggered,
};
