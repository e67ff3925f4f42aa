import { groupedBy } from "../grouped";
import { nameKey, shipTypeNamed } from "../read/cells/trade-names";
import type { FleetRow } from "../read/tables/fleet";
import { TYPICAL } from "../read/tables/typical";
import type { LayoutCell, SheetLayout } from "../report/layout/layout";
import { widthFor } from "../report/layout/sheet-builder";
import { counted, listed } from "../words";
import { CATALOGUE_CREDIT, DEVICES, FAMILIES, rangeCredit, type Size } from "./catalogue";
import { inputSheet } from "./input-sheet";

type Listed = Pick<FleetRow, "ship" | "type">;

/** Ships that get the same figures. */
interface Match {
  readonly size: Size;
  /** What had to be guessed. */
  readonly guess?: string;
}

export interface TypicalDevices {
  /** Absent if the catalogue suits none of the ships. */
  readonly sheet?: SheetLayout;
  /** Says which ships it does not suit, if any. */
  readonly leftOut?: string;
}

const HEADINGS = [
  "Technology",
  "Applies to",
  "Saving",
  "Low saving",
  "High saving",
  "Saves on",
  "Upfront cost (USD)",
  "Annual cost (USD)",
  "Life (years)",
  "Fitted afloat",
  "Source",
] as const;
const LONGEST_LIST = 60;

/** Goes by tonnage, then by a name such as Capesize, and else takes the middle size. */
function matchOf({ ship, type }: Listed): Match | undefined {
  const [bulkers] = FAMILIES;
  const isBareSize = /^(handy(size)?|(post[ -]?)?panamax)$/i.test(type);
  const family = ship.type
    ? FAMILIES.find(({ types }) => types.some((each) => each === ship.type))
    : (isBareSize || !type) && bulkers;
  if (!family) return undefined;
  const { sizes } = family;
  const tonnage = ship[family.tonnage];
  const size = tonnage ? sizes.findLast(({ from }) => from <= tonnage) : sizes.find(({ called }) => called?.test(type));
  const unknown = [...(ship.type ? [] : ["type"]), ...(size || sizes.length === 1 ? [] : ["size"])];
  return {
    size: size ?? sizes[Math.floor(sizes.length / 2)],
    guess: unknown.length > 0 ? `${listed(unknown)} guessed` : undefined,
  };
}

/** Names, several to a cell. One with a comma in it stands alone, or it would be read as two. */
function listsOf(names: readonly string[]): string[] {
  const hasComma = (name: string): boolean => /[,;]/.test(name);
  const lists: string[] = [];
  for (const name of names.filter((each) => !hasComma(each))) {
    const longer = `${lists.at(-1)}, ${name}`;
    if (lists.length > 0 && longer.length <= LONGEST_LIST) lists[lists.length - 1] = longer;
    else lists.push(name);
  }
  return [...lists, ...names.filter(hasComma)];
}

/** Two spellings of one type would be rival rows. */
function typeKey(type: string): string {
  const named = shipTypeNamed(type);
  return named?.whole ? named.type : nameKey(type).replace(/s$/, "");
}

/** A type whose ships are all alike gets one row. In any other, and with no type, ships are named. */
function targetsOf(ships: readonly (Listed & Match)[], fleetSize: number): (Match & { appliesTo: string })[] {
  return groupedBy(ships, ({ type }) => typeKey(type)).flatMap((ofType) => {
    const alike = groupedBy(ofType, ({ size, guess }) => `${size.name} ${guess}`);
    const [{ type }] = ofType;
    if (alike.length === 1 && (type || ofType.length === fleetSize))
      return [{ ...ofType[0], appliesTo: type || "All ships" }];
    return alike.flatMap((group) =>
      listsOf(group.map(({ ship }) => ship.name)).map((appliesTo) => ({ ...group[0], appliesTo })),
    );
  });
}

/**
 * A Technologies table from the catalogue, for the planner to type over.
 * A fleet with its own figures for air lubrication gets no row for that, since the two would be mixed.
 */
export function typicalDevices(name: string, fleet: readonly Listed[], hasAirLubrication: boolean): TypicalDevices {
  const matches = fleet.map(matchOf);
  const suited = fleet.flatMap((each, v) => (matches[v] ? [{ ...each, ...matches[v] }] : []));
  const others = fleet.filter((_, v) => !matches[v]);
  const types = listed([...new Set(others.map(({ type }) => `"${type}"`))], 8, "or");
  const leftOut =
    others.length > 0
      ? `There are no typical figures for the type ${types}, so the catalogue leaves out ${counted(others.length, "ship")}.`
      : undefined;
  if (suited.length === 0) return { leftOut };

  const targets = targetsOf(suited, fleet.length);
  const keys = (Object.keys(DEVICES) as (keyof typeof DEVICES)[]).filter((key) => key !== "air" || !hasAirLubrication);
  const rows = keys.flatMap((key) =>
    targets.flatMap(({ size, guess, appliesTo }): LayoutCell[][] => {
      if (!size[key]) return [];
      const [saving, upfrontCost, annualCost] = size[key];
      const { technology, savesOn, range, life = null, afloat, remark } = DEVICES[key];
      const source = [`${TYPICAL}: Navigate, ${size.name}`, guess, remark, rangeCredit(DEVICES[key])]
        .filter(Boolean)
        .join("; ");
      return [
        [
          technology,
          appliesTo,
          saving,
          ...range,
          savesOn,
          upfrontCost,
          annualCost,
          life,
          afloat ? "yes" : "no",
          source,
        ],
      ];
    }),
  );
  const sheet = inputSheet(name, HEADINGS, rows, [
    `Source: ${CATALOGUE_CREDIT}.`,
    "Note: it does not say whether its costs cover a retrofit's yard work. Days off hire are not counted.",
    ...(targets.some(({ guess }) => guess)
      ? ['Note: to match ships better, give the fleet the columns "Type" and "DWT", and make this table anew.']
      : []),
    ...(leftOut ? [`Note: ${leftOut}`] : []),
  ]);
  const widthOf = (column: number): number =>
    widthFor(
      rows.map((row) => row[column] as string),
      14,
      100,
    );
  const columnWidths = sheet.columnWidths.map((width, column) =>
    HEADINGS[column] === "Applies to" || HEADINGS[column] === "Source" ? widthOf(column) : width,
  );
  return { sheet: { ...sheet, columnWidths }, leftOut };
}
