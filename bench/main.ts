// npm run bench [-- suite...]: runs the files of bench/suites, or those named.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const suites = readdirSync(new URL("./suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const { positionals } = parseArgs({ allowPositionals: true });
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`there is no suite "${unknown}"; the suites are ${suites.join(", ")}`);
  process.exit(2);
}

console.log(
  `${cpus()[0].model}, Node ${process.version}. Ratios are medians over alternating rounds, with their range.`,
);
for (const name of positionals.length > 0 ? positionals : suites) await (await import(`./suites/${name}.ts`)).default();
