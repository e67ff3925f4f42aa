import { FUNCTIONS_METADATA } from "../../addin/functions/signatures";
import { program } from "../../cli/program";
import { openApiDocument } from "../../functions/http/openapi";
import { parseRequest } from "../../shared/contract/parse-request";
import { columnChoices } from "../../shared/read/fields/mapping";
import { ciiSpill } from "../../shared/report/sheets/cii-sheet";
import { ordersSpill } from "../../shared/report/sheets/orders-sheet";
import { cashSpill, notesSpill, planSpill, whySpill } from "../../shared/report/spills";
import { riskSpill } from "../../shared/studies/risk/report";
import { sweepSpill } from "../../shared/studies/sweep/report";
import { parseTask } from "../../shared/studies/tasks";
import { run } from "../support/studies";

// What programs and workbooks can rely on, one fact a line. A later release may add lines, and never drop one.

function fieldsOf(schema, path) {
  return [
    ...(schema.type ? [`${path}: ${schema.type}`] : []),
    ...(schema.enum ?? []).map((value) => `${path} = ${value}`),
    ...(schema.default === undefined ? [] : [`${path} defaults to ${schema.default}`]),
    ...(schema.anyOf ?? []).flatMap((each) => fieldsOf(each, path)),
    ...(schema.items ? fieldsOf(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, each]) => [
      ...fieldsOf(each, `${path}.${name}`),
      // A caller may go on leaving a request's field out, and may go on counting on an answer's.
      ...(/^\w+Request/.test(path) === !schema.required?.includes(name)
        ? [`${path}.${name} is ${schema.required?.includes(name) ? "always there" : "optional"}`]
        : []),
    ]),
  ];
}

function api() {
  const { paths, components } = JSON.parse(JSON.stringify(openApiDocument()));
  return [
    ...Object.entries(paths).flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method} ${path}`)),
    ...Object.entries(components.schemas).flatMap(([name, schema]) => fieldsOf(schema, name)),
  ];
}

function commands(command, path) {
  return [
    [path, ...command.registeredArguments.map((argument) => `<${argument.name()}>`)].join(" "),
    ...command.options.map(({ long, required }) => `${path} ${long}${required ? " <value>" : ""}`),
    ...command.commands.flatMap((each) => commands(each, `${path} ${each.name()}`)),
  ];
}

function formulaArguments() {
  const { functions } = FUNCTIONS_METADATA;
  return functions.flatMap(({ id, parameters }) =>
    parameters.map(({ name, optional }, index) => `${id} argument ${index + 1}: ${name}${optional ? "?" : ""}`),
  );
}

function formulaColumns() {
  const devices = ["Air lubrication", "Duct"].map((technology) => ({ technology, saving: 0.05, upfrontCost: 1000 }));
  const request = parseRequest({
    years: [2027, 2028].map((year) => ({ year, fuelPrice: 600 })),
    ships: [{ name: "Aurora", fuelTonnes: 9000, retrofits: devices }],
  });
  const plan = run("plan", request);
  const sweep = parseTask("sweep", { request, vary: [{ parameter: "fuelPrice", values: [500, 600] }] });
  const risk = riskSpill(run("risk", { request, futures: 100 }));
  const notes = notesSpill(request, plan);
  const headings = {
    BUBBLEPLAN: planSpill(request, plan)[0],
    BUBBLECASH: cashSpill(request, plan)[0],
    BUBBLEORDERS: ordersSpill(request, plan)[0],
    BUBBLEWHY: whySpill(request, plan)[0],
    BUBBLECII: ciiSpill(request, plan)[0],
    BUBBLENOTES: notes[0],
    BUBBLESWEEP: sweepSpill(sweep, run("sweep", sweep))[0],
    BUBBLERISK: risk[0],
  };
  return [
    ...Object.entries(headings).flatMap(([id, row]) => row.map((text, index) => `${id} column ${index + 1}: ${text}`)),
    ...risk.map(([label], index) => `BUBBLERISK row ${index + 1}: ${label}`),
    ...notes.map(([topic]) => `BUBBLENOTES topic: ${topic}`),
  ];
}

const headings = () =>
  ["fleet", "prices", "technologies"].flatMap((kind) =>
    columnChoices(kind).flatMap(({ label, units }) => ["", ...units].map((unit) => `${kind}: ${label} ${unit}`.trim())),
  );

export async function publicSurface() {
  const lines = [api(), commands(await program(), "bubbleplan"), formulaArguments(), formulaColumns(), headings()];
  return [...new Set(lines.flat())];
}
