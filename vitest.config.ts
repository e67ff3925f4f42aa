import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These need no build, browser or server. */
const PURE = ["test/shared/**/*.test.ts", "test/addin/**/*.test.ts"];
/** Of those, these search long or try every plan, and take most of the time. */
const THOROUGH = [
  "test/shared/solve/{fleet,limit-worth,packing,dynamic-programme,steady,trial,why}.test.ts",
  "test/shared/studies/{own-figures,risk,scenarios,sweep}.test.ts",
  "test/shared/rules/planning.test.ts",
  "test/shared/read/{account,round-trip}.test.ts",
];
const BROWSER = ["test/e2e/**/*.test.ts"];
/** The longest tours, which `npm test` leaves to `npm run test:slow`. */
const SLOW_BROWSER = [
  "test/e2e/{large,looks,own-files,report,what-if,three-years,emulated-api,emulated-functions}.test.ts",
];
const SLOW_OTHERS = ["test/service/{jobs,memory,recovery}.test.ts", "test/shared/solve/conflict.test.ts"];
/** The built app loads once in a process, and these set it up in their own ways. */
const OWN_APP = ["test/functions/**/*.test.ts", "test/e2e/real-service.test.ts"];
const UNPACK_BROWSER = "test/e2e/unpack-browser.ts";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One more than the cores, because browser and service tests spend part of their time waiting.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    // The files of a project share their processes, and so the loaded solver and the open playground.
    isolate: false,
    setupFiles: ["test/support/restore-globals.ts"],
    // A larger young heap spares most garbage collections.
    execArgv: ["--min-semi-space-size=32"],
    // The built app runs as Node loads it, which is also much quicker than through Vite.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      { name: "browser", include: BROWSER, exclude: [...OWN_APP, ...SLOW_BROWSER], globalSetup: UNPACK_BROWSER },
      { name: "slow browser", include: SLOW_BROWSER, globalSetup: UNPACK_BROWSER },
      { name: "slow others", include: SLOW_OTHERS },
      { name: "built", include: ["test/**/*.test.ts"], exclude: [...PURE, ...BROWSER, ...OWN_APP, ...SLOW_OTHERS] },
      { name: "own app", include: OWN_APP, isolate: true },
      { name: "thorough", include: THOROUGH },
      { name: "quick", include: PURE, exclude: [...THOROUGH, ...SLOW_OTHERS] },
    ].map((test) => ({ extends: true, test })),
  },
});
