import { writeFileSync } from "node:fs";
import { version } from "../../package.json";
import { publicSurface } from "./surface";

// Run once at each release: npx tsx test/release/write-surface.ts
writeFileSync(`test/release/${version}/surface.txt`, `${(await publicSurface()).join("\n")}\n`, { flag: "wx" });
