import * as z from "zod";
import { InputError } from "../../shared/contract/faults";
import { installFaults, installsSchema } from "../../shared/contract/installs";
import { parseJson } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { withFirstOrders } from "../../shared/studies/trial/first-orders";
import { badInput } from "../exit";
import { readContent } from "../files/read-content";

const trialSchema = z.object({
  firstOrders: z.object({ technology: z.string(), knownFrom: z.int(), installs: installsSchema }),
});

/** The request whose plan starts as the trial in `file` does. */
export async function followingTrial(request: PlanRequest, file: string): Promise<PlanRequest> {
  const content = await readContent(file);
  const { data } = trialSchema.safeParse("json" in content && parseJson(Buffer.from(content.json)));
  if (!data) throw badInput(`--first-orders: ${file} holds none. Write it with "bubbleplan trial FILE --json".`);
  const due = data.firstOrders.installs.filter(({ year }) => year >= request.years[0].year);
  const faults = installFaults(request, due, "");
  if (faults.length > 0) throw new InputError(faults.map(({ message }) => ({ path: "--first-orders", message })));
  return withFirstOrders(request, data.firstOrders);
}
