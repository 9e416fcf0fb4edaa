import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

/** esbuild sheds the unused parts of zod, four fifths of it, only when it is imported as a namespace. */
export const zodAsNamespace: Plugin = {
  name: "zod-as-namespace",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('import { z } from "zod"', 'import * as z from "zod"'),
      loader: "ts",
    }));
  },
};
