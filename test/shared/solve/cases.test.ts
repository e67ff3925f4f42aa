import { expect, test } from "vitest";
import dealCases from "../../cases/deals.json";
import fleetCases from "../../cases/fleet.json";
import historyCases from "../../cases/history.json";
import paperCases from "../../cases/paper.json";
import realCases from "../../cases/real-ships.json";
import { solve } from "../../support/solver";

function expectAnswer(result, { status, npv, finalBalance, installs, ...more }) {
  expect(result.status).toBe(status);
  if (status === "infeasible") return expect(result.warnings).not.toEqual([]);
  expect(Math.abs(result.npv - npv)).toBeLessThanOrEqual(0.01);
  if (!("onBoardNpv" in more))
    expect(Math.abs(result.residualValue - (more.residualValue ?? 0))).toBeLessThanOrEqual(0.01);
  for (const key of ["onBoardNpv", "chartererNpv"].filter((each) => each in more))
    expect(Math.abs(result[key] - more[key]), key).toBeLessThanOrEqual(0.01);
  expect(Math.abs(result.finalBalance - finalBalance)).toBeLessThanOrEqual(0.01);
  if (installs) expect(result.installs).toEqual(installs);
}

test.each([...paperCases, ...fleetCases, ...realCases, ...historyCases, ...dealCases])(
  "$about",
  ({ request, expect: answer }) => {
    expectAnswer(solve(request, { figuresOnly: answer.status !== "infeasible" }), answer);
  },
);

test.each(paperCases)("as printed: $about", ({ request, expect: answer }) => {
  expectAnswer(solve({ ...request, solver: { formulation: "paper" } }), answer);
});
