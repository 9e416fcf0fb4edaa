// npm run bench [-- suite...]             runs the files of bench/suites, or those named
// npm run bench -- --peer DIR [row...]    compares with the Athena++ binaries in DIR
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const suites = readdirSync(new URL("./suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const { positionals, values } = parseArgs({ allowPositionals: true, options: { peer: { type: "string" } } });
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown && !values.peer) {
  console.error(`there is no suite "${unknown}"; the suites are ${suites.join(", ")}`);
  process.exit(2);
}

console.log(
  `${cpus()[0].model}, Node ${process.version}. Ratios are medians over alternating rounds, with their range.`,
);
if (values.peer) await (await import("./peer/compare")).compareWithPeer(values.peer, positionals);
else {
  const chosen = positionals.length > 0 ? positionals : ["builds", ...suites.filter((name) => name !== "builds")];
  for (const name of chosen) await (await import(`./suites/${name}.ts`)).default();
}
