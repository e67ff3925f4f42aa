import { expect, test, vi } from "vitest";
import { loadFunctionApp } from "../../cli/host/function-app";
import { isDue } from "../../cli/host/timer-triggers";
import { pricesIn, storageAccountIn } from "../../functions/settings";
import { DEFAULT_PRICES, estimatedCost } from "../../shared/service/cost";

vi.stubEnv("AzureWebJobsStorage", "");
vi.stubEnv("AzureWebJobsStorage__accountName", "");
const { triggers } = await loadFunctionApp("dist/app");

test("loaded as Azure loads it, with no storage, every route but the public ones fails closed", async () => {
  const open = [];
  for (const { name, binding, invoke } of triggers.filter(({ binding }) => binding.type === "httpTrigger")) {
    const params = { id: "0".repeat(32), file: "taskpane.html" };
    const { http } = await invoke({
      http: { method: binding.methods[0], url: "http://127.0.0.1/", headers: {}, params },
    });
    if (http.statusCode === "200") open.push(name);
    else expect([name, http.statusCode, http.headers["retry-after"]]).toEqual([name, "503", undefined]);
  }
  expect(open.filter((name) => name !== "openapi").sort()).toEqual(["addin", "health"]);
});

test("beside calls and jobs, on which the ceiling on the bill is reckoned, only what tidies up can scale out", () => {
  const groups = triggers.map(({ name, binding }) => (binding.type === "httpTrigger" ? "http" : name));
  expect([...new Set(groups)]).toEqual(["http", "batch", "poison", "expiry"]);
});

test("the timer reaches for storage, and what it throws holds no message", async () => {
  const run = triggers.find(({ name }) => name === "expiry").invoke({ json: "{}" });
  await expect(run).rejects.toThrow(/^Error\n {4}at .*requireAccount.*\n {4}at .*storage/);
});

test("storage is a connection string, or an account with a managed identity", () => {
  const identity = { AzureWebJobsStorage__accountName: "fleet", AzureWebJobsStorage__clientId: "7" };
  expect(storageAccountIn({ AzureWebJobsStorage: "a=b" })).toEqual({ connectionString: "a=b" });
  expect(storageAccountIn(identity)).toBeUndefined();
  expect(storageAccountIn({ ...identity, AzureWebJobsStorage__credential: "managedidentity" })).toEqual({
    name: "fleet",
    clientId: "7",
  });
});

test("prices have defaults, and one that is no number fails closed", () => {
  expect(pricesIn({ BUBBLEPLAN_MEMORY_MB: "4096" })).toEqual({ ...DEFAULT_PRICES, memoryMb: 4096 });
  expect(() => pricesIn({ BUBBLEPLAN_PRICE_PER_GB_SECOND: "cheap" })).toThrow("BUBBLEPLAN_PRICE_PER_GB_SECOND");
});

test("an execution costs its GB-seconds, a second at least, and its share of a million", () => {
  expect(estimatedCost(10)).toBeCloseTo(0.0005204, 10);
  expect(estimatedCost(0.01)).toBeCloseTo(0.0000524, 10);
});

test("the local host finds the expiry timer due once an hour", () => {
  const { schedule } = triggers.find(({ name }) => name === "expiry").binding;
  const seconds = Array.from({ length: 7200 }, (_, second) => new Date(second * 1000));
  expect(seconds.filter((time) => isDue(schedule, time))).toHaveLength(2);
});
