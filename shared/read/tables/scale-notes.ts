import { quoted } from "../../words";
import { unitIn, wordsOf } from "../cells/units";
import { FIELDS } from "../fields/by-table";
import type { Table } from "../layout/table";
import { remarkAt } from "../remark";

const SCALE_IN_WORDS = /\b(thousands|millions)\b|\bin (thousand|million)\b|(?<![\d,.])['’]?000s?\b/i;

/** "In kNOK" and "USD m" do. An amount such as "a budget of $10m" or "10 MUSD" does not. */
function statesScale(text: string): boolean {
  const withoutAmounts = text.replace(/\bin (\S+) ?1[,. ]?000\b/i, "$1 k").replace(/\d[\d,.]* ?\S*/g, " ");
  const words = wordsOf(withoutAmounts);
  const pairs = words.map((_, index) => unitIn(words.slice(index, index + 2)).unit);
  return SCALE_IN_WORDS.test(text) || pairs.some(({ scale, currency }) => scale && currency);
}

/** A note such as "All costs in USD '000" does not say which columns it covers, so it is a question and not a unit. */
export function doubtScaleInNotes({ kind, notes, columns, faults }: Table): void {
  for (const { text, place } of notes.filter((note) => statesScale(note.text))) {
    const isOfMoney = /\b(costs?|money|budgets?)\b/i.test(text) || unitIn(wordsOf(text)).unit.currency !== undefined;
    const covers = isOfMoney ? ["money"] : ["money", "tonnes"];
    const scalable = columns.filter(({ key }) => key && covers.includes(FIELDS[kind][key].holds));
    if (scalable.length === 0 || scalable.some(({ heading }) => heading.unit.scale)) continue;
    const advice = `Put the scale in each heading that it covers, such as "${FIELDS[kind][scalable.at(-1)!.key!].label} (thousands)", or choose the unit under "Columns". If it covers none, reword it.`;
    return void faults.push(remarkAt(place, `${quoted(text)} speaks of a scale, but no heading does. ${advice}`));
  }
}
