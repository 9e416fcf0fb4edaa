export const BASIC_HOOKS = ["encode", "decode", "primitives", "finish", "adjustEdges"] as const;
export const WAVE_HOOKS = ["findBasis", "toWaves", "fromWaves"] as const;
export const POINT_HOOKS = ["conserveStates", "markUnphysical"] as const;
