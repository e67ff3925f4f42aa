import { fittingsByShip } from "../../audit/audit";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { boardFigure, boardSum } from "../figures/board-money";
import { refusalsInWords } from "../figures/charters";
import { claimsInWords } from "../figures/claims";
import { CHEAPER_FUEL, DEARER_DEVICES, type Downside, downsideOf, lowSavingsInWords } from "../figures/downside";
import { qualityInWords } from "../figures/headlines";
import { caveatOf, caveatsInFull, forTheBoard, type Provenance, takenIn, warningsOf } from "../figures/provenance";
import type { SheetBuilder } from "../layout/sheet-builder";
import { ASIDE, COLOURS } from "../layout/theme";
import { addList, figures } from "./summary-list";
import { WIDTHS } from "./summary-panels";

// What Summary says under "What could make it wrong?".

const MOST_SETBACKS = 3;
const MOST_NOTES = 4;
/** A board asks after these wherever they rank. */
const ALWAYS_ASKED = [CHEAPER_FUEL, DEARER_DEVICES];

export function addSetbacks(
  sheet: SheetBuilder,
  request: PlanRequest,
  plan: Plan,
  ofRequest: Downside,
  provenance?: Provenance,
): void {
  const { setbacks: all, atLowSavings } = downsideOf(request, plan.installs);
  const setbacks = all.filter(({ change }) => change < -sumsOf(request).least);
  const worst = setbacks.slice(0, MOST_SETBACKS);
  const rows = worst.map(({ id, change }) => [
    ofRequest.setbacks.find((each) => each.id === id)?.change ?? 0,
    change,
    plan.npv + change,
  ]);
  const money = (column: number): ReturnType<typeof figures> =>
    figures(
      request,
      rows.map((row) => row[column]),
    );
  if (worst.length > 0)
    addList(
      sheet,
      [
        ["What moves the gain most, with the plan held as it is", WIDTHS.length - 3],
        ["This year's orders", 1, money(0)],
        ["The whole plan", 1, { bold: true, ...money(1) }],
        ["NPV then", 1, money(2)],
      ],
      worst.map(({ assumption }, at) => [assumption, ...rows[at]]),
    );
  const lesser = setbacks.slice(MOST_SETBACKS).filter(({ id }) => ALWAYS_ASKED.includes(id));
  const named = lesser.map(
    ({ assumption, change }) => `${boardFigure(request, -change)} if ${assumption.toLowerCase()}`,
  );
  if (named.length > 0) sheet.paragraph(`Other things move it less: it falls by ${named.join(", and by ")}.`);

  const devices = fittingsByShip(request, plan.installs).flatMap((own) => own.map(({ retrofit }) => retrofit));
  const low = plan.npv + atLowSavings;
  const downside = `With every saving ${lowSavingsInWords(devices)}, the whole plan ${low < 0 ? "loses" : "still gains"} ${boardSum(request, Math.abs(low))}.`;
  sheet.paragraph([claimsInWords(devices, provenance), ...(atLowSavings < 0 ? [downside] : [])].join(" "));
}

/** Notes has each in full, with its cell and its mend. */
export function addRemarks(sheet: SheetBuilder, request: PlanRequest, plan: Plan, provenance?: Provenance): void {
  const caveat = caveatOf(provenance);
  if (caveat) sheet.paragraph(caveat, { fill: COLOURS.paleAmber });
  const told = provenance ? caveatsInFull(provenance) : [];
  const warnings = [...refusalsInWords(request, plan), ...warningsOf(plan, provenance)].filter(
    (warning) => !told.includes(warning),
  );
  const more = (count: number): string => (count > MOST_NOTES ? ` Notes has ${count - MOST_NOTES} more.` : "");
  warnings.slice(0, MOST_NOTES).forEach((warning, at) => {
    const rest = at === MOST_NOTES - 1 ? more(warnings.length) : "";
    sheet.paragraph(forTheBoard(warning) + rest, { size: 10, fill: COLOURS.paleAmber });
  });
  for (const own of groupedBy(takenIn(provenance), ([kind]) => kind)) {
    const texts = own.slice(0, MOST_NOTES).map(([, text]) => forTheBoard(text));
    // Questions and their answers would run together in one paragraph.
    const lines = texts.some((text) => text.includes("?")) ? texts : [texts.join(" ")];
    lines.forEach((text, at) =>
      sheet.paragraph(`${own[0][0]}: ${text}${at === lines.length - 1 ? more(own.length) : ""}`, ASIDE),
    );
  }
  const quality = forTheBoard(qualityInWords(request, plan));
  sheet.paragraph(
    `On these figures, ${quality[0].toLowerCase()}${quality.slice(1)} Notes has every assumption.`,
    ASIDE,
  );
}
