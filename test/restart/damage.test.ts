import CRC32 from "crc-32";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createSolver, InputError } from "../../src/index";

const SEED = 9;
let solver, sound: Buffer, headerEnd: number;

beforeAll(async () => {
  solver = await createSolver({ threads: 1 });
  const sim = await solver.simulate("sod", ["grid.cells=40"]);
  await sim.run({ steps: 3 });
  sound = Buffer.from(sim.checkpoint());
  headerEnd = 20 + sound.readUInt32LE(12);
});
afterAll(() => solver.dispose());

async function refusal(bytes) {
  const error = await solver.resume(bytes).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** The checkpoint with a changed header, under a checksum that matches. */
function resealed(change) {
  const header = JSON.parse(sound.toString("utf8", 20, headerEnd));
  change(header);
  const text = Buffer.from(JSON.stringify(header));
  const preamble = Buffer.from(sound.subarray(0, 20));
  preamble.writeUInt32LE(text.length, 12);
  preamble.writeInt32LE(CRC32.buf(text), 16);
  return Buffer.concat([preamble, text, sound.subarray(headerEnd)]);
}

test("each kind of damage is named", async () => {
  const changed = (at, value) => Buffer.from(sound).fill(value, at, at + 1);
  expect(await refusal(changed(8, 2))).toMatch(/format version 2, which is newer than the version 1/);
  expect(await refusal(changed(30, 0))).toMatch(/corrupt: the checksum of its header/);
  expect(await refusal(changed(sound.length - 9, 0x55))).toMatch(/corrupt: the checksum of the 320 bytes/);
  expect(await refusal(Buffer.concat([sound, Buffer.of(0)]))).toMatch(/corrupt: .* should end after/);
  expect(await refusal(Buffer.from("name: sod\n"))).toMatch(/not a checkpoint/);
  expect(await refusal("sod")).toMatch(/Uint8Array/);
  expect(await refusal(resealed((header) => (header.case.grid.cells = [41])))).toMatch(/holds 40 cells/);
  expect(await refusal(resealed((header) => (header.fields[0] = "other")))).toMatch(/does not hold the arrays/);
  expect(await refusal(resealed((header) => (header.case.model = "magic")))).toMatch(/a case that is refused/);
});

test("a checkpoint cut off anywhere is refused as truncated", async () => {
  for (let size = 0; size < sound.length; size += size < 24 ? 1 : 13) {
    expect(await refusal(sound.subarray(0, size))).toMatch(/truncated/);
  }
});

test("any change of its bytes is refused", async () => {
  const place = fc.oneof(fc.nat(19), fc.nat(sound.length - 1));
  const flips = fc.uniqueArray(fc.tuple(place, fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 3,
    selector: ([at]) => at,
  });
  const property = fc.asyncProperty(flips, async (changes) => {
    const bytes = Buffer.from(sound);
    for (const [at, bits] of changes) bytes[at] ^= bits;
    expect(await refusal(bytes)).toMatch(/corrupt|truncated|newer/);
  });
  await fc.assert(property, { seed: SEED, numRuns: 200 });
});

test("a header of any shape is either resumed or refused as bad input", async () => {
  const paths =
    "program case case.grid case.time time steps arrays arrays.0 arrays.0.0 arrays.0.1 fields fields.1 cuts cuts.0 cuts.0.1 notes noteArrays";
  const values = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, -1, 0.5, 2 ** 31, 2 ** 53, 1e300));
  const property = fc.asyncProperty(fc.constantFrom(...paths.split(" ")), values, async (path, value) => {
    const steps = path.split(".");
    const last = steps.pop();
    const bytes = resealed((header) => (steps.reduce((node, step) => node[step], header)[last] = value));
    await solver.resume(bytes).then(
      (sim) => sim.dispose(),
      (error) => expect(error).toBeInstanceOf(InputError),
    );
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});
