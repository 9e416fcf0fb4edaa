// Every file of subjects/ default-exports a list of subjects, and the tests of this folder hold each to the promises.
//
//   name
//   physics(k)   model, eos or materials, parameters: for densities and pressures k times as large
//   states(k)    [inner, outer]: two states at rest, with signal speeds of about 1
//   setting(cells)  sections that replace the usual grid or times, where those cannot serve
//   schemes      the first is tried in every dimension, the others in one or two
//   dimensions   default [1, 2, 3]
//   geometries   curved ones that it supports
//   odd          fields that a mirror across x reverses, besides u
//   tolerance    by promise, where round-off is not to be had
//   exempt       by promise (scaling, mirror, axes, walls, conservation): why it does not apply
const files = import.meta.glob("./subjects/*.ts", { eager: true });

export const subjects = Object.values(files)
  .flatMap((file) => file.default)
  .map((subject) => ({ dimensions: [1, 2, 3], geometries: [], odd: [], tolerance: {}, exempt: {}, ...subject }));

export function label(scheme) {
  return Object.values(scheme).join(" ") || "default";
}

/** [title, subject, scheme, dimension] for each run that a promise is tested on. */
export function trials(promise, { dimension = 2 } = {}) {
  return subjects
    .filter((subject) => !subject.exempt[promise])
    .flatMap((subject) =>
      subject.schemes.flatMap((scheme, n) => {
        const nearest = subject.dimensions.findLast((d) => d <= dimension) ?? subject.dimensions[0];
        return (n === 0 ? subject.dimensions : [nearest]).map((d) => [
          `${subject.name}, ${label(scheme)}, ${d}D`,
          subject,
          scheme,
          d,
        ]);
      }),
    );
}

const SMALL = [[45], [21, 14], [11, 8, 9]];

/** An off-centre blob in a stream, on [-1, 1] along each axis. `flip` mirrors it in x; `k` scales it. */
export function blob(
  subject,
  scheme,
  dimension,
  { cells = SMALL[dimension - 1], k = 1, flip = 1, boundaries = "outflow" } = {},
) {
  const [inner, outer] = subject.states(k).map((state) => {
    const odd = subject.odd.filter((name) => name in state).map((name) => [name, flip * state[name]]);
    return { ...state, ...Object.fromEntries(odd) };
  });
  const stream = Object.fromEntries(
    [
      ["u", 0.3 * flip],
      ["v", -0.2],
      ["w", 0.1],
    ].slice(0, dimension),
  );
  return {
    ...subject.physics(k),
    grid: { cells, lower: cells.map(() => -1), upper: cells.map(() => 1) },
    initial: [
      { ...outer, ...stream },
      { ...inner, ...stream, where: `(${flip} * x - 0.31)^2 + (y + 0.13)^2 + (z - 0.17)^2 < 0.27` },
    ],
    boundaries,
    scheme,
    time: { end: 0.3 },
    ...subject.setting?.(cells),
  };
}
