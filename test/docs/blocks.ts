import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/cli";

export const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

export function textOf(page) {
  return readFileSync(join(ROOT, page), "utf8");
}

/** A page's code blocks in one language, each with the file that the text before it says to save it as. */
export function blocksOf(page, language) {
  const text = textOf(page);
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map((match) => {
      const paragraph = text.slice(0, match.index).trimEnd().split("\n\n").at(-1);
      return { code: match[2], file: /Save this as `(.+?)`/.exec(paragraph)?.[1] };
    });
}
