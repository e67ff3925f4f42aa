import type { JSX } from "preact";

/** What the pane shows when it has no Excel to work with, and why. */
export function OutsideExcel(): JSX.Element {
  if (typeof Office !== "undefined")
    return <p class="card">Bubbleplan works inside Excel. Choose Plan retrofits on Excel’s Home tab.</p>;
  const { host } = new URL(document.querySelector<HTMLScriptElement>('script[src$="office.js"]')!.src);
  return (
    <section class="remarks warning" role="alert">
      <h2>Bubbleplan cannot reach Excel</h2>
      <p>
        It needs office.js, a file of Microsoft’s, which did not load. If you are online, your company’s network may
        block it. Ask your IT department to allow this address:
      </p>
      <p style="overflow-wrap: anywhere">
        <b>{host}</b>
      </p>
      <p class="hint">It belongs to *.static.microsoft, which Microsoft 365 requires.</p>
      <div class="row">
        <button onClick={() => location.reload()}>Try again</button>
      </div>
    </section>
  );
}
