import type { PlanRequest } from "../../../shared/contract/request";
import { requestFingerprint } from "../../fingerprint";
import { loadSetting, saveSetting } from "./document-settings";

const KEY = "Bubbleplan.start";
/** Raise it when a saved `Saved` would be misread. */
const FORMAT_VERSION = 1;

// The report's plan depends on the plan before it. So the workbook keeps what the pane added to the request, and
// formulas and studies add the same for as long as the inputs are the same. Equal requests give equal plans.

export type Start = Pick<NonNullable<PlanRequest["solver"]>, "start" | "gap">;

interface Saved {
  readonly version: number;
  readonly inputs?: string;
  readonly fittings?: readonly (readonly [ship: string, technology: string, year: number])[];
  readonly gap?: number;
}

/** The currency is only a label, and may come from number formats, which a formula cannot see. */
const inputsOf = (request: PlanRequest): Promise<string> => requestFingerprint({ ...request, currency: undefined });

export const startingFrom = (request: PlanRequest, { start, gap }: Start = {}): PlanRequest =>
  start ? { ...request, solver: { ...request.solver, start, ...(gap !== undefined && { gap }) } } : request;

/** What the report's plan started from, if that plan is for this request. */
export async function loadStart(request: PlanRequest): Promise<Start | undefined> {
  const saved = loadSetting(KEY) as Saved | null;
  if (saved?.version !== FORMAT_VERSION || !saved.fittings || saved.inputs !== (await inputsOf(request)))
    return undefined;
  return { start: saved.fittings.map(([ship, technology, year]) => ({ ship, technology, year })), gap: saved.gap };
}

export const asInTheReport = async (request: PlanRequest): Promise<PlanRequest> =>
  startingFrom(request, await loadStart(request));

export async function saveStart(request: PlanRequest, { start, gap }: Start = {}): Promise<void> {
  const fittings = start?.map(({ ship, technology, year }) => [ship, technology, year] as const);
  await saveSetting(KEY, { version: FORMAT_VERSION, inputs: await inputsOf(request), fittings, gap } satisfies Saved);
}
