import { useEffect, useRef, useState } from "preact/hooks";
import { groupedBy } from "../../../shared/grouped";
import type { ReportMark, StudyStamp } from "../../../shared/sheets/report-mark";
import { inWorkbook } from "../../office/host";
import { watchEdits } from "../../office/read/read-workbook";
import { listSheets } from "../../office/read/sheet-list";
import type { Inputs } from "../inputs";
import { QUIET_MS, type Workbook } from "../use-workbook";
import { type Basis, type Present, presentOf, type Staleness, stalenessOf } from "./staleness";

/** The sheets that one run of a study wrote. */
export interface StudySheets {
  readonly names: readonly string[];
  /** Absent for sheets that the command or an older pane wrote. */
  readonly stamp?: StudyStamp;
}

/** What the workbook holds of Bubbleplan's answers, and whether each is current. */
export interface Reports {
  /** Newest first. */
  readonly studies: readonly StudySheets[];
  readonly hasSheet: (name: string) => boolean;
  readonly stalenessOf: (basis?: Basis) => Staleness | undefined;
  /** Looks at once, as after writing a report. */
  readonly refresh: (inputs: Inputs) => Promise<void>;
}

interface Seen extends Pick<Reports, "studies"> {
  readonly fingerprint?: string;
  readonly names: readonly string[];
  readonly present: Present;
}

function studiesAmong(sheets: readonly { name: string; mark?: ReportMark }[]): StudySheets[] {
  const marked = sheets.filter(({ mark }) => mark?.kind && mark.kind !== "plan");
  return groupedBy(marked, ({ mark }) => `${mark!.kind} ${mark!.stamp?.date}`)
    .map((own) => ({ names: own.map(({ name }) => name), stamp: own[0].mark!.stamp }))
    .sort((a, b) => (b.stamp?.date ?? "").localeCompare(a.stamp?.date ?? ""));
}

async function look(inputs: Inputs): Promise<Seen> {
  const sheets = await inWorkbook(listSheets);
  const studies = studiesAmong(sheets);
  const present = await presentOf(
    inputs,
    studies.flatMap(({ stamp }) => stamp ?? []),
  );
  return { fingerprint: inputs.fingerprint, names: sheets.map(({ name }) => name), studies, present };
}

export function useReports({ inputs, busy, isShown, task }: Workbook): Reports {
  const [seen, setSeen] = useState<Seen>();
  const [edits, setEdits] = useState(0);
  const { current: latest } = useRef({ looks: 0, studies: [] as readonly StudySheets[] });

  async function refresh(fresh: Inputs): Promise<void> {
    const turn = ++latest.looks;
    const found = await look(fresh);
    if (turn !== latest.looks) return;
    latest.studies = found.studies;
    setSeen(found);
  }

  // An edit to a Plan sheet changes no input, so nothing else looks at it.
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    watchEdits((sheetId) => {
      if (!latest.studies.some(({ stamp }) => stamp?.source?.sheetId === sheetId)) return;
      clearTimeout(timer);
      timer = setTimeout(() => setEdits((count) => count + 1), QUIET_MS);
    }).catch(task.fail);
  }, []);

  useEffect(() => {
    // Nobody asked for this reading. If its failure lasts, the next button pressed reports it.
    if (inputs && !busy && isShown) refresh(inputs).catch(() => undefined);
  }, [inputs, busy, isShown, edits]);

  // What was seen of other inputs vouches for nothing.
  const present: Present =
    seen && seen.fingerprint === inputs?.fingerprint
      ? seen.present
      : { inputs: inputs?.fingerprint ? [inputs.fingerprint] : [], plans: new Map() };
  return {
    studies: seen?.studies ?? [],
    hasSheet: (name) => !seen || seen.names.includes(name),
    stalenessOf: (basis) => inputs && basis && stalenessOf(basis, present),
    refresh,
  };
}
