import type { BuildOptions } from "esbuild";

/**
 * Excel for Mac runs an add-in in the system's own Safari engine, which only a new macOS renews.
 * esbuild holds the syntax to this floor, and `lib` in tsconfig.json with addin/array-methods.ts the built-ins.
 */
export const BROWSER_FLOOR = {
  target: ["safari15.4", "chrome105", "edge105", "firefox121"],
  // esbuild counts \p{…} as supported only with the newest Unicode tables. Letters and currency signs are far older.
  supported: { "regexp-unicode-property-escapes": true },
  // esbuild would otherwise put off a pattern's syntax error until the pattern is used.
  logOverride: { "unsupported-regexp": "error" },
} satisfies BuildOptions;

/** esbuild cannot see into a pattern that is put together from strings. */
export function refuseLookbehind(script: string): void {
  const found = /\(\?<[=!].{0,40}/.exec(script);
  if (found) throw new Error(`Safari before 16.4 cannot read a lookbehind, as in ${found[0]}`);
}
