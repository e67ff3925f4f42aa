import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { rolled } from "../../../shared/next-year/next-year";
import { bestNpv, everyPlan, SEED } from "../../support/tiny-fleets";
import { fleetWithTerms } from "./fleets";

test("with nothing else changed, what remains of the best plan is still best", () => {
  const seen = { "On board": 0, Ordered: 0, Open: 0 };
  const property = fc.property(fleetWithTerms, (request) => {
    const [best] = everyPlan(request).sort((a, b) => b.npv - a.npv);
    fc.pre(best !== undefined);
    const { run, entries } = rolled({ request, installs: best.installs });
    for (const { status } of entries) seen[status]++;
    const next = parseRequest(run.request);
    const rest = auditPlan(next, run.installs);
    expect(rest.breaches).toEqual([]);
    expect(rest.npv).toBeCloseTo(bestNpv(everyPlan(next)), 3);
  });
  fc.assert(property, { seed: SEED, numRuns: 80 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});
