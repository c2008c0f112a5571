import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/fixtures/**"];

function forbid(files, regex, message, ignores = []) {
  return {
    files,
    ignores,
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const ONE_WAY = "Imports run one way: harness → properties → gadgets → oracles.";

export default defineConfig(
  { ignores: ["dist", "reports"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { "no-duplicate-imports": "error" } },
  { files: TESTS, extends: [tseslint.configs.strict] },
  {
    files: ["**/*.ts"],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  forbid(["oracles/**"], "/(gadgets|properties|harness)/", ONE_WAY),
  forbid(["gadgets/**"], "/(properties|harness)/", ONE_WAY),
  forbid(["properties/**"], "/harness/", ONE_WAY),
  forbid(
    ["oracles/naive/**"],
    "/(linear|compressed|external|gadgets|properties|harness)/",
    "The naive oracle shares no logic with what it judges.",
    TESTS,
  ),
  forbid(
    ["harness/engine/**"],
    "/(gadgets|cli)/|/oracles/(?!timeout\\.ts$)|/properties/(?!toolkit/(contract|random)\\.ts$)",
    "The engine knows nothing about strings: it is handed a catalogue.",
    TESTS,
  ),
);
