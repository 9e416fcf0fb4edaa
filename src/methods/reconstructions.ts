export interface ReconstructionEntry {
  about: string;
  /** Its export of the `reconstruction` kernel module. */
  kernel: string;
  order: number;
  /** How many neighbours on each side it reads: at most 2. */
  reach: number;
}

export const reconstructions: Record<string, ReconstructionEntry> = {
  constant: { about: "no slopes: first order", kernel: "reconstructConstant", order: 1, reach: 0 },
  minmod: { about: "the smaller slope: the most diffusive limiter", kernel: "reconstructMinmod", order: 2, reach: 1 },
  "van-leer": {
    about: "harmonic mean of the slopes (van Leer 1974)",
    kernel: "reconstructVanLeer",
    order: 2,
    reach: 1,
  },
  mc: { about: "monotonised central slope (van Leer 1977)", kernel: "reconstructMc", order: 2, reach: 1 },
  superbee: {
    about: "sharpest contacts; squares off smooth waves (Roe 1985)",
    kernel: "reconstructSuperbee",
    order: 2,
    reach: 1,
  },
  weno5: { about: "fifth-order WENO (Jiang and Shu 1996)", kernel: "reconstructWeno5", order: 5, reach: 2 },
  "weno5-z": { about: "fifth-order WENO-Z (Borges et al. 2008)", kernel: "reconstructWeno5Z", order: 5, reach: 2 },
};
