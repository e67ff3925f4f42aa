import { badInput, reportFailure } from "../cli/exit";
import { DEFAULT_PORT, parsePort } from "../cli/host/flags";
import { type Host, startHost } from "../cli/host/server";
import { summary } from "../cli/terminal/summary";
import { hasPlan } from "../shared/contract/result";
import { readBook } from "../shared/read/read-book";
import { shownValue } from "../shared/report/layout/layout";
import { requestPlan } from "../shared/service/client";
import { paperExample } from "../shared/templates/paper-example";
import { startAzurite } from "./azurite";
import { servePlayground } from "../playground/server/serve";

async function listen(port: number, storage: string): Promise<Host> {
  try {
    return await startHost({ appFolder: "dist/app", port, storage, fallback: servePlayground });
  } catch (error) {
    if (port === 0 || (error as NodeJS.ErrnoException).syscall !== "listen") throw error;
    console.log(`Port ${port} is not free, so another is used.`);
    return listen(0, storage);
  }
}

function preferredPort(): number {
  try {
    return process.env.PORT ? parsePort(process.env.PORT) : DEFAULT_PORT;
  } catch (error) {
    process.exit(reportFailure(badInput(`PORT is "${process.env.PORT}". ${(error as Error).message}`)));
  }
}

const { origin } = await listen(preferredPort(), (await startAzurite()).connectionString);
const { request } = readBook({
  grids: paperExample().map(({ name, rows }) => ({ sheet: name, cells: rows.map((row) => row.map(shownValue)) })),
});
if (!request) throw new Error("The paper's example cannot be read.");
const result = await requestPlan(origin, request);
if (!hasPlan(result)) throw new Error("The paper's example has no plan.");

console.log(`The paper's example, solved by POST ${origin}/api/plan\n`);
console.log(summary(request, result, `Open the playground at ${origin}/playground/ (Ctrl+C stops it).`));
