import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { readSheets } from "../../support/sheets";
import { SEED } from "../../support/tiny-fleets";

const steps = (min, max, step) => fc.integer({ min, max }).map((count) => Number((count * step).toPrecision(12)));
const oneOf = (...values) => fc.constantFrom(...values);

/** For each field: its headings, each with the scale that it states. */
const HEADINGS = {
  name: [["Ship"], ["Vessel name"], ["Name of ship"], ["ShipName"]],
  fuelTonnes: [
    ["Fuel (t/yr)"],
    ["Annual fuel consumption [mt]"],
    ["Bunkers, tonnes per year"],
    ["Fuel use (kt)", 1e3],
    ["Fuel ('000 t)", 1e3],
  ],
  saving: [["Saving"], ["Fuel savings"], ["Expected saving (%)"]],
  annualCost: [
    ["Annual cost"],
    ["Yearly cost (USD)"],
    ["Cost per year"],
    ["OPEX ($k)", 1e3],
    ["Running costs kUSD", 1e3],
  ],
  upfrontCost: [
    ["Upfront cost"],
    ["Installation cost"],
    ["CAPEX (USD m)", 1e6],
    ["Investment MUSD", 1e6],
    ["Upfront (10^6 USD)", 1e6],
    ["Capex [10³ $]", 1e3],
  ],
  nextDock: [["Next dock"], ["Next dry-docking"], ["Docking year"]],
  carbonShare: [["EU share"], ["ETS exposure (%)"]],
  year: [["Year"], ["Calendar year"]],
  fuelPrice: [["Fuel price"], ["Bunker price (USD/t)"], ["Price per tonne"]],
  budget: [["Budget"], ["Capex budget ($m)", 1e6]],
};
const CASES = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase().replaceAll(" ", "_"),
  (text) => ` ${text.replace(" ", "\n")} `,
];
const LOCALES = [undefined, "en-US", "de-DE", "fr-FR", "de-CH", "en-IN"];
const YEARS = [
  (year) => year,
  (year) => `${year}`,
  (year) => `FY${year}`,
  (year) => `${year}E`,
  (year) => `30/06/${year}`,
  (year) => Date.UTC(year, 5, 30) / 864e5 + 25_569,
];

const ship = fc.record({
  fuelTonnes: steps(10, 400, 100),
  saving: steps(3, 30, 0.005),
  annualCost: steps(2, 900, 1000),
  upfrontCost: steps(1, 500, 10_000),
  nextDock: fc.option(steps(2027, 2031, 1), { nil: undefined }),
  carbonShare: steps(2, 20, 0.05),
});
const year = fc.record({ fuelPrice: steps(1000, 3000, 0.5), budget: steps(1, 90, 250_000) });
const spelling = fc.record({
  headings: fc.record(
    Object.fromEntries(Object.entries(HEADINGS).map(([field, options]) => [field, oneOf(...options)])),
  ),
  recase: oneOf(...CASES),
  locale: oneOf(...LOCALES),
  sign: oneOf("", "$", "USD "),
  share: oneOf("fraction", "points", "signed"),
  writeYear: oneOf(...YEARS),
  blank: oneOf(0, null, ""),
  order: fc.shuffledSubarray(Object.keys(HEADINGS), { minLength: 10 }),
  titles: fc.integer({ min: 0, max: 3 }),
  total: fc.boolean(),
  across: fc.boolean(),
  newestFirst: fc.boolean(),
});

function write(rows, style) {
  const { headings, locale, blank } = style;
  const number = (value, digits = 0) =>
    locale
      ? value.toLocaleString(locale, { minimumFractionDigits: digits, maximumFractionDigits: 6 })
      : Number(value.toPrecision(12));
  const cell = (field, value) => {
    if (value === undefined || field === "name") return value ?? blank;
    if (field === "year" || field === "nextDock") return style.writeYear(value);
    if (field === "saving" || field === "carbonShare") {
      return { fraction: number(value, 2), points: number(value * 100, 1), signed: `${number(value * 100, 1)} %` }[
        style.share
      ];
    }
    const written = number(value / (headings[field][1] ?? 1), field === "fuelTonnes" ? 0 : 2);
    return locale && field !== "fuelTonnes" ? style.sign + written : written;
  };
  const fields = style.order.filter((field) => field in rows[0]);
  return [
    fields.map((field) => style.recase(headings[field][0])),
    ...rows.map((row) => fields.map((field) => cell(field, row[field]))),
  ];
}

test("a fleet written in random spellings reads back equal", () => {
  const check = (figures, prices, style) => {
    const ships = figures.map((each, v) => ({ name: `Søstjerne ${v + 1}`, ...each }));
    const years = prices.map((each, t) => ({ year: 2027 + t, ...each }));
    const total = { name: "Total", fuelTonnes: ships.reduce((sum, { fuelTonnes }) => sum + fuelTonnes, 0) };
    const titles = [["Retrofit study"], [], ["Draft", "not for the board"]].slice(0, style.titles);
    const down = write(style.newestFirst ? years.toReversed() : years, {
      ...style,
      order: style.across ? ["year", "budget", "fuelPrice"] : style.order,
    });
    const { request, faults } = readSheets({
      One: [...titles, ...write(style.total ? [...ships, total] : ships, style)],
      Two: [...titles, ...(style.across ? down[0].map((_, c) => down.map((row) => row[c])) : down)],
    });
    expect(faults).toEqual([]);
    const expected = ships.map(({ saving, annualCost, upfrontCost, ...rest }) => ({
      ...rest,
      retrofits: [{ technology: "Air lubrication", saving, annualCost, upfrontCost }],
    }));
    const namesDollars = /usd|\$/i.test(JSON.stringify([down, write(ships, style)]));
    expect(request).toEqual(parseRequest({ years, ships: expected, currency: namesDollars ? "USD" : undefined }));
  };
  const lists = [ship, year].map((each) => fc.array(each, { minLength: 1, maxLength: 5 }));
  fc.assert(fc.property(...lists, spelling, check), { seed: SEED, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) });
});
