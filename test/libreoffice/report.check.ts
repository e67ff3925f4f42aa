import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Parts } from "../../cli/workbook/package/parts";
import { readGrids } from "../../cli/files/read-content";
import { writeReport } from "../../cli/workbook/write-report";
import { zipped } from "../../cli/workbook/package/zip";
import { writeWorkbook } from "../../cli/workbook/write-workbook";
import { isFormula } from "../../shared/report/layout/layout";
import { planReport } from "../../shared/report/report";
import { UNCALCULATED } from "../../shared/sheets/grid";
import { workspace } from "../cli/command";
import { EVERY_FEATURE } from "../cli/every-feature";
import { planned } from "../cli/reports";
import { REAL_FLEET } from "../support/real-fleet";
import { solve } from "../support/solver";
import { convert } from "./convert";

function stripResults(path: string) {
  const parts = new Parts(readFileSync(path));
  for (const name of parts.names().filter((each) => /worksheets\/\w+\.xml$/.test(each))) {
    parts.write(name, parts.text(name).replace(/<\/f><v>[^<]*<\/v>/g, "</f>"));
  }
  writeFileSync(path, zipped(parts));
}

/** The charts as LibreOffice saved them, each with the points that it plotted. */
function chartsIn(path: string) {
  const parts = new Parts(readFileSync(path));
  return parts
    .names()
    .filter((name) => /charts\/chart\d+\.xml$/.test(name))
    .map((name) => parts.text(name))
    .map((xml) => ({
      kinds: xml.match(/(?<=<)[a-z]+(?=Chart>)/g),
      series: [...xml.matchAll(/<(val|yVal)>(.*?)<\/\1>/gs)].map(([, , values]) =>
        [...values.matchAll(/<v>([^<]*)/g)].map(([, value]) => Number(value)),
      ),
    }));
}

function expectFormulasToAgree(sheets, grids) {
  for (const { name, rows } of sheets) {
    const { cells } = grids.find(({ sheet }) => sheet === name);
    rows.forEach((row, r) =>
      row.forEach((cell, c) => isFormula(cell) && expect(cells[r][c]).toBeCloseTo(cell.value, 2)),
    );
  }
}

test.each(["fleet", "paper"])(
  "the %s report recalculates to the solver's figures, and has its charts",
  async (name) => {
    const [input, path] = [`examples/${name}.xlsx`, workspace().path("report.xlsx")];
    const { plan, report } = await planned(input);
    await writeReport(path, report, readFileSync(input));
    stripResults(path);
    const figure = async (file: string, label: string) =>
      (await readGrids(file)).find(({ sheet }) => sheet === "Summary")!.cells.find(([first]) => first === label)![1];
    expect(await figure(path, "Final balance")).toBe(UNCALCULATED);

    const [saved] = convert([path], "xlsx");
    expect(await figure(saved, "Net present value (NPV)")).toBeCloseTo(plan.npv, 2);
    expect(await figure(saved, "Final balance")).toBeCloseTo(plan.finalBalance, 2);
    const grids = await readGrids(saved);
    expectFormulasToAgree(report.sheets, grids);
    const charts = chartsIn(saved);
    expect(charts).toHaveLength(4);
    const near = (figureOf) => plan.years.map((year, t) => expect.closeTo(figureOf(year, t), 2));
    expect(charts[0].series).toEqual([near(({ balance }, t) => balance / (1 + plan.interestRate) ** (t + 1))]);
    expect(charts[1].series).toEqual([near(({ co2, co2Saved }) => co2 + co2Saved), near(({ co2 }) => co2)]);
    expect(charts[3].kinds).toEqual(["scatter"]);

    await writeReport(path, report, readFileSync(saved));
    expect((await readGrids(path)).map(({ sheet }) => sheet)).toEqual(grids.map(({ sheet }) => sheet));
  },
);

test("a report with renewals, years after the plan, a CII price and a loan recalculates to the solver's figures", async () => {
  const request = { ...REAL_FLEET, loan: { share: 0.7, rate: 0.065, years: 12 } };
  const [path, plan] = [workspace().path("real.xlsx"), solve(request)];
  const { sheets } = planReport(request, plan);
  expect(sheets.find(({ name }) => name === "Cash flow").rows.flat()).toContain("For ships that leave");
  expect(sheets.find(({ name }) => name === "Plan").rows.flat()).toContain("R");
  await writeWorkbook(path, sheets);
  stripResults(path);
  const grids = await readGrids(convert([path], "xlsx")[0]);
  expect(grids[0].cells[3][1]).toBeCloseTo(plan.npv, 2);
  expect(plan.residualValue).toBeGreaterThan(0);
  expectFormulasToAgree(sheets, grids);
});

test("every type of chart is drawn", async () => {
  const path = workspace().path("charts.xlsx");
  await writeWorkbook(path, [EVERY_FEATURE]);
  const series = [
    [-0.5, 1, 2],
    [0.25, 2, 3],
  ];
  expect(chartsIn(convert([path], "xlsx")[0])).toEqual(
    [["bar", "line"], ["line"], ["bar"], ["scatter"]].map((kinds) => ({ kinds, series })),
  );
});
