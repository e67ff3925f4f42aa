import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { FUNCTIONS_METADATA, FURTHER_RANGES } from "../../addin/functions/signatures";
import { deployedManifest, manifestSettings } from "../../scripts/azure/manifest";
import { manifestFaults } from "../../scripts/check-manifest";

const manifest = await readFile("manifest.xml", "utf8");
const served = manifest.match(/https:\/\/localhost[^"]*/g);
const folder = await mkdtemp(join(tmpdir(), "bubbleplan-manifest-"));
afterAll(() => rm(folder, { recursive: true }));

async function faultsOf(xml) {
  const path = join(folder, "manifest.xml");
  await writeFile(path, xml);
  return manifestFaults(path, served);
}

test("the manifest passes its checks", async () => {
  expect(await faultsOf(manifest)).toEqual([]);
});

test.each([
  ["GUID", /<Id>./, "<Id>"],
  ["Version", "1.0.0.0", "0.1.0"],
  ["Permissions", "ReadWriteDocument", "ReadDocument"],
  ["shared runtime", '"long"', '"short"'],
  ["Namespace", "</Metadata>", '</Metadata><Namespace resid="Name"/>'],
  ["Button.Tip is not defined", ' id="Button.Tip"', ' id="Tip"'],
  ["longer than 32", /Button\.Tip/g, "x".repeat(33)],
  ["does not serve", "icon-16.png", "icon-17.png"],
])("a broken manifest is caught: %s", async (fault, from, to) => {
  expect(await faultsOf(manifest.replace(from, to))).toEqual([expect.stringContaining(fault)]);
});

function deployed(built, inUse) {
  const settings = manifestSettings(built, inUse);
  const [, id, version] = /<Id>(.*)<\/Id>\s*<Version>(.*)</.exec(
    deployedManifest(built, "https://a.example", settings),
  );
  return { settings, id, version };
}

test("each deployment has its own Id, and a Version that rises only when the manifest changes", () => {
  const [first, other] = [deployed(manifest), deployed(manifest)];
  expect(new Set([first.id, other.id, /<Id>(.*)</.exec(manifest)[1]]).size).toBe(3);
  const rebuilt = manifest.replaceAll("localhost:7071", "other.example").replaceAll("\n", "\r\n");
  expect(deployed(rebuilt, first.settings)).toEqual({ ...first, version: "1.0.0.1" });
  const changed = deployed(manifest.replace("Plan retrofits", "Plan"), first.settings);
  expect(changed).toMatchObject({ id: first.id, version: "1.0.0.2" });
  expect(deployed(manifest, changed.settings)).toMatchObject({ id: first.id, version: "1.0.0.3" });
});

test("a deployment of release 0.1.0 keeps the Id that it has, for good", () => {
  const updated = deployed(manifest, { BUBBLEPLAN_MEMORY_MB: "2048" });
  expect(updated).toMatchObject({ id: "d275f505-9e51-44ec-8996-eeda8ee2b259", version: "1.0.0.1" });
  expect(deployed(manifest, updated.settings)).toEqual(updated);
});

test("malformed XML is refused", async () => {
  await expect(faultsOf(manifest.replace("</Hosts>", ""))).rejects.toThrow("Unable to parse");
});

test("every worksheet function can be cancelled, takes error cells and explains its arguments", () => {
  const { functions, allowErrorForDataTypeAny } = FUNCTIONS_METADATA;
  expect(allowErrorForDataTypeAny).toBe(true);
  const common = "fleet, prices, [rate], [technologies], [settings]";
  const signatures = {
    ...Object.fromEntries(
      ["PLAN", "NPV", "CASH", "ORDERS", "WHY", "CII", "NOTES"].map((name) => [`BUBBLE${name}`, `${common}, [changes]`]),
    ),
    BUBBLESWEEP:
      "fleet, prices, parameter, values, [parameter2], [values2], [rate], [technologies], [settings], [changes]",
    BUBBLERISK: `${common}, [fuelVolatility], [carbonVolatility], [savingSpread], [seed], [changes]`,
  };
  expect(functions.map(({ name }) => name)).toEqual(Object.keys(signatures));
  for (const { name, description, options, parameters } of functions) {
    expect(options.cancelable).toBe(true);
    expect(parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")).toBe(
      `${signatures[name]}, [${FURTHER_RANGES.join("], [")}]`,
    );
    for (const help of [description, ...parameters.map((parameter) => parameter.description)])
      expect(help).toMatch(/\w\.$|%\.$/);
  }
});
