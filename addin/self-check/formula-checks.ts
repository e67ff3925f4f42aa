import { parseAddress } from "../../shared/sheets/addresses";
import { cellOf, numberGiven, rowsOf } from "../functions/arguments";
import { PROBE, PROBE_ANSWER, type ProbeCall } from "../functions/probe";
import { FURTHER_RANGES, type ParameterName, parametersOf } from "../functions/signatures";
import { type Check, expectSame, loaded, NotTried, type Scratch } from "./check";

const POLL_MS = 100;
const PATIENCE_MS = 15_000;
const [TABLE, FURTHER, FORMULA, SPILL] = ["A21:B22", "D21:D22", "F21", "F21:G22"];

async function until(holds: () => boolean | Promise<boolean>, signal: AbortSignal): Promise<boolean> {
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    if (await holds()) return true;
    signal.throwIfAborted();
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return false;
}

/** One formula is entered, with every kind of argument. `calls` fills as Excel calls it. */
export function formulaChecks(calls: readonly ProbeCall[]): Check[] {
  const [firstFurther, lastFurther] = [FURTHER_RANGES[0], FURTHER_RANGES[FURTHER_RANGES.length - 1]];
  const given: Partial<Record<ParameterName, string>> = {
    fleet: TABLE,
    prices: TABLE,
    [firstFurther]: FURTHER,
    [lastFurther]: FURTHER,
  };
  const shown = async ({ sheet }: Scratch): Promise<unknown[][]> => (await loaded(sheet, SPILL, "values")).values;
  const ofCall = (
    name: string,
    run: (call: ProbeCall, scratch: Scratch) => ReturnType<Check["run"]> | string | void,
  ): Check => ({
    name,
    async run(scratch) {
      if (calls.length === 0) throw new NotTried("No formula reached the add-in.");
      return run(calls[0], scratch);
    },
  });

  return [
    {
      name: "A formula reaches the add-in",
      async run(scratch) {
        const { sheet, signal } = scratch;
        sheet.getRange(TABLE).values = [
          [PROBE, ""],
          [1, 2],
        ];
        sheet.getRange(FURTHER).values = [[3], [4]];
        sheet.getRange(FORMULA).formulas = [
          [
            `=BUBBLEPLAN(${parametersOf("BUBBLEPLAN")
              .map((name) => given[name])
              .join(",")})`,
          ],
        ];
        await sheet.context.sync();
        await until(async () => calls.length > 0 || (await shown(scratch))[0][0] === "#NAME?", signal);
        if (calls.length === 0)
          throw new Error(
            `The cell shows "${String((await shown(scratch))[0][0])}". New formulas can take a day to arrive.`,
          );
      },
    },
    ofCall("A blank cell arrives as nothing, or as 0", ({ args }) => {
      const blank = rowsOf(args.fleet)[0][1];
      if (cellOf(blank)) expectSame(blank, null);
      return `It arrives as ${JSON.stringify(blank ?? null)}.`;
    }),
    ofCall("A skipped argument arrives as left out, and not as 0", ({ args }) =>
      expectSame(numberGiven(args.rate), null),
    ),
    ofCall("Further ranges arrive", ({ args }) => {
      for (const name of [firstFurther, lastFurther]) expectSame(args[name], [[3], [4]]);
    }),
    ofCall("Each range comes with its own address", ({ addresses }, { name: sheet }) => {
      expectSame(parseAddress(addresses.fleet ?? ""), parseAddress(`${sheet}!${TABLE}`));
      expectSame(parseAddress(addresses[lastFurther] ?? ""), parseAddress(`${sheet}!${FURTHER}`));
    }),
    ofCall("A result spills", async (_, scratch) => {
      await until(async () => (await shown(scratch))[0][0] === PROBE_ANSWER[0][0], scratch.signal);
      expectSame(await shown(scratch), PROBE_ANSWER);
    }),
    ofCall("Recalculating a sheet calls its formulas again", async (_, { sheet, signal }) => {
      const before = calls.length;
      sheet.calculate(true);
      await sheet.context.sync();
      if (!(await until(() => calls.length > before, signal))) throw new Error("The formula was not called.");
    }),
  ];
}
