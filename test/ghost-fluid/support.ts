export const air = { type: "ideal", gamma: 1.4 };
export const helium = { type: "ideal", gamma: 5 / 3 };
export const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };
export const scheme = { method: "ghost-fluid" };

/** Each side is a state with its `eos`. */
export function tube({ eos: a, ...left }, { eos: b, ...right }, end, cells = 100) {
  const initial = [
    { ...right, material: "b" },
    { ...left, material: "a", where: "x < 0.5" },
  ];
  return { materials: { a, b }, grid: { cells: [cells] }, initial, scheme, time: { end } };
}

/** Helium in the region `where` of [-1, 1] along each axis, in air. */
export function bubble(where, cells, { stream = {}, inside = {}, end = 1 } = {}) {
  return {
    materials: { helium, air },
    grid: { cells, lower: cells.map(() => -1), upper: cells.map(() => 1) },
    initial: [
      { material: "air", rho: 1, p: 1, ...stream },
      { material: "helium", rho: 0.14, p: 1, ...stream, ...inside, where },
    ],
    scheme,
    time: { end },
  };
}

/** The least and the greatest distance of the interface from a point. */
export function radii(curves, centre = [0, 0]) {
  const distances = curves.flat().map(([x, y]) => Math.hypot(x - centre[0], y - centre[1]));
  return [Math.min(...distances), Math.max(...distances)];
}
