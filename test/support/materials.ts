// Equations of state for tests, with their formulas written out apart from the kernels.
export const tnt = { type: "jwl", A: 8.545, B: 0.205, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 };
export const lx17 = { type: "jwl", A: 632.1, B: -0.04472, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1.905 };
export const steam = { type: "van-der-waals", a: 1684.54, b: 0.001692, R: 461.5, cv: 1401.88 };
export const copper = { type: "mie-gruneisen", rho0: 8930, c0: 3940, s: 1.49, gamma0: 2 };
export const water = { type: "tait", gamma: 7.15, A: 1e5, B: 3.31e8, rho0: 1000 };
export const liquid = { type: "noble-abel", gamma: 1.19, pInf: 7.028e8, b: 6.61e-4, q: -1177788, cv: 3610 };
/** In units of its critical point. So large a heat capacity makes it non-convex near there. */
export const denseVapour = { type: "van-der-waals", a: 3, b: 1 / 3, R: 8 / 3, cv: 80 * (8 / 3) };

const exponentials = ({ A, B, R1, R2, rho0 }, rho, weight = (_) => 1) =>
  [
    [A, (R1 * rho0) / rho],
    [B, (R2 * rho0) / rho],
  ].reduce((sum, [size, x]) => sum + size * weight(x) * Math.exp(-x), 0);

const covolume = {
  energy: ({ gamma, pInf = 0, b = 0, q = 0 }, rho, p) => ((p + gamma * pInf) * (1 / rho - b)) / (gamma - 1) + q,
  isentrope: ({ gamma, pInf = 0, b = 0 }, from, rho) =>
    (from.p + pInf) * ((1 / from.rho - b) / (1 / rho - b)) ** gamma - pInf,
};

/** By type: `energy(eos, rho, p)` unless barotropic, and where known `isentrope(eos, from, rho)`, a pressure. */
export const formulas = {
  ideal: covolume,
  stiffened: covolume,
  "noble-abel": covolume,
  "van-der-waals": {
    energy: ({ a, b, R, cv }, rho, p) => (cv * (p + a * rho * rho) * (1 / rho - b)) / R - a * rho,
    isentrope: ({ a, b, R, cv }, from, rho) =>
      (from.p + a * from.rho ** 2) * ((1 / from.rho - b) / (1 / rho - b)) ** (1 + R / cv) - a * rho * rho,
  },
  jwl: {
    energy: (eos, rho, p) => (p - exponentials(eos, rho, (x) => 1 - eos.omega / x)) / (eos.omega * rho),
    isentrope: (eos, from, rho) =>
      exponentials(eos, rho) + (from.p - exponentials(eos, from.rho)) * (rho / from.rho) ** (1 + eos.omega),
  },
  "mie-gruneisen": {
    energy({ rho0, c0, s, gamma0 }, rho, p) {
      const strain = 1 - rho0 / rho;
      const hugoniot = (rho0 * c0 * c0 * strain) / (1 - s * strain) ** 2;
      return (hugoniot * strain) / (2 * rho0) + (p - hugoniot) / (gamma0 * rho0);
    },
  },
  tait: { isentrope: ({ gamma, A, B, rho0 }, _, rho) => B * (rho / rho0) ** gamma - B + A },
  isothermal: { isentrope: ({ c }, _, rho) => c * c * rho },
  hydrogen: {},
};
