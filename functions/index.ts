import { app, type HttpMethod } from "@azure/functions";
import type { LocalSettings } from "../shared/service/local-host";
import { TASK_KINDS } from "../shared/studies/tasks";
import { addinFile } from "./http/addin-file";
import { type CustomerRoute, forCustomers } from "./http/customer";
import { jobRoute, newJobRoute } from "./http/jobs";
import { openApi } from "./http/openapi";
import { withProblems } from "./http/problem";
import { runningSolveRoute, type RunningSolves } from "./http/running-solves";
import { health, usage } from "./http/status";
import { taskRoute } from "./http/task";
import { deleteExpired } from "./jobs/expiry";
import { onMessage, onPoison } from "./jobs/on-message";
import { withQuietErrors } from "./log";
import { Service } from "./service";
import { JOBS_QUEUE } from "./storage/storage";

const service = new Service(new URL(".", import.meta.url));
const running: RunningSolves = new Map();

/** Only code in this process can call it, so no app setting can open a deployed app. */
export const runLocally = (settings: LocalSettings): void => service.runLocally(settings);

function keyed(name: string, methods: HttpMethod[], route: string, handler: CustomerRoute): void {
  app.http(name, { methods, route, handler: withProblems(forCustomers(service, handler)) });
}

for (const kind of TASK_KINDS) keyed(kind, ["POST"], kind, taskRoute(service, running, kind));
keyed("solves", ["GET", "DELETE"], "solves/{id}", runningSolveRoute(service, running));
keyed("jobs", ["POST"], "jobs", newJobRoute(service));
keyed("job", ["GET", "DELETE"], "jobs/{id}", jobRoute(service));
keyed("usage", ["GET"], "usage", usage);

app.http("health", { methods: ["GET"], route: "health", handler: withProblems(health(service)) });
app.http("openapi", { methods: ["GET"], route: "openapi.json", handler: withProblems(openApi) });
app.http("addin", {
  methods: ["GET"],
  route: "addin/{file}",
  handler: withProblems(addinFile(new URL("addin/", import.meta.url))),
});

const connection = "AzureWebJobsStorage";
app.storageQueue("batch", {
  connection,
  queueName: JOBS_QUEUE,
  handler: withQuietErrors((message, context) => onMessage(service, message, context)),
});
app.storageQueue("poison", {
  connection,
  queueName: `${JOBS_QUEUE}-poison`,
  handler: withQuietErrors((message, context) => onPoison(service, message, context)),
});
app.timer("expiry", {
  schedule: "0 17 * * * *",
  handler: withQuietErrors((_, context) => deleteExpired(service, context)),
});
