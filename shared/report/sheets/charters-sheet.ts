import { inService } from "../../audit/calendar";
import { shipIn } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { listed, percent, whole, yearSpan } from "../../words";
import { type Charter, chartersOf, type Deal, gainOf, lossInWords } from "../figures/charters";
import { moneyIsIn } from "../figures/headlines";
import type { LayoutCell, SheetLayout } from "../layout/layout";
import { SheetBuilder, type TableColumn, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS, NOTE, priceFormat } from "../layout/theme";
import { technologiesOf } from "../figures/matrix";

/** Excel takes little more than this many page breaks. */
const MOST_PAGES = 1000;
const NONE = "–";

function termsInWords({ years }: PlanRequest, ship: Ship): string {
  const onCharter = years.filter(({ year }) => inService(ship, year) && shipIn(ship, year).ownerShare < 1);
  const shares = [...new Set(onCharter.map(({ year }) => percent(1 - shipIn(ship, year).ownerShare)))];
  return `On charter in ${yearSpan(onCharter)}. The charterer keeps ${listed(shares, 3, "or")} of the savings on fuel and carbon.`;
}

function dealColumns(request: PlanRequest, heading: string, deals: readonly Deal[]): TableColumn[] {
  const [money, hire] = [
    sumsOf(request).format(),
    priceFormat(deals.flatMap(({ extraHire }) => extraHire ?? []).filter(Boolean)),
  ];
  return [
    { heading },
    { heading: "Year", format: FORMATS.year },
    { heading: "Price", format: money },
    { heading: "Fuel saved on charter (t)", format: "#,##0" },
    { heading: "CO2 saved on charter (t)", format: "#,##0" },
    { heading: "Owner gains", format: money },
    { heading: "Charterer gains", format: money },
    { heading: "Charterer's part now", format: "0.0%" },
    { heading: "Both gain from a part of", format: "0.0%" },
    { heading: "up to", format: "0.0%" },
    { heading: "Or from extra hire a day of", format: hire },
    { heading: "up to", format: hire },
  ];
}

function dealRow(name: string, deal: Deal): LayoutCell[] {
  const { fittings, price, fuelSaved, co2Saved, owner, charterer, part, bothGain, extraHire } = deal;
  const year = fittings[0].year;
  const ranges = [bothGain, extraHire].flatMap((range): LayoutCell[] => (range ? [...range] : [NONE, NONE]));
  return [name, year, price, fuelSaved, co2Saved, gainOf(owner), gainOf(charterer), part, ...ranges];
}

const deviceRow = (deal: Deal): LayoutCell[] => dealRow(deal.fittings[0].retrofit.technology, deal);

function addSides(sheet: SheetBuilder, request: PlanRequest, { owner, charterer }: Deal): void {
  const format = sumsOf(request).format();
  sheet.table(
    [
      { heading: "With what is planned" },
      { heading: "" },
      { heading: "Owner", format },
      { heading: "Charterer", format },
    ],
    [
      ["Saves", null, owner.saves, charterer.saves],
      ["Pays", null, owner.pays, charterer.pays],
    ],
    ["Gains", null, gainOf(owner), gainOf(charterer)],
  );
  sheet.gap();
}

/** It names no other ship, and no figure of the fleet. */
function addPage(sheet: SheetBuilder, request: PlanRequest, { ship, planned, each, possible }: Charter): void {
  sheet.section(`${ship.name}: what owner and charterer would each gain`);
  sheet.paragraph(termsInWords(request, ship) + moneyIsIn(request));
  const loss = planned && lossInWords(request, planned);
  if (loss) sheet.paragraph(loss, { fill: COLOURS.paleAmber });
  if (planned) {
    addSides(sheet, request, planned);
    const total = each.length > 1 ? dealRow("All together", planned) : undefined;
    sheet.table(dealColumns(request, "Planned", each), each.map(deviceRow), total);
  }
  if (planned && possible.length > 0) sheet.gap();
  if (possible.length > 0)
    sheet.table(dealColumns(request, "Could be fitted on charter", possible), possible.map(deviceRow));
  sheet.paragraph(
    `Savings, payments and gains are discounted at ${percent(request.interestRate)} a year. Each device is judged beside the others that are planned, so the rows need not add up. The charterer pays either a part of the price, when the device is fitted, or extra hire for each day on charter with it on board. ${NONE} means that none lets both gain.`,
    NOTE,
  );
}

/** The owner's own page, and then one for each ship on charter. A fleet with none has no such sheet. */
export function chartersSheet(request: PlanRequest, plan: Plan): SheetLayout[] {
  const charters = chartersOf(request, plan.installs);
  if (charters.length === 0) return [];
  const names = [...charters.map(({ ship }) => ship.name), ...technologiesOf(request)];
  const sheet = new SheetBuilder(
    "Charters",
    [widthFor(names, 25), 6, 12, 12, 12, 12, 12, 12, 12, 8, 12, 8],
    "Ships on charter",
    "This first page is yours alone. Each ship then has a page of its own, to print for its charterer.",
  );
  const planned = charters.flatMap(({ ship, planned: deal }) => (deal ? [{ name: ship.name, deal }] : []));
  if (planned.length === 0) sheet.paragraph("The plan fits nothing on a ship while it is on charter.");
  else {
    const columns = dealColumns(
      request,
      "What the plan fits on charter",
      planned.map(({ deal }) => deal),
    );
    sheet.table(
      columns,
      planned.map(({ name, deal }) => dealRow(name, deal)),
    );
  }
  for (const { name, deal } of planned) {
    const loss = lossInWords(request, deal);
    if (loss) sheet.paragraph(`${name}: ${loss}`, { fill: COLOURS.paleAmber });
  }
  const open = charters.filter(({ possible }) => possible.some(({ owner, bothGain }) => gainOf(owner) < 0 && bothGain));
  if (open.length > 0)
    sheet.paragraph(
      `A charterer's part would make a further device pay on ${listed(
        open.map(({ ship }) => ship.name),
        8,
      )}.`,
    );
  if (charters.length > MOST_PAGES)
    sheet.paragraph(
      `Only the first ${whole(MOST_PAGES)} ships have a page. Plan the others by themselves to get theirs.`,
      NOTE,
    );
  for (const charter of charters.slice(0, MOST_PAGES)) addPage(sheet, request, charter);
  return [sheet.done({ print: { landscape: true } })];
}
