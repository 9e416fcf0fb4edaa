// Installs the locked dependencies unless they are all there. Plain JavaScript, because it runs before any of them.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { withOwnPath } from "./own-path.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

const missing = Object.entries(readJson("package-lock.json").packages).find(([folder, { version, optional }]) => {
  if (folder === "" || optional) return false;
  return !existsSync(`${folder}/package.json`) || readJson(`${folder}/package.json`).version !== version;
});

if (missing) {
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`${missing[0]} is missing or outdated. node_modules is a link, so install where it leads.`);
    process.exit(1);
  }
  console.error("installing dependencies");
  // Without scripts, since our own `prepare` would come back here.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run";
  process.exit(spawnSync(command, { shell: true, env: withOwnPath(), stdio: ["ignore", 2, 2] }).status ?? 1);
}
