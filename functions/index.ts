import { app, type HttpMethod } from "@azure/functions";
import type { LocalSettings } from "../shared/service/local-host";
import { TASK_KINDS } from "../shared/studies/tasks";
import { addinFile } from "./http/addin-file";
import { type CustomerRoute, forCustomers } from "./http/customer";
import { health } from "./http/health";
import { following, submitting } from "./http/jobs";
import { openApi } from "./http/openapi";
import { withProblems } from "./http/problem";
import { type RunningSolves, solves } from "./http/solves";
import { solving } from "./http/solving";
import { usage } from "./http/usage";
import { JOBS_QUEUE } from "./jobs/batch-message";
import { deleteExpired } from "./jobs/expiry";
import { failPoisoned } from "./jobs/poison";
import { runBatch } from "./jobs/run-batch";
import { withQuietErrors } from "./log";
import { Service } from "./service";

const service = new Service(new URL(".", import.meta.url));
const running: RunningSolves = new Map();

/** Only code in this process can call it, so no app setting can open a deployed app. */
export const runLocally = (settings: LocalSettings): void => service.runLocally(settings);

function keyed(name: string, methods: HttpMethod[], route: string, handler: CustomerRoute): void {
  app.http(name, { methods, route, handler: withProblems(forCustomers(service, handler)) });
}

for (const kind of TASK_KINDS) keyed(kind, ["POST"], kind, solving(service, running, kind));
keyed("solves", ["GET", "DELETE"], "solves/{id}", solves(service, running));
keyed("jobs", ["POST"], "jobs", submitting(service));
keyed("job", ["GET", "DELETE"], "jobs/{id}", following(service));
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
  handler: withQuietErrors((message, context) => runBatch(service, message, context)),
});
app.storageQueue("poison", {
  connection,
  queueName: `${JOBS_QUEUE}-poison`,
  handler: withQuietErrors((message, context) => failPoisoned(service, message, context)),
});
app.timer("expiry", {
  schedule: "0 17 * * * *",
  handler: withQuietErrors((_, context) => deleteExpired(service, context)),
});
