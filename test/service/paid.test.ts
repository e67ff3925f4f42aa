import fc from "fast-check";
import { expect, test } from "vitest";
import { NOTHING_PAID, paymentFor } from "../../functions/metering/paid";

test("however calls and jobs for one solve interleave, it is counted once and costs what one of them does", () => {
  const TOOK = { 0: 2, 1: 3, 2: 4, merge: 1, whole: 10 };
  const job = [0, 1, 2, "merge"];
  fc.assert(
    fc.property(fc.array(fc.nat(3), { minLength: 20 }), (turns) => {
      const runs = [[...job], [2, 1, 0, "merge"], ["whole"], ["whole"]];
      let [paid, seconds, solves] = [NOTHING_PAID, 0, 0];
      for (const step of [...turns.flatMap((turn) => runs[turn].splice(0, 1)), ...job]) {
        const payment = paymentFor(paid, step, TOOK[step]);
        if (payment) [paid, seconds, solves] = [payment.paid, seconds + payment.seconds, solves + payment.isFirst];
      }
      expect([seconds, solves]).toEqual([10, 1]);
    }),
    { seed: 1 },
  );
});
