import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, hostname } from "node:os";
import { fromEach, type Ranks } from "../../methods/ranks/ranks";

const STATUS_FILE = "/proc/self/status";

/** The same number in processes that run on the same cores: of one machine, and bound alike by the launcher. */
function coreSet(): number {
  const bound = existsSync(STATUS_FILE) ? /^Cpus_allowed:.*/m.exec(readFileSync(STATUS_FILE, "utf8"))?.[0] : "";
  return createHash("sha256").update(`${hostname()} ${bound}`).digest().readUIntLE(0, 6);
}

/** Collective. This rank's even share of the cores that it may run on. It is below 1 where ranks outnumber them. */
export function coresPerRank(ranks: Ranks): number {
  const own = coreSet();
  return availableParallelism() / fromEach(ranks, own).filter((other) => other === own).length;
}
