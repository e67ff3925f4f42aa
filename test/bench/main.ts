import { cpus } from "node:os";
import { cost } from "./cost";
import { families, gaps, rivals } from "./coupled";
import { plain } from "./plain";
import { owners, small, tight } from "./small";
import { studies } from "./studies";

const SECTIONS = { plain, rivals, gaps, families, small, tight, owners, studies, cost };

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in SECTIONS));
if (unknown.length)
  throw new Error(`No section is called ${unknown[0]}. Choose from ${Object.keys(SECTIONS).join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked.length ? asked : Object.keys(SECTIONS)) await SECTIONS[name]();
