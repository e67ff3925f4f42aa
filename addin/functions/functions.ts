// The build turns these signatures and comments into Excel's help. Its tool needs `any`, and accepts no type alias.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { ciiSpill } from "../../shared/report/sheets/cii-sheet";
import { ordersSpill } from "../../shared/report/sheets/orders-sheet";
import { cashSpill, notesSpill, planSpill, whySpill } from "../../shared/report/spills";
import { answerCell } from "./cell-call";
import { planForCell, riskForCell, spilling, sweepForCell } from "./tasks-for-cell";

/**
 * Shows which ships to retrofit in which year, with the net present value of each ship and of the fleet.
 * @customfunction BUBBLEPLAN
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubblePlan(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, spilling(planSpill));
}

/**
 * Gives the net present value of the best retrofit plan for a fleet.
 * @customfunction BUBBLENPV
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleNpv(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number[][]> {
  const { plan } = await answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, planForCell);
  // Excel tells the arguments' addresses only to a function that returns a matrix.
  return [[plan.npv]];
}

/**
 * Shows the best plan year by year: investment, savings, balance, fuel and CO2, beside their limits.
 * @customfunction BUBBLECASH
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleCash(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, spilling(cashSpill));
}

/**
 * Shows each fitting of the best plan by year, with its cost, saving, payback, IRR, gain and cost a tonne of CO2.
 * @customfunction BUBBLEORDERS
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleOrders(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, spilling(ordersSpill));
}

/**
 * Shows for each ship and device what it gains in the best plan, or why it waits or is left out.
 * @customfunction BUBBLEWHY
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleWhy(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, spilling(whySpill));
}

/**
 * Shows each ship's carbon intensity (CII) and rating in each year, without the best plan and with it.
 * @customfunction BUBBLECII
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleCii(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerCell({ fleet, prices, rate, technologies, settings, changes }, invocation, spilling(ciiSpill));
}

/**
 * Shows any warnings about the best plan, how close to the best possible it is, and what it assumes.
 * @customfunction BUBBLENOTES
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleNotes(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const { request, plan, reading } = await answerCell(
    { fleet, prices, rate, technologies, settings, changes },
    invocation,
    planForCell,
  );
  return notesSpill(request, plan, reading);
}

/**
 * Plans afresh for each value of one or two inputs, and shows the net present value of each plan.
 * @customfunction BUBBLESWEEP
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param parameter The input to vary, such as "Fuel price". Write "Fuel price factor" to multiply your own figures.
 * @param values The values or factors to try. A blank counts as 0, and any at the end are left out, so put 0 first.
 * @param [parameter2] A second input to vary, across the top of the result.
 * @param [values2] The values or factors to try for the second input.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleSweep(
  fleet: any[][],
  prices: any[][],
  parameter: string,
  values: any[][],
  parameter2?: string,
  values2?: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const args = { fleet, prices, parameter, values, parameter2, values2, rate, technologies, settings, changes };
  return answerCell(args, invocation, (call) => sweepForCell(call, args));
}

/**
 * Shows the best plan's net present value and balance in bad, middle and good futures, and its chance of a loss.
 * @customfunction BUBBLERISK
 * @cancelable
 * @requiresParameterAddresses
 * @param fleet The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns.
 * @param prices The Prices table with its headings: a row for each year, with its fuel price.
 * @param [rate] The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%.
 * @param [technologies] The Technologies table with its headings: a row for each device, with its saving and costs.
 * @param [settings] The Settings table: a name and a value on each row.
 * @param [fuelVolatility] How far fuel prices typically move in a year. If left out, 25%.
 * @param [carbonVolatility] How far the carbon price typically moves in a year. If left out, 25%.
 * @param [savingSpread] The most that a device's saving may be off, either way, as a share of it. If left out, 50%.
 * @param [seed] A whole number. The same seed gives the same futures. If left out, 1.
 * @param [changes] The Changes table with its headings: a row for each ship and year from which its figures differ.
 */
async function bubbleRisk(
  fleet: any[][],
  prices: any[][],
  rate?: number,
  technologies?: any[][],
  settings?: any[][],
  fuelVolatility?: number,
  carbonVolatility?: number,
  savingSpread?: number,
  seed?: number,
  changes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const options = { fuelVolatility, carbonVolatility, savingSpread, seed };
  const args = { fleet, prices, rate, technologies, settings, ...options, changes };
  return answerCell(args, invocation, (call) => riskForCell(call, options));
}

export const worksheetFunctions = {
  BUBBLEPLAN: bubblePlan,
  BUBBLENPV: bubbleNpv,
  BUBBLECASH: bubbleCash,
  BUBBLEORDERS: bubbleOrders,
  BUBBLEWHY: bubbleWhy,
  BUBBLECII: bubbleCii,
  BUBBLENOTES: bubbleNotes,
  BUBBLESWEEP: bubbleSweep,
  BUBBLERISK: bubbleRisk,
};
