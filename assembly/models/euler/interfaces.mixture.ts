import { hasStiffInterfaces } from "../mixture/layout";

export { nearInterface, pressureSlope, velocitySlope } from "../mixture/interface-slopes";

export function hasInterfaces(): bool {
  return hasStiffInterfaces;
}
