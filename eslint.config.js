import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const forbid = (folder, message, ...groups) => ({
  files: [`${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns: groups.map((regex) => ({ regex, message })) }] },
});
const sourceOf = (...folders) => `^(\\.\\./)+(${[...folders, "playground", "scripts", "test"].join("|")})/`;
const APART = "functions/, addin/ and cli/ meet only in shared/.";

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["{shared,functions,addin,cli,playground,scripts}/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  forbid("functions", APART, sourceOf("addin", "cli")),
  // The add-in has a functions/ of its own, so the import rules keep it from the service's.
  forbid("addin", APART, sourceOf("cli")),
  forbid("cli", APART, sourceOf("functions", "addin")),
  forbid("shared", "shared/ runs everywhere.", sourceOf("functions", "addin", "cli"), "^(node:|@azure/|@microsoft/)"),
  {
    files: ["shared/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "window", "document", "Office", "Excel"] },
  },
  {
    files: ["addin/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
);
