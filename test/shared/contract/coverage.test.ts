import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INPUTS, inputsOf } from "../../../shared/contract/inputs";
import { isLimit } from "../../../shared/contract/limits";
import { TASK_KINDS } from "../../../shared/studies/tasks";

// The places where the compiler cannot see that something new was forgotten.

const textIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((path) => /\.(ts|md)$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
const withoutComments = (source) => source.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
const keysOf = (parts) => parts.flatMap((part) => inputsOf(part).map(([key]) => key));
const missingFrom = (text, words) => words.filter((word) => !new RegExp(`\\b${word}\\b`).test(text));

/** These say how figures are shown, and change none. */
const ONLY_SHOWN = ["currency"];

// A field that both ignore would be accepted and change nothing, and the plan would still pass its audit.
test.each(["shared/solve", "shared/audit"])(
  "%s names every field of the model, itself or through the rules",
  (folder) => {
    const fields = keysOf(Object.keys(INPUTS).filter((part) => part !== "solver")).filter(
      (key) => !isLimit(key) && !ONLY_SHOWN.includes(key),
    );
    expect(missingFrom(withoutComments(textIn(folder, "shared/rules")), fields)).toEqual([]);
  },
);

test("the manual names every field, and each task's route and command", () => {
  const tasks = TASK_KINDS.flatMap((kind) => [`api/${kind}`, `bubbleplan ${kind}`]);
  expect(missingFrom(textIn("docs"), [...keysOf(Object.keys(INPUTS)), ...tasks])).toEqual([]);
});
