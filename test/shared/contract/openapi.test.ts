import { expect, test } from "vitest";
import { openApiDocument } from "../../../functions/http/openapi";
import { runTask } from "../../../shared/studies/run-task";
import { parseTask, TASK_KINDS, TASKS } from "../../../shared/studies/tasks";
import { coupledFleet } from "../../bench/fleets";
import { highs } from "../../support/solver";

const fleet = coupledFleet({ ships: 3, years: 6, technologies: 2, seed: 1 });
const request = {
  ...fleet,
  ships: fleet.ships.map((ship) => ({ ...ship, type: "tanker", dwt: 1e5, distanceNm: 9e4 })),
};
const BODIES = {
  plan: request,
  sweep: { request, vary: [{ parameter: "co2Cap", values: [0, 1e9] }] },
  tornado: { request },
  scenarios: { request, scenarios: ["A", "B"].map((name) => ({ name, years: [] })) },
  risk: { request, futures: 100 },
  check: { request, installs: [] },
  trial: { request, technology: request.ships[0].retrofits[0].technology, outcomes: [{ scale: 0.2 }, { scale: 1.4 }] },
};

test.each(TASK_KINDS)("the schema of a %s's answer has every field of a real one", (kind) => {
  const answer = JSON.parse(JSON.stringify(runTask(highs, kind, parseTask(kind, BODIES[kind]))));
  expect(TASKS[kind].result.parse(answer)).toEqual(answer);
});

test("the document describes the request as a caller writes it, and every reference resolves", () => {
  const text = JSON.stringify(openApiDocument());
  const { paths, components } = JSON.parse(text);
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(["/plan", "/sweep", "/jobs", "/jobs/{id}", "/usage", "/health"]),
  );
  expect(components.schemas.PlanRequest).toMatchObject({
    required: ["years", "ships"],
    additionalProperties: false,
    properties: { interestRate: { default: 0.045, maximum: 0.5 } },
  });
  const references = new Set([...text.matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) => target));
  expect([...references].sort()).toEqual(
    Object.keys(components.schemas)
      .map((name) => `#/components/schemas/${name}`)
      .sort(),
  );
});
