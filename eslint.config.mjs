import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Each folder of `src` may import only from the folders after it. */
const LAYERS = ["isaac", "storage", "manager", "format", "values", "collections"];

export default defineConfig(
  { ignores: ["dist", "build", "**/node_modules"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: ["testing", ...LAYERS.slice(0, index)].map((above) => `**/${above}/*`) },
      ],
    },
  })),
  {
    files: ["test/**", "lua-tests/**", "bench/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
