import { expect, onTestFinished, test } from "vitest";
import { openStorage } from "../../functions/storage/open-storage";
import { startAzurite } from "../../scripts/azurite";
import { requestUsage } from "../../shared/service/client";
import { issueKey, KEYS_PARTITION } from "../../shared/service/keys";
import { toRow } from "../../shared/service/stored";
import { whole } from "../../shared/words";
import { openPlayground } from "./harness";
import { enterSmallFleet, npvAt } from "./small-fleet";

test("with a real key, the pane plans through a real job, and a rerun is not billed", async () => {
  const { connectionString, stop } = await startAzurite();
  const excel = await openPlayground({ hasSmallGrid: true, service: { storage: connectionString, requireKeys: true } });
  onTestFinished(() => excel.close().then(stop));
  const storage = await openStorage({ connectionString });
  const { key, record } = await issueKey({ name: "Test", quotaSeconds: 3600, callsPerMinute: 60 });
  await storage.keys.createEntity(toRow(KEYS_PARTITION, record.id, record));
  const posts = [];
  excel.page.on("request", (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname));

  await enterSmallFleet(excel);
  await excel.setCells("Prices", "C1", [["Yard slots"], [9], [9]]);
  await excel.pane.getByLabel("Time limit").fill("600");
  await excel.press("Plan");
  await excel.pane.getByLabel("Key", { exact: true }).fill(key);
  await excel.page.keyboard.press("Enter");
  await excel.pane
    .getByText(whole(npvAt(0.045)))
    .first()
    .waitFor();
  await excel.press("Plan");

  expect(posts).toEqual(["/api/jobs", "/api/jobs", "/api/jobs"]);
  expect(await excel.sheetNames()).toContain("Summary");
  expect(await requestUsage(excel.origin, { key })).toMatchObject({ metered: true, solves: 1 });
});
