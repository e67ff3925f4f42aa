// Draws docs/images/report-*.png: the first printed page of each sheet of the example fleet's reports.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { program } from "../../cli/program";
import { convert } from "./convert";

const RUNS: { words: string[]; images: Record<string, string> }[] = [
  {
    words: ["plan"],
    images: {
      Summary: "summary",
      Orders: "orders",
      Abatement: "abatement",
      Plan: "plan",
      "Cash flow": "cash",
      Why: "why",
      Charters: "charters",
      CII: "cii",
      Inputs: "inputs",
    },
  },
  { words: ["sweep", "--vary", "fuel-price"], images: { Sweep: "sweep" } },
  { words: ["tornado"], images: { Tornado: "tornado" } },
  { words: ["scenarios"], images: { Scenarios: "scenarios" } },
  { words: ["risk"], images: { Risk: "risk" } },
];
const DOTS_AN_INCH = 96;
const FOOTER_INCHES = 0.7;
const MARGIN_DOTS = 16;
/** A whole page of sentences makes too heavy a picture. */
const DEEPEST_DOTS: Record<string, number> = {
  Orders: 420,
  Abatement: 520,
  Why: 380,
  Plan: 560,
  CII: 560,
  Risk: 480,
  Inputs: 400,
};

/** The flags that crop a page to what is drawn above its footer. */
function cropOf(page: string[], pdf: string, deepest = Infinity): string[] {
  const image = execFileSync("pdftoppm", [...page, "-gray", pdf], { maxBuffer: 2 ** 24 });
  const [width, height] = image.toString("latin1", 3, 20).split(/\s/).map(Number);
  const dots = image.subarray(-width * height);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height - FOOTER_INCHES * DOTS_AN_INCH; y++) {
    for (let x = 0; x < width; x++) {
      if (dots[y * width + x] < 255)
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
    }
  }
  const size = {
    x: left - MARGIN_DOTS,
    y: top - MARGIN_DOTS,
    W: right - left + 2 * MARGIN_DOTS,
    H: Math.min(deepest, bottom - top + 2 * MARGIN_DOTS),
  };
  return Object.entries(size).flatMap(([flag, value]) => [`-${flag}`, String(value)]);
}

const folder = mkdtempSync(join(tmpdir(), "bubbleplan-"));
try {
  const books = RUNS.map((_, run) => join(folder, `report-${run}.xlsx`));
  for (const [run, { words }] of RUNS.entries()) {
    await (await program()).parseAsync([...words, "examples/fleet.xlsx", "--out", books[run]], { from: "user" });
  }
  convert(books, "pdf").forEach((pdf, run) => {
    const pages = execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" }).split("\f");
    for (const [sheet, name] of Object.entries(RUNS[run].images)) {
      const number = pages.findIndex((text) => new RegExp(`^ *${sheet} +Page \\d`, "m").test(text)) + 1;
      const page = ["-r", String(DOTS_AN_INCH), "-f", String(number), "-singlefile"];
      const crop = cropOf(page, pdf, DEEPEST_DOTS[sheet]);
      execFileSync("pdftoppm", [...page, ...crop, "-png", pdf, `docs/images/report-${name}`]);
    }
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
