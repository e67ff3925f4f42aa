import type { PlanRequest } from "../../../shared/contract/request";
import { type FirstOrders, withFirstOrders } from "../../../shared/studies/trial/first-orders";
import { requestFingerprint } from "../../fingerprint";
import { loadSetting, saveSetting } from "./document-settings";

const KEY = "Bubbleplan.start";
/** Raise it when a saved `Saved` would be misread. */
const FORMAT_VERSION = 1;

// The report's plan depends on the plan before it. So the workbook keeps what the pane added to the request, and
// formulas and studies add the same for as long as the inputs are the same. Equal requests give equal plans.

export interface Start extends Pick<NonNullable<PlanRequest["solver"]>, "start" | "gap" | "keepStart"> {
  readonly firstOrders?: FirstOrders;
}

interface Saved extends Omit<Start, "start"> {
  readonly version: number;
  readonly inputs?: string;
  readonly fittings?: readonly (readonly [ship: string, technology: string, year: number])[];
}

/** The currency is only a label, and may come from number formats, which a formula cannot see. */
const inputsOf = (request: PlanRequest): Promise<string> => requestFingerprint({ ...request, currency: undefined });

export function startingFrom(request: PlanRequest, { start, gap, keepStart, firstOrders }: Start): PlanRequest {
  const bound = firstOrders ? withFirstOrders(request, firstOrders) : request;
  const solver = { ...request.solver, start, ...(gap !== undefined && { gap }), ...(keepStart && { keepStart }) };
  return start ? { ...bound, solver } : bound;
}

/** What the report's plan started from, if that plan is for this request. */
export async function loadStart(request: PlanRequest): Promise<Start> {
  const saved = loadSetting(KEY) as Saved | null;
  if (saved?.version !== FORMAT_VERSION || !(saved.fittings ?? saved.firstOrders)) return {};
  const { inputs, fittings, gap, keepStart, firstOrders } = saved;
  const start = fittings?.map(([ship, technology, year]) => ({ ship, technology, year }));
  return inputs === (await inputsOf(request)) ? { start, gap, keepStart, firstOrders } : {};
}

export const asInTheReport = async (request: PlanRequest): Promise<PlanRequest> =>
  startingFrom(request, await loadStart(request));

export async function saveStart(request: PlanRequest, { start, ...rest }: Start): Promise<void> {
  const fittings = start?.map(({ ship, technology, year }) => [ship, technology, year] as const);
  await saveSetting(KEY, {
    version: FORMAT_VERSION,
    inputs: await inputsOf(request),
    fittings,
    ...rest,
  } satisfies Saved);
}
