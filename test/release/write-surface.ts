import { writeFileSync } from "node:fs";
import { publicSurface } from "./surface";

// Run once at each release, with its commit: npx tsx test/release/write-surface.ts 5c6c2f8
writeFileSync(`test/release/${process.argv[2]}/surface.txt`, `${(await publicSurface()).join("\n")}\n`, { flag: "wx" });
