import { listed, quoted } from "../../../shared/words";
import type { ExcelDocument } from "../excel/document";
import { onEdit } from "../excel/edits";
import { type Baseline, baselineOf, changesSince } from "./changes";
import { guardFileSheets } from "./guard";
import { loadSheet, loadWorkbook } from "./load";
import { FILE_ROUTES, type OpenedFile } from "./transfer";

interface Original {
  readonly name: string;
  readonly bytes: ArrayBuffer;
  readonly baseline: Baseline;
}

const NEW_NAME = "Bubbleplan.xlsx";

/** Makes Open and Save work. `restartPane` runs `change` while no add-in is loaded. */
export function connectFileBar(
  excel: ExcelDocument,
  restartPane: (change: () => Promise<void>) => Promise<void>,
): void {
  const picker = document.querySelector<HTMLInputElement>("#file")!;
  const notice = document.querySelector<HTMLElement>("#notice")!;
  let original: Original | undefined;
  let [isUnsaved, isBusy] = [false, false];

  function say(text: string, tone = ""): void {
    notice.textContent = text;
    notice.className = tone;
  }

  function perform(label: string, work: () => Promise<void>): void {
    if (isBusy) return;
    isBusy = true;
    say(label);
    work()
      .catch((error: unknown) => say((error as Error).message, "fault"))
      .finally(() => (isBusy = false));
  }

  async function open(files: readonly File[]): Promise<void> {
    const read = [];
    for (const file of files) {
      const answer = await post(FILE_ROUTES.open, file.name, file, `Cannot open ${file.name}`);
      read.push({ file, ...((await answer.json()) as OpenedFile) });
    }
    const [book, ...more] = read.filter(({ workbook }) => workbook);
    if (more.length > 0) throw new Error("Open one workbook at a time. CSV files can be added to it.");
    if (book && isUnsaved && !confirm(`Open ${book.file.name}, and lose the changes that you have not saved?`))
      return say("");
    const lists = read.filter(({ workbook }) => !workbook);
    const said: string[] = [];
    await restartPane(async () => {
      if (book) {
        const bytes = await book.file.arrayBuffer();
        await loadWorkbook(excel, book.sheets, book.workbook!);
        original = { name: book.file.name, bytes, baseline: baselineOf(excel) };
        said.push(
          `Opened ${book.file.name}. Any charts and conditional formats that it came with stay in the file, unseen here.`,
        );
      }
      const names = lists.map(({ sheets }) => quoted(loadSheet(excel, sheets[0])));
      if (names.length > 0) said.push(`Added the ${names.length > 1 ? "sheets" : "sheet"} ${listed(names)}.`);
    });
    isUnsaved = lists.length > 0;
    const reason = book?.workbook?.cannotSave;
    if (reason) say(`Opened ${book.file.name}, but it cannot be saved from here: ${reason}`, "fault");
    else say(said.join(" "));
  }

  async function save(): Promise<void> {
    if (excel.grid.isCellEditing()) await excel.grid.endEditingAsync(true);
    const from = excel.options.has("fromFile") ? original : undefined;
    const name = from ? savedName(from.name) : NEW_NAME;
    const body = new Blob([JSON.stringify(changesSince(from?.baseline ?? new Map(), excel)), "\n", from?.bytes ?? ""]);
    const answer = await post(FILE_ROUTES.save, name, body, `Cannot save ${name}`);
    const link = Object.assign(document.createElement("a"), {
      download: name,
      href: URL.createObjectURL(await answer.blob()),
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    isUnsaved = false;
    say(`Saved ${name} among your downloads.`);
  }

  document.querySelector("#open")!.addEventListener("click", () => picker.click());
  document.querySelector("#save")!.addEventListener("click", () => perform("Saving…", save));
  picker.addEventListener("change", () => {
    const files = [...picker.files!];
    // Choosing the same file again must count as a change.
    picker.value = "";
    if (files.length > 0) perform("Opening…", () => open(files));
  });
  onEdit(excel, () => (isUnsaved = true));
  guardFileSheets(excel, (reason) => say(reason, "fault"));
}

/** Never the name of the visitor's own file, which the browser might replace. */
const savedName = (name: string): string =>
  `${name.replace(/( planned)?\.\w+$/, "")} planned${/\.xlsm$/i.test(name) ? ".xlsm" : ".xlsx"}`;

async function post(route: string, name: string, body: Blob, failure: string): Promise<Response> {
  const answer = await fetch(`${route}?name=${encodeURIComponent(name)}`, { method: "POST", body }).catch(() => {
    throw new Error(`${failure}: the playground’s server does not answer. Start it again with npm start.`);
  });
  if (answer.ok) return answer;
  throw new Error(
    `${failure}: ${answer.status === 422 ? await answer.text() : "the playground’s server failed. Its terminal says why."}`,
  );
}
