// What Excel shows and checks as a planner types a formula. The build writes it to functions.json.

/** Plain optional ranges. Excel's repeating parameters are untried after optional ones, and tell no addresses. */
export const FURTHER_RANGES = Array.from({ length: 10 }, (_, index) => `more${index + 1}` as const);

interface Parameter {
  readonly description: string;
  readonly type: "any" | "number" | "string";
  readonly dimensionality?: "matrix";
  readonly optional?: true;
}

// A range takes anything, so that it is we who name a bad cell.
const range = (description: string): Parameter => ({ description, type: "any", dimensionality: "matrix" });
const number = (description: string): Parameter => ({ description, type: "number" });
const text = (description: string): Parameter => ({ description, type: "string" });
const optional = (parameter: Parameter): Parameter => ({ ...parameter, optional: true });

const PARAMETERS = {
  fleet: range("The Fleet table with its headings: a row for each ship, with its name and the fuel that it burns."),
  prices: range("The Prices table with its headings: a row for each year, with its fuel price."),
  rate: optional(
    number("The interest rate a year, such as 4.5%. If left out, the rate in the pane or in settings, or else 4.5%."),
  ),
  technologies: optional(
    range("The Technologies table with its headings: a row for each device, with its saving and costs."),
  ),
  settings: optional(range("The Settings table: a name and a value on each row.")),
  changes: optional(
    range("The Changes table with its headings: a row for each ship and year from which its figures differ."),
  ),
  parameter: text(
    'The input to vary, such as "Fuel price". Add "factor" to multiply your own figures, or ", plan held" to keep the plan. "Rotor sails: Saving" varies one device.',
  ),
  values: range("The values or factors to try. A blank counts as 0, and any at the end are left out, so put 0 first."),
  parameter2: optional(text("A second input to vary, across the top of the result.")),
  values2: optional(range("The values or factors to try for the second input.")),
  fuelVolatility: optional(number("How far fuel prices typically move in a year. If left out, 25%.")),
  carbonVolatility: optional(number("How far the carbon price typically moves in a year. If left out, 25%.")),
  savingSpread: optional(
    number("The most that a saving with no range may be off, either way, as a share of it. If left out, 50%."),
  ),
  seed: optional(number("A whole number. The same seed gives the same futures. If left out, 1.")),
};
const FURTHER_RANGE = optional(
  range("Any other cells that the plan needs, with their titles and headings, such as a budget or an Order book."),
);

type OwnName = keyof typeof PARAMETERS;
export type ParameterName = OwnName | (typeof FURTHER_RANGES)[number];

export const RISK_OPTIONS = ["fuelVolatility", "carbonVolatility", "savingSpread", "seed"] as const;

interface Signature {
  readonly description: string;
  /** Before the further ranges. Released formulas rely on this order. */
  readonly parameters: readonly OwnName[];
}

const ofPlan = (description: string): Signature => ({
  description,
  parameters: ["fleet", "prices", "rate", "technologies", "settings", "changes"],
});

const SIGNATURES = {
  BUBBLEPLAN: ofPlan(
    "Shows which ships to retrofit in which year, with the net present value of each ship and of the fleet.",
  ),
  BUBBLENPV: ofPlan("Gives the net present value of the best retrofit plan for a fleet."),
  BUBBLECASH: ofPlan(
    "Shows the best plan year by year: investment, savings, balance, fuel and CO2, beside their limits.",
  ),
  BUBBLEORDERS: ofPlan(
    "Shows each fitting of the best plan by year, with its cost, saving, payback, IRR, gain and cost a tonne of CO2.",
  ),
  BUBBLEWHY: ofPlan("Shows for each ship and device what it gains in the best plan, or why it waits or is left out."),
  BUBBLECII: ofPlan(
    "Shows each ship's carbon intensity (CII) and rating in each year, without the best plan and with it.",
  ),
  BUBBLENOTES: ofPlan(
    "Shows any warnings about the best plan, how close to the best possible it is, and what it assumes.",
  ),
  BUBBLESWEEP: {
    description: "Plans afresh for each value of one or two inputs, and shows the net present value of each plan.",
    parameters: [
      "fleet",
      "prices",
      "parameter",
      "values",
      "parameter2",
      "values2",
      "rate",
      "technologies",
      "settings",
      "changes",
    ],
  },
  BUBBLERISK: {
    description:
      "Shows the best plan's net present value and balance in bad, middle and good futures, and its chance of a loss.",
    parameters: ["fleet", "prices", "rate", "technologies", "settings", ...RISK_OPTIONS, "changes"],
  },
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof SIGNATURES;
export const FUNCTION_NAMES = Object.keys(SIGNATURES) as FunctionName[];

export const parametersOf = (name: FunctionName): ParameterName[] => [
  ...SIGNATURES[name].parameters,
  ...FURTHER_RANGES,
];

/** In the form of Microsoft's "Manually create JSON metadata for custom functions". */
export const FUNCTIONS_METADATA = {
  allowCustomDataForDataTypeAny: true,
  // Without this flag, one error cell in a range fails the formula before we can say which cell it is.
  allowErrorForDataTypeAny: true,
  functions: FUNCTION_NAMES.map((name) => ({
    id: name,
    name,
    description: SIGNATURES[name].description,
    helpUrl: `help.html#${name}`,
    options: { cancelable: true, requiresParameterAddresses: true },
    parameters: [
      ...SIGNATURES[name].parameters.map((each) => ({ name: each, ...PARAMETERS[each] })),
      ...FURTHER_RANGES.map((each) => ({ name: each, ...FURTHER_RANGE })),
    ],
    // Excel tells the arguments' addresses only to a function that returns a matrix.
    result: { dimensionality: "matrix", ...(name === "BUBBLENPV" && { type: "number" }) },
  })),
};
