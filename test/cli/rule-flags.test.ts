import { expect, test } from "vitest";
import { FILES } from "./command";
import { inProcess } from "./in-process";

const LOAN = { share: 0.7, rate: 0.06, years: 7 };
const files = {
  "loan.csv": "Setting,Value\nLoan share,70%\nLoan rate,6%\nLoan years,7\n",
  "loan.json": JSON.stringify({ ...JSON.parse(FILES["request.json"]), loan: LOAN }),
  "on.csv": "Setting,Value\nEU ETS,on\nFuelEU,on\nLowest CII rating,C\n",
  "on.json": JSON.stringify({
    ...JSON.parse(FILES["request.json"]),
    rules: { euEts: true, fuelEu: true, minCii: "C" },
  }),
};

test.each(["fleet.csv --prices prices.csv", "request.json"])("flags turn the rules on in %s", async (input) => {
  const flags = "--eu-ets --fuel-eu --fuel-eu-price 200 --eur-rate 1.1 --min-cii b --cii-step 2%";
  const { rules } = await inProcess().json(`read ${input} ${flags}`);
  expect(rules).toEqual({
    euEts: true,
    fuelEu: true,
    fuelEuPrice: 200,
    eurRate: 1.1,
    minCii: "B",
    ciiYearlyStep: 0.02,
  });
});

test.each(["fleet.csv --prices prices.csv --settings on.csv", "on.json"])(
  "flags turn off the rules of %s that they name, and no others",
  async (input) => {
    const { euEts, fuelEu, minCii } = (await inProcess(files).json(`read ${input} --no-eu-ets --min-cii off`)).rules;
    expect([Boolean(euEts), fuelEu, minCii]).toEqual([false, true, undefined]);
  },
);

test.each(["fleet.csv --prices prices.csv", "request.json"])(
  "flags give %s a loan and an order date",
  async (input) => {
    const { run, json } = inProcess();
    expect(
      await json(`read ${input} --loan-share 70% --loan-rate 0 --loan-years 7 --order-date 2026-10`),
    ).toMatchObject({
      loan: { share: 0.7, rate: 0, years: 7 },
      orderDate: "2026-10",
    });
    for (const [flags, advice] of [
      ["--loan-rate 6%", /^A loan needs .* Add --loan-share <percent> and --loan-years <years>.\n$/],
      ["--loan-years 0", /--loan-years.* from 1 to 50/],
      ["--order-date 2026-13", /--order-date.* such as 2026-10/],
      ["--order-date 2031-01", /2031-01, is after the plan's years/],
      ["--budget-omits-off-hire", /no effect while no year has a budget/],
    ] as const) {
      expect(await run(`read ${input} ${flags}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(advice) });
    }
  },
);

test.each(["fleet.csv --prices prices.csv --settings loan.csv", "loan.json"])(
  "one flag changes one term of the loan in %s",
  async (input) => {
    expect((await inProcess(files).json(`read ${input} --loan-rate 4%`)).loan).toEqual({ ...LOAN, rate: 0.04 });
  },
);
