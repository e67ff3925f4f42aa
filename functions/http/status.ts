import { version } from "../../package.json";
import type { Usage } from "../../shared/service/answers";
import { CURRENCY } from "../../shared/service/cost";
import { UNMETERED_CUSTOMER } from "../metering/meter";
import { thisMonth } from "../metering/month";
import type { Service } from "../service";
import type { CustomerRoute } from "./customer";
import type { Route } from "./problem";

export function health(service: Service): Route {
  return () => ({ jsonBody: { status: "ok", version, needsKey: service.needsKey, jobs: service.hasStorage } });
}

export const usage: CustomerRoute = async (_request, { id, meter, quotaSeconds, expires }) => {
  const month = thisMonth();
  const { solves, seconds, cost } = await meter.read(month);
  const metered = id !== UNMETERED_CUSTOMER;
  return {
    jsonBody: { metered, month, solves, seconds, cost, currency: CURRENCY, quotaSeconds, expires } satisfies Usage,
  };
};
