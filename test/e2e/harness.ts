import type { Dialog, Frame, Page } from "playwright-core";
import type { Driver } from "../../playground/page/driver";
import type { Blank } from "../../playground/page/function-arguments";
import { type HostOptions, startHost } from "../../cli/host/server";
import { servePlayground } from "../../playground/server/serve";
import { launchBrowser } from "./browser";

type Remote<T> = { [K in keyof T]: T[K] extends (...a: infer A) => infer R ? (...a: A) => Promise<Awaited<R>> : never };

export interface Playground extends Remote<Driver> {
  readonly page: Page;
  readonly pane: Frame;
  readonly origin: string;
  /** Types into a cell with the keyboard and presses Enter. Its result comes later: use `expect.poll`. */
  typeFormula(sheet: string, address: string, formula: string): Promise<void>;
  /** Presses a button of the pane, and waits until the pane is idle again. */
  press(button: string): Promise<void>;
  reloadPane(): Promise<void>;
  /** Opens a file as a user does, who agrees to lose what is unsaved. */
  openFile(name: string, buffer: Buffer): Promise<void>;
  /** Returns to how the playground opened, for a fraction of the cost of loading the grid again. */
  reset(): Promise<void>;
  stopServer(): Promise<void>;
  startServer(): Promise<void>;
  close(): Promise<void>;
}

export interface PlaygroundOptions {
  /** What worksheet functions receive for a blank cell. */
  readonly blanks?: Blank;
  /** Runs before the page loads, for instance to add routes. */
  readonly prepare?: (page: Page) => Promise<unknown>;
  /** Leaves the grid a few cells to paint and no menus, which is far quicker where nobody looks at it. */
  readonly hasSmallGrid?: boolean;
  /** For a server with keys and jobs. */
  readonly service?: Pick<HostOptions, "storage" | "requireKeys">;
}

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
/** On a shared machine, the largest fleet takes longer than Playwright's own 30 s. */
export const BUSY_MS = 100_000;

/** Opens an empty workbook beside the built add-in, with a server and a browser of its own. Needs `npm run build`. */
export async function openPlayground(options: PlaygroundOptions = {}): Promise<Playground> {
  const { blanks = null, prepare, service, hasSmallGrid } = options;
  const serve = (port: number) => startHost({ appFolder: "dist/app", port, fallback: servePlayground, ...service });
  let server: Awaited<ReturnType<typeof serve>> | undefined = await serve(0);
  const { origin } = server;
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });

  async function stopServer() {
    await server?.close();
    server = undefined;
  }

  async function close() {
    await browser.close();
    await stopServer();
  }

  async function startServer() {
    server ??= await serve(Number(new URL(origin).port));
  }

  const remote =
    (method: keyof Driver) =>
    (...parameters: unknown[]) =>
      // As one string, because Playwright's own serialisation is slow for thousands of rows.
      page.evaluate(`playground.${method}(...${JSON.stringify(parameters.filter((each) => each !== undefined))})`);

  try {
    await page.context().route(
      ({ hostname }) => !LOOPBACK.includes(hostname),
      (route) => route.abort(),
    );
    await prepare?.(page);
    const blank = blanks === null ? "null" : blanks === 0 ? "zero" : "empty";
    await page.goto(`${origin}/playground/?blanks=${blank}${hasSmallGrid ? "&no-menus" : ""}`);
    if (hasSmallGrid) await page.addStyleTag({ content: "#grid { width: 400px; max-height: 200px }" });
    const pane = page.frame("pane")!;
    await officeIsReady(pane);
    const methods = (await page.evaluate("Object.keys(playground)")) as (keyof Driver)[];
    const driver = Object.fromEntries(methods.map((method) => [method, remote(method)])) as Remote<Driver>;

    return {
      ...driver,
      page,
      pane,
      origin,
      async typeFormula(sheet, address, formula) {
        await page.waitForFunction("playground.takesKeys()");
        // A click takes the keyboard back from the pane.
        await page.locator("#grid").click();
        await driver.select(sheet, address);
        await page.keyboard.type(formula[0]);
        await page.waitForFunction("playground.isEditing()");
        await page.keyboard.type(formula.slice(1), { delay: 10 });
        await page.keyboard.press("Enter");
      },
      async press(name) {
        await pane.getByRole("button", { name, exact: true }).click();
        await pane.waitForFunction("document.querySelector('progress') === null", null, { timeout: BUSY_MS });
      },
      async reloadPane() {
        await pane.goto(pane.url());
        await officeIsReady(pane);
      },
      async openFile(name, buffer) {
        const agree = (dialog: Dialog) => void dialog.accept();
        page.on("dialog", agree);
        await page.locator("#file").setInputFiles({ name, mimeType: "", buffer });
        await page.locator("#notice:not(:has-text('Opening'))").filter({ hasText: name }).waitFor();
        page.off("dialog", agree);
      },
      async reset() {
        // The add-in goes first, so that nothing it had begun reaches the new workbook.
        await pane.goto("about:blank");
        await page.unrouteAll({ behavior: "ignoreErrors" });
        await page.emulateMedia({ colorScheme: "light", forcedColors: "none" });
        await driver.resetWorkbook();
        await driver.sendBlanksAs(blanks);
        await page.evaluate(`localStorage.clear();
          for (const resized of [document.body, document.querySelector("iframe")]) resized.removeAttribute("style")`);
        await startServer();
        await prepare?.(page);
        await pane.goto(`${origin}/playground/pane.html`);
        await officeIsReady(pane);
      },
      stopServer,
      startServer,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function officeIsReady(pane: Frame): Promise<void> {
  await pane.waitForFunction("window.Office?.onReady !== undefined");
  await pane.evaluate("Office.onReady().then(() => undefined)");
}
