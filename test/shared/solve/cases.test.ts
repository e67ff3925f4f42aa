import { expect, test } from "vitest";
import fleetCases from "../../cases/fleet.json";
import paperCases from "../../cases/paper.json";
import realCases from "../../cases/real-ships.json";
import { solve } from "../../support/solver";

function expectAnswer(result, { status, npv, finalBalance, residualValue = 0, installs }) {
  expect(result.status).toBe(status);
  if (status === "infeasible") return expect(result.warnings).not.toEqual([]);
  expect(Math.abs(result.npv - npv)).toBeLessThanOrEqual(0.01);
  expect(Math.abs(result.residualValue - residualValue)).toBeLessThanOrEqual(0.01);
  expect(Math.abs(result.finalBalance - finalBalance)).toBeLessThanOrEqual(0.01);
  if (installs) expect(result.installs).toEqual(installs);
}

test.each([...paperCases, ...fleetCases, ...realCases])("$about", ({ request, expect: answer }) => {
  expectAnswer(solve(request), answer);
});

test.each(paperCases)("as printed: $about", ({ request, expect: answer }) => {
  expectAnswer(solve({ ...request, solver: { formulation: "paper" } }), answer);
});
