import type { PlanRequest } from "../../../shared/contract/request";
import type { Plan } from "../../../shared/contract/result";
import { isMeasured } from "../../../shared/contract/saving-range";
import { groupedBy } from "../../../shared/grouped";
import { refusalsInWords } from "../../../shared/report/figures/charters";
import { exposedOrders, orderBookOf } from "../../../shared/report/figures/progress";
import { listed } from "../../../shared/words";

/** A poor measurement changes one ship's figure, so the plan goes on ordering for its sisters. */
function brokenPromises(request: PlanRequest, { installs }: Plan): string[] {
  if (!request.ships.some(({ retrofits }) => retrofits.some(isMeasured))) return [];
  const exposed = exposedOrders(request, installs, orderBookOf(request, installs));
  return groupedBy(exposed, ({ retrofit }) => retrofit.technology).map((own) => {
    const measuredOn = listed([...new Set(own.flatMap((order) => order.measuredOn))], 3);
    const sisters = listed([...new Set(own.map(({ ship }) => ship.name))], 3);
    return `${own[0].retrofit.technology} measures well under its promise on ${measuredOn}, but the plan still counts on that promise for ${sisters}. See Progress, and correct the device's saving before you order.`;
  });
}

/** The plan's own warnings, and those that the report keeps for sheets further back. */
export const warningsOn = (request: PlanRequest, plan: Plan): string[] => [
  ...brokenPromises(request, plan),
  ...new Set([...plan.warnings, ...refusalsInWords(request, plan)]),
];
