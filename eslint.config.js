import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

export default typescript.config(
  { ignores: ["build/", "dist/", "runs/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { hugoniot: { rules: { "import-direction": importDirection } } },
    rules: {
      "hugoniot/import-direction": "error",
      eqeqeq: "error",
      "no-eval": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
);
