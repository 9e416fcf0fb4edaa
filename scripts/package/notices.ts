import { readdirSync, readFileSync } from "node:fs";

/** The licence of every package that one of the bundled `files` belongs to. */
export function licenceNotices(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    let texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
      .map((file) => `${folder}/${file}`);
    // The loader is published without the licence files of its project.
    if (name === "@assemblyscript/loader") texts = ["LICENSE", "NOTICE"].map((f) => `node_modules/assemblyscript/${f}`);
    if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
    return [`${name} ${version} (${license})`, ...texts.map((file) => readFileSync(file, "utf8").trim())].join("\n\n");
  });
  return ["Hugoniot includes code from these packages.", ...notices.sort()].join(`\n\n${"-".repeat(80)}\n\n`) + "\n";
}
