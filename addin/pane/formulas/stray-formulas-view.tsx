import type { JSX } from "preact";
import { cellAddress, overlap } from "../../../shared/sheets/grid";
import { replaceFormulas } from "../../office/draw/write-formula";
import { WorkbookError } from "../../office/host";
import { Button } from "../controls/button";
import { RemarkList } from "../remark-list";
import type { Workbook } from "../use-workbook";
import type { StrayFormula } from "./astray";
import { formulaText } from "./formula-text";
import { allIn } from "./references";

const labelOf = ({ sheet, area }: StrayFormula): string => `${sheet}!${cellAddress(area.row, area.column)}`;

/** Says which inserted formulas no longer give the pane's number, and points them at all that the pane reads. */
export function StrayFormulas({ workbook }: { workbook: Workbook }): JSX.Element | null {
  const { inputs, task, busy, read, goTo } = workbook;
  const astray = inputs?.astray ?? [];
  const isOne = astray.length === 1;

  function mend(): void {
    task.start({ label: "Mending the formulas…" }, async (signal) => {
      const { astray: formulas, references } = await read(signal);
      const within = formulas.find(({ sheet, area }) =>
        allIn(references).some((range) => range.sheet === sheet && overlap(range.area, area)),
      );
      if (within)
        throw new WorkbookError(`${labelOf(within)} lies among the cells that it must read. Move it, then try again.`);
      await replaceFormulas(formulas.map((each) => ({ ...each, text: formulaText(each.call, references) })));
      const left = (await read(signal)).astray.at(0);
      if (left)
        throw new WorkbookError(
          `${labelOf(left)} still differs, since a formula sees values alone. Rely on the report, or write out in the cells what their formats show.`,
        );
    });
  }

  const remarks = astray.map((formula) => {
    const { sheet, area, call } = formula;
    const place = { sheet, address: cellAddress(area.row, area.column), label: labelOf(formula) };
    return { place, text: `${call.name} in ${place.label}` };
  });
  return (
    <RemarkList
      tone="warning"
      title={
        isOne ? "A formula no longer agrees with the pane" : `${astray.length} formulas no longer agree with the pane`
      }
      remarks={remarks}
      onGoTo={goTo}
    >
      <p>{isOne ? "It does" : "They do"} not read all that the plan now rests on.</p>
      <Button class="mend" disabled={busy} onClick={mend}>
        {isOne ? "Mend the formula" : "Mend the formulas"}
      </Button>
    </RemarkList>
  );
}
