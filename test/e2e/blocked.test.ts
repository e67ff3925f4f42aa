import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "./browser";

test("where office.js is blocked, the pane names the address to allow", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 340, height: 480 } });
  const blocked = [];
  await page.route("**/*", async (route) => {
    const { hostname, pathname } = new URL(route.request().url());
    if (hostname === "127.0.0.1") return route.fulfill({ path: `dist/app${pathname}` });
    blocked.push(hostname);
    return route.abort();
  });
  await page.goto("http://127.0.0.1/addin/taskpane.html");
  const shown = await page.getByRole("alert").innerText();
  expect(blocked).toHaveLength(1);
  expect(shown).toContain(blocked[0]);
});
