import { InputError } from "../../shared/contract/faults";
import { parseJson, parseRequest } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { badInput } from "../exit";
import { FIGURE_FLAGS, flagName, type InputFlags, TABLE_FLAGS } from "./flags";
import { given } from "./given";
import { idleRuleFlags } from "./idle-flags";
import type { InputReading } from "./read-inputs";

/** Reads a plan's request, or the whole body of a what-if route, which holds one. */
export function fromJson(file: string, json: string, flags: InputFlags): InputReading {
  const idle = [...TABLE_FLAGS, ...FIGURE_FLAGS, "sheet" as const, "column" as const].filter(
    (key) => flags[key] !== undefined,
  );
  if (idle.length) {
    throw badInput(
      idle.map((key) => `${flagName(key)} has no effect on a JSON request. Put the values in ${file} instead.`),
    );
  }
  const { own, study } = splitBody(parseJson(Buffer.from(json)));
  const request = parseRequest(withFlags(own, flags));
  const faults = idleRuleFlags(flags, request);
  if (faults.length) throw badInput(faults);
  return { request, study, tablesRead: [], faults, hints: [], warnings: [], locate: (fault) => fault };
}

function splitBody(body: unknown): { own: PlanRequest; study: InputReading["study"] } {
  if (typeof body !== "object" || body === null || !("request" in body)) return { own: parseRequest(body), study: {} };
  const { request, ...study } = body;
  try {
    return { own: parseRequest(request), study };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ path, message }) => ({ path: `request${path && "."}${path}`, message })));
  }
}

function withFlags(own: PlanRequest, flags: InputFlags): object {
  const { rate, timeLimit, gap, euEts, fuelEu, fuelEuPrice, eurRate, minCii, ciiStep } = flags;
  const solver = given({ ...own.solver, ...given({ timeLimitSeconds: timeLimit, gap }) });
  const rules = given({
    ...own.rules,
    ...given({ euEts, fuelEu, fuelEuPrice, eurRate, minCii, ciiYearlyStep: ciiStep }),
    ...(minCii === "off" && { minCii: undefined }),
  });
  const ifAny = (group: object): object | undefined => (Object.keys(group).length > 0 ? group : undefined);
  return given({ ...own, interestRate: rate ?? own.interestRate, rules: ifAny(rules), solver: ifAny(solver) });
}
