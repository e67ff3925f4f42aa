import { cpus } from "node:os";
import { cost } from "./cost";
import { families, gaps, rivals } from "./coupled";
import { GROUPS_ASKED } from "./measure";
import { plain } from "./plain";
import { loan, long, owners, report, steady, tornado } from "./releases";
import { small, tight } from "./small";
import { studies } from "./studies";
import { trial } from "./trial";

// prettier-ignore
const GROUPS = { owners, long, loan, report, tornado, steady, trial, plain, rivals, small, gaps, families, tight, studies, cost };

const unknown = GROUPS_ASKED.find((name) => !(name in GROUPS));
if (unknown) throw new Error(`No group is called ${unknown}. Choose from ${Object.keys(GROUPS).join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of GROUPS_ASKED.length ? GROUPS_ASKED : Object.keys(GROUPS)) await GROUPS[name]();
