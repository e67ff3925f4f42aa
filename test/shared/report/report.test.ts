import { describe, expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { paybackYear, qualityInWords } from "../../../shared/report/figures/headlines";
import { isFormula, renamed, shownValue } from "../../../shared/report/layout/layout";
import { ordersSpill } from "../../../shared/report/sheets/orders-sheet";
import { planReport } from "../../../shared/report/report";
import { cashSpill, notesSpill, planSpill, whySpill } from "../../../shared/report/spills";
import { TEMPLATES } from "../../../shared/templates/templates";
import { calculate } from "../../support/calculate";
import { REAL_FLEET } from "../../support/real-fleet";
import { readSheets } from "../../support/sheets";
import { solve } from "../../support/solver";

const cellsOf = (layouts) =>
  Object.fromEntries(layouts.map(({ name, rows }) => [name, rows.map((row) => row.map(shownValue))]));

describe.each(Object.keys(TEMPLATES))("the %s template", (key) => {
  const inputs = TEMPLATES[key].sheets();
  const { request, faults, warnings } = readSheets(cellsOf(inputs));
  const plan = solve(request);
  const { sheets } = planReport(request, plan);

  test("reads with no remark, and has a hint on every column", () => {
    expect({ faults, warnings }).toEqual({ faults: [], warnings: [] });
    for (const { rows, prompts } of inputs) {
      expect(new Set(prompts.map(({ area }) => area.column)).size).toBe(rows[0].length);
      expect(
        prompts.filter(
          ({ title, hint, choices = [] }) => title.length > 32 || hint.length > 255 || choices.join().length > 255,
        ),
      ).toEqual([]);
    }
  });

  test("every formula of its report comes to the solver's figure, to the cent", () => {
    const named = renamed(sheets, new Map([["Cash flow", "Cash flow 2"]]));
    const formulas = named.flatMap(({ name, rows }) =>
      rows
        .flat()
        .filter(isFormula)
        .map((cell) => [calculate(named, name, cell), cell.value]),
    );
    expect(formulas.length).toBeGreaterThan(60);
    for (const [calculated, stated] of formulas) expect(calculated).toBeCloseTo(stated, 2);
    expect(cellsOf(sheets).Summary.find(([label]) => label === "Net present value (NPV)")[1]).toBeCloseTo(plan.npv, 2);
  });

  test("the matrix has a mark for each install and for nothing else", () => {
    const rows = cellsOf(sheets).Plan;
    const head = rows.find(([first]) => first === "Ship");
    const marked = rows
      .slice(rows.indexOf(head) + 1, -1)
      .flatMap((row) =>
        head.flatMap((year, c) =>
          typeof year === "number" && [1, "R"].includes(row[c]) ? [{ ship: row[0], technology: row[1], year }] : [],
        ),
      );
    expect(marked).toHaveLength(plan.installs.length);
    expect(marked).toEqual(expect.arrayContaining(plan.installs));
  });

  test("its report, and the spills, are not taken for input", () => {
    const spills = {
      Assumptions: notesSpill(request, plan),
      A: planSpill(request, plan),
      B: cashSpill(request, plan),
      D: ordersSpill(request, plan),
      C: whySpill(request, plan),
    };
    expect(readSheets({ ...spills, ...cellsOf(sheets), ...cellsOf(inputs) })).toMatchObject({
      request,
      faults: [],
      warnings: [],
    });
  });
});

test("a ship's name is never part of a formula", () => {
  const name = "=1+1'Cash flow'!";
  const request = parseRequest({
    years: [{ year: 1, fuelPrice: 9 }],
    ships: [{ name, fuelTonnes: 5, retrofits: [{ technology: "<b>", saving: 0.1 }] }],
  });
  const sheets = renamed(planReport(request, solve(request)).sheets, new Map([["Cash flow", "Other"]]));
  const cells = sheets.flatMap(({ rows }) => rows.flat());
  expect(cells.filter((cell) => cell === name)).toHaveLength(4);
  expect(cells.filter((cell) => isFormula(cell) && /1\+1|<b>/.test(cell.formula))).toEqual([]);
});

test("payback is the year from which the balance stays out of debt", () => {
  const payback = (...balances) =>
    paybackYear({ years: balances.map((balance, t) => ({ year: 2027 + t, balance })), installs: [{ year: 2028 }] });
  expect([payback(0, -5, 1, -1, 2, 3), payback(0, 4, 8), payback(0, -5, -1), payback(0)]).toEqual([
    2031,
    2028,
    undefined,
    undefined,
  ]);
});

test("a gap in words is never rounded in our favour", () => {
  const plan = { status: "feasible", npv: 1e6, bound: 1e6 + 2141.2, gap: 0.0021412, solver: { stopReason: "work" } };
  expect(qualityInWords(parseRequest(REAL_FLEET), plan)).toBe(
    "No plan can gain over USD 2,142 more, which is 0.22% of this one's NPV.",
  );
});
