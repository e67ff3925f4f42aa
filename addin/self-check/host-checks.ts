import { parseRequest } from "../../shared/contract/parse-request";
import { hasPlan } from "../../shared/contract/result";
import { KeyError, requestPlan } from "../../shared/service/client";
import { loadKey } from "../office/storage/customer-key";
import { refreshSettings } from "../office/storage/document-settings";
import { type Check, expectSame, NotTried } from "./check";

const KEY = "Bubbleplan.selfCheck";

/** It saves 100 t at 500 a tonne, for 10,000. */
const TINY_PLAN = {
  request: {
    interestRate: 0,
    years: [{ year: 1, fuelPrice: 500 }],
    ships: [{ name: "Check", fuelTonnes: 1000, retrofits: [{ technology: "Check", saving: 0.1, annualCost: 10_000 }] }],
  },
  npv: 40_000,
};

function saved(settings: Office.Settings): Promise<void> {
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve() : reject(new Error(error.message)),
    ),
  );
}

export const HOST_CHECKS: readonly Check[] = [
  {
    name: "Settings are kept in the workbook",
    async run() {
      const { settings } = Office.context.document;
      // All settings are saved at once, so a co-author's must be fetched first.
      await refreshSettings();
      settings.set(KEY, true);
      try {
        await saved(settings);
        await refreshSettings();
        expectSame(settings.get(KEY), true);
      } finally {
        settings.remove(KEY);
        await saved(settings);
      }
    },
  },
  {
    name: "The server solves a tiny plan",
    async run({ signal }) {
      try {
        const result = await requestPlan(location.origin, parseRequest(TINY_PLAN.request), {
          signal,
          key: await loadKey(),
        });
        expectSame(hasPlan(result) && Math.round(result.npv), TINY_PLAN.npv);
      } catch (error) {
        throw error instanceof KeyError ? new NotTried("The server answered, but it needs your key.") : error;
      }
    },
  },
];
