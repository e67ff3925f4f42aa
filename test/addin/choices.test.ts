import { afterEach, expect, test, vi } from "vitest";
import { choicesOnceReady } from "../../addin/office/storage/choices";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** As in Excel, there is no document until Office has started. */
function startingOffice() {
  let onReady;
  const ready = new Promise((resolve) => (onReady = resolve));
  const office = { HostType: { Excel: "Excel" }, context: {}, onReady: () => ready };
  vi.stubGlobal("Office", office);
  return (saved: object) => {
    office.context = { document: { settings: { get: () => saved, refreshAsync: (done) => done() } } };
    onReady({ host: "Excel" });
  };
}

test("a formula that runs while Office starts waits for the saved mapping", async () => {
  const finishStarting = startingOffice();
  const choices = choicesOnceReady();
  const mapping = { fleet: { Burn: "Fuel (kt)" } };
  finishStarting({ version: 1, choices: { mapping } });
  expect((await choices).mapping).toEqual(mapping);
});

test("choices saved without a mapping are kept", async () => {
  startingOffice()({ version: 1, choices: { ranges: {}, rateText: "8" } });
  expect(await choicesOnceReady()).toEqual({ ranges: {}, rateText: "8", timeText: "", mapping: {} });
});

test("an Office that never starts is an error, and not an empty mapping", async () => {
  vi.useFakeTimers();
  startingOffice();
  await Promise.all([expect(choicesOnceReady()).rejects.toThrow("has not finished starting"), vi.runAllTimersAsync()]);
});
