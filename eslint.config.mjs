import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

const ADAPTERS = ["isaac", "wesnoth"];
/** Each folder of `src` may import only from the folders after it, and no adapter from another. */
const LAYERS = [...ADAPTERS, "storage", "manager", "format", "values", "collections"];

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
  LAYERS.map((layer, index) => {
    const barred = ["testing", ...ADAPTERS, ...LAYERS.slice(0, index)];
    const patterns = [...new Set(barred)]
      .filter((other) => other !== layer)
      .map((other) => `../**/${other}/*`);
    return {
      files: [`src/${layer}/**`],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  }),
  {
    files: ["src/**", "cli/**", "scripts/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: { "import-x/no-cycle": ["error", { includeTypes: true }] },
  },
  {
    files: ["test/**", "lua-tests/**", "bench/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
