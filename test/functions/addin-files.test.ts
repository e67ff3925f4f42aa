import { readFile } from "node:fs/promises";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { startHost } from "../../cli/host/server";

const host = await startHost({ appFolder: "dist/app", port: 0 });
afterAll(() => host.close());
afterEach(() => vi.unstubAllEnvs());

const get = (file: string) => fetch(`${host.origin}/api/addin/${file}`);
const allowed = (response: Response, directive: string) =>
  new RegExp(`${directive} ([^;]*)`).exec(response.headers.get("content-security-policy"))[1].split(" ");

test("the pane may load office.js from the address that it names, and from the former one", async () => {
  const response = await get("taskpane.html");
  const [, origin] = /src="(https:\/\/[^/]+)[^"]*office\.js"/.exec(await response.text());
  expect(origin).toBe("https://officeapis.public.onecdn.static.microsoft");
  for (const directive of ["script-src", "connect-src", "frame-src"])
    expect(allowed(response, directive)).toEqual(
      expect.arrayContaining([origin, "https://appsforoffice.microsoft.com"]),
    );
});

test("a setting adds sites that may frame the pane, and one that is no site is named", async () => {
  const usual = allowed(await get("taskpane.html"), "frame-ancestors");
  vi.stubEnv("BUBBLEPLAN_FRAME_ANCESTORS", "https://portal.example.com, https://*.sharepoint.us");
  expect(allowed(await get("taskpane.html"), "frame-ancestors")).toEqual([
    ...usual,
    "https://portal.example.com",
    "https://*.sharepoint.us",
  ]);
  vi.stubEnv("BUBBLEPLAN_FRAME_ANCESTORS", "https://portal.example.com; https://other.example.com");
  const refused = await get("taskpane.html");
  expect([refused.status, await refused.text()]).toEqual([503, expect.stringContaining("BUBBLEPLAN_FRAME_ANCESTORS")]);
});

test("each function's help, and the manifest's support link, lead to the help page", async () => {
  const page = await (await get("help.html")).text();
  const { functions } = await (await get("functions.json")).json();
  expect(functions.length).toBeGreaterThan(0);
  for (const { name, helpUrl } of functions) {
    expect(helpUrl).toBe(`${host.origin}/api/addin/help.html#${name}`);
    expect(page).toContain(`<section id="${name}">`);
  }
  expect(await readFile("dist/manifest.xml", "utf8")).toMatch(/<SupportUrl [^>]*\/api\/addin\/help\.html"/);
});

test.each([
  ["", "whoever runs Bubbleplan in your company"],
  ["it@example.com", '<a href="mailto:it@example.com">it@example.com</a>'],
  ["https://it.example.com/?a&b", '<a href="https://it.example.com/?a&#38;b">https://it.example.com/?a&#38;b</a>'],
  ["R&D <Oslo> on $&", "R&#38;D &#60;Oslo&#62; on $&#38;"],
])("the help page has a privacy statement, and shows the support contact %j", async (contact, shown) => {
  vi.stubEnv("BUBBLEPLAN_SUPPORT", contact);
  const page = await (await get("help.html")).text();
  expect(page).toContain(` ${shown}.`);
  expect(page).toContain('<h2 id="privacy">');
});
