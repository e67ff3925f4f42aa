import { horizonOf } from "../../contract/changes";
import { varied } from "../../contract/parameters";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { shareSaved } from "../../solve/ship/economics";
import { enteringWith, type Fittings, fittingsOf, onBoardByYear } from "../../solve/ship/fittings";
import { cashWith, type ShipOptions, shipOptions } from "../../solve/ship/ship-options";

// How a fixed plan's cash follows its devices' savings, read off the solver's model. But for the CII, a ship's cash is a
// straight line in the share of fuel that each of its device sets saves. Most ships' slopes by year are multiples of a few
// patterns, so a future costs a step for each device set, and not one for each year.

/** `bills` hold a figure for each year: first all those on fuel, then on carbon, then on all else. */
const BILLS = 3;

/** A ship that the plan fits. */
export interface FittedShip {
  readonly ship: Ship;
  /** Its devices that are ever on board, in the order in which they come. */
  readonly devices: readonly number[];
  /** By device: what it saves in the future at hand. */
  readonly savings: Float64Array;
}

interface Exposed extends FittedShip {
  /** One for each device set that it ever has, with the multiple of each pattern that a whole share saved is worth. */
  readonly slopes: readonly { readonly deviceSet: number; readonly patterns: number[]; readonly multiples: number[] }[];
  /** By device set. */
  readonly saved: number[];
  /** Adds what it saves on the CII at `saved`, where that has a price. */
  readonly addRating: ((bills: Float64Array, at: number) => void) | undefined;
}

/** Adds a ship's cash by year, beyond that of fitting nothing more, to `into` from `at` on. */
type CashAdder = (options: ShipOptions, into: Float64Array, at: number) => void;

function cashAdder(fitted: readonly number[], unfitted: readonly number[]): CashAdder {
  return (options, into, at) => {
    for (let t = options.start; t < options.end; t++) {
      into[at + t] += cashWith(options, t, enteringWith(options, fitted, t), fitted[t]);
      if (options.opening) into[at + t] -= cashWith(options, t, enteringWith(options, unfitted, t), unfitted[t]);
    }
  };
}

export class Exposure {
  readonly ships: readonly FittedShip[];
  readonly #exposed: Exposed[];
  readonly #horizon: number;
  readonly #patterns: { readonly at: number; readonly values: Float64Array }[] = [];
  readonly #patternByKey = new Map<string, number>();
  readonly #multiples: Float64Array;

  constructor(request: PlanRequest, installs: readonly Install[]) {
    this.#horizon = horizonOf(request);
    const noFuel = varied(request, { parameter: "fuelPrice" }, 0);
    const neither = varied(varied(noFuel, { parameter: "carbonPrice" }, 0), { parameter: "globalCarbonPrice" }, 0);
    this.ships = this.#exposed = fittingsOf(request, installs).flatMap((fittings, v) =>
      fittings.some(Boolean) ? [this.#expose([request, noFuel, neither], request.ships[v], fittings)] : [],
    );
    this.#multiples = new Float64Array(this.#patterns.length);
  }

  /** `requests` have every price, then none on fuel, then none on carbon either. */
  #expose(requests: readonly PlanRequest[], ship: Ship, fittings: Fittings): Exposed {
    const own = shipOptions(requests[0], ship);
    const [fitted, unfitted] = [onBoardByYear(own, fittings), onBoardByYear(own, [])];
    const addCash = cashAdder(fitted, unfitted);
    const saved = Array.from(own.saved, () => 0);
    const costless = { saved, annualCost: own.annualCost.map(() => 0), baseline: undefined };
    const priced = requests.map((each, b) => ({
      ...(b ? shipOptions(each, ship, own) : own),
      ...costless,
      duty: undefined,
    }));
    const cashByPrices = (): Float64Array => {
      const cash = new Float64Array((BILLS + 1) * this.#horizon);
      priced.forEach((options, b) => addCash(options, cash, b * this.#horizon));
      return cash;
    };
    const atNone = cashByPrices();
    const deviceSets = [...new Set([own.opening, ...fitted, ...unfitted])].filter(Boolean);
    const slopes = deviceSets.map((deviceSet) => {
      saved[deviceSet] = 1;
      const gain = cashByPrices().map((cash, at) => cash - atNone[at]);
      saved[deviceSet] = 0;
      return { deviceSet, ...this.#inPatterns(gain.map((each, at) => each - (gain[at + this.#horizon] ?? 0))) };
    });
    const rated = { ...own, ...costless, bill: own.bill.map(() => 0), wind: undefined };
    const comesIn = (k: number): number => deviceSets.findIndex((deviceSet) => deviceSet & (1 << k));
    return {
      ship,
      devices: [...ship.retrofits.keys()].filter((k) => comesIn(k) >= 0).sort((a, b) => comesIn(a) - comesIn(b)),
      savings: Float64Array.from(ship.retrofits, ({ saving }) => saving),
      slopes,
      saved,
      addRating: own.duty?.price ? (bills, at): void => addCash(rated, bills, at) : undefined,
    };
  }

  #inPatterns(bills: Float64Array): { patterns: number[]; multiples: number[] } {
    const [patterns, multiples]: number[][] = [[], []];
    for (let bill = 0; bill < BILLS; bill++) {
      const years = bills.subarray(bill * this.#horizon, (bill + 1) * this.#horizon);
      const [first, last] = [years.findIndex(Boolean), years.findLastIndex(Boolean)];
      if (first < 0) continue;
      const largest = years.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most));
      const pattern = {
        at: bill * this.#horizon + first,
        values: years.slice(first, last + 1).map((value) => value / largest),
      };
      const key = `${pattern.at}:${Int32Array.from(pattern.values, (value) => Math.round(value * 2 ** 30)).join()}`;
      if (!this.#patternByKey.has(key)) this.#patternByKey.set(key, this.#patterns.push(pattern) - 1);
      patterns.push(this.#patternByKey.get(key)!);
      multiples.push(largest);
    }
    return { patterns, multiples };
  }

  /** The part of the plan's cash that follows the ships' `savings`, as they now stand. */
  bills(into: Float64Array = new Float64Array(BILLS * this.#horizon)): Float64Array {
    const total = this.#multiples.fill(0);
    into.fill(0);
    for (const { ship, savings, slopes, saved, addRating } of this.#exposed) {
      for (const { deviceSet, patterns, multiples } of slopes) {
        const share = shareSaved(ship, savings, deviceSet);
        if (addRating) saved[deviceSet] = share;
        for (let p = 0; p < patterns.length; p++) total[patterns[p]] += share * multiples[p];
      }
      addRating?.(into, 2 * this.#horizon);
    }
    for (let p = 0; p < total.length; p++) {
      const { at, values } = this.#patterns[p];
      for (let i = 0; i < values.length; i++) into[at + i] += total[p] * values[i];
    }
    return into;
  }
}
