import { useEffect, useRef } from "preact/hooks";
import { chosenSettings } from "../../../shared/choices/chosen-settings";
import { recalculateFormulas } from "../../office/recalculate";
import { QUIET_MS, type Workbook } from "../use-workbook";

/** Keeps the formulas in step with the settings and answers given in the pane. */
export function useRecalculation({ choices, areAdopted, task }: Workbook): void {
  const settings = JSON.stringify([chosenSettings(choices), choices.dates1904, choices.mapping]);
  const seen = useRef(settings);
  useEffect(() => {
    if (settings === seen.current) return;
    seen.current = settings;
    // The co-author's Excel has recalculated, and to do so here would clear this planner's undo.
    if (areAdopted) return;
    const timer = setTimeout(() => void recalculateFormulas().catch(task.fail), QUIET_MS);
    return () => clearTimeout(timer);
  }, [settings]);
}
