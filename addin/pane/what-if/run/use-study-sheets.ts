import { useEffect, useRef, useState } from "preact/hooks";
import { groupedBy } from "../../../../shared/grouped";
import { inWorkbook } from "../../../office/host";
import { watchEdits } from "../../../office/read/read-workbook";
import { listSheets } from "../../../office/read/sheet-list";
import type { Inputs } from "../../inputs";
import { QUIET_MS, type Workbook } from "../../use-workbook";
import { type Staleness, stalenessOf } from "./study-stamp";

/** The sheets that one run of a study wrote. */
export interface StudySheets {
  readonly names: readonly string[];
  /** Absent for sheets that the command or an older pane wrote. */
  readonly date?: string;
  readonly staleness?: Staleness;
  /** The sheet that holds the plan that was checked. */
  readonly sourceId?: string;
}

async function listStudies(inputs: Inputs): Promise<StudySheets[]> {
  const sheets = (await inWorkbook(listSheets)).filter(({ mark }) => mark?.kind && mark.kind !== "plan");
  const studies: StudySheets[] = [];
  for (const own of groupedBy(sheets, ({ mark }) => `${mark!.kind} ${mark!.stamp?.date}`)) {
    const { kind, stamp } = own[0].mark!;
    const staleness = stamp && (await stalenessOf(kind!, stamp, inputs));
    studies.push({
      names: own.map(({ name }) => name),
      date: stamp?.date,
      staleness,
      sourceId: stamp?.source?.sheetId,
    });
  }
  return studies.sort((a, b) => (b.date ?? "").localeCompare(a.date ?? ""));
}

/** The studies in the workbook, newest first. They are followed only while `isWatched`. */
export function useStudySheets({ inputs, busy, isShown, task }: Workbook, isWatched: boolean): readonly StudySheets[] {
  const [studies, setStudies] = useState<readonly StudySheets[]>([]);
  const [edits, setEdits] = useState(0);
  const latest = useRef(studies);
  latest.current = studies;

  // An edit to a Plan sheet changes no input, so nothing else looks at it.
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    watchEdits((sheetId) => {
      if (!latest.current.some(({ sourceId }) => sourceId === sheetId)) return;
      clearTimeout(timer);
      timer = setTimeout(() => setEdits((count) => count + 1), QUIET_MS);
    }).catch(task.fail);
  }, []);

  useEffect(() => {
    if (!inputs || busy || !isShown || !isWatched) return;
    let isCurrent = true;
    // Nobody asked for this reading. If its failure lasts, the next button pressed reports it.
    listStudies(inputs).then(
      (found) => isCurrent && setStudies(found),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [inputs, busy, isShown, isWatched, edits]);
  return studies;
}
