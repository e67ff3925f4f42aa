// Imports run one way. Each list is lowest first, and a layer imports only from itself and those before it.
const SHARED = [
  ["words.ts", "discounting.ts", "random.ts", "grouped.ts", "sheets/"],
  ["rules/"],
  ["contract/"],
  ["audit/", "highs/"],
  ["paper/"],
  ["solve/"],
  ["read/"],
  ["report/", "choices/"],
  ["templates/"],
  ["studies/", "next-year/", "bridge/"],
  ["service/"],
];
const TOP_FILES = "[^/]+$";
const SOLVE = [
  ["params.ts"],
  ["ship/"],
  ["subproblem/"],
  ["fleet/"],
  ["relax/"],
  ["improve/", "prove/"],
  [`(?!params.ts)${TOP_FILES}`, "explain/"],
  ["trial/"],
];
const READ = [["cells/"], ["wording/"], ["fields/"], ["layout/"], ["facts/"], ["meaning/"], ["tables/"]];

const within = (folder, parts) => `^${folder}(${parts.flat().join("|")})`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** A folder that is not listed may import nothing and be imported by nothing, so that none escapes the order. */
function oneWay(folder, layers) {
  const unlisted = { path: `^${folder}`, pathNot: within(folder, [layers.flat(), TOP_FILES]) };
  return [
    ...layers.slice(0, -1).map((layer, index) => {
      const above = layers.slice(index + 1);
      return forbid("imports-a-higher-layer", { path: within(folder, layer) }, { path: within(folder, above) });
    }),
    forbid("has-no-layer", unlisted, {}),
    forbid("has-no-layer", {}, unlisted),
  ];
}

const mayOnlyImport = (name, folder, parts) =>
  forbid(name, { path: `^shared/${folder}` }, { path: "^shared/", pathNot: within("shared/", [folder, ...parts]) });

export default {
  forbidden: [
    // Excel's own objects refer to each other, so their emulation does too.
    forbid("import-circle", {}, { circular: true, via: { pathNot: "^playground/page/excel/" } }),
    forbid("hosts-meet-only-in-shared", { path: "^addin/" }, { path: "^functions/" }),
    ...oneWay("shared/", SHARED),
    ...oneWay("shared/solve/", SOLVE),
    ...oneWay("shared/read/", READ),
    ...oneWay("shared/report/", [["layout/"], ["figures/"], ["sheets/"], [TOP_FILES]]),
    forbid("has-no-layer", {}, { path: within("shared/", [TOP_FILES]), pathNot: within("shared/", SHARED) }),
    mayOnlyImport("reading-needs-only-the-contract", "read/", SHARED.slice(0, 3)),
    mayOnlyImport("audit-stands-apart-from-the-solver", "audit/", ["contract/", "rules/", "words.ts"]),
    forbid("audit-stands-apart-from-the-solver", { path: "^shared/audit/" }, { path: "(^|node_modules/)highs(/|$)" }),
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
  },
};
