import { createHash, randomUUID } from "node:crypto";
import { manifestAt } from "../../shared/service/manifest";

// Office knows an add-in by its manifest's Id, and takes a changed manifest only with a higher Version. Both are kept
// in the app's settings, so that whoever deploys next, from whichever computer, gives the same ones.

type Settings = Readonly<Record<string, string>>;

const ID = /(?<=<Id>)[^<]+/;
const LAST_OF_VERSION = /\d+(?=<\/Version>)/;

type ManifestSettings = Readonly<Record<`BUBBLEPLAN_MANIFEST_${"ID" | "REVISION" | "HASH"}`, string>>;

/** `inUse` is absent for a new app. An app of release 0.1.0 has no such settings, and keeps the built manifest's Id. */
export function manifestSettings(built: string, inUse: Settings | undefined): ManifestSettings {
  const hash = createHash("sha256").update(manifestAt(built, "").replaceAll("\r", "")).digest("hex").slice(0, 16);
  const revision = Number(inUse?.BUBBLEPLAN_MANIFEST_REVISION) || 0;
  return {
    BUBBLEPLAN_MANIFEST_ID: inUse ? (inUse.BUBBLEPLAN_MANIFEST_ID ?? ID.exec(built)![0]) : randomUUID(),
    BUBBLEPLAN_MANIFEST_REVISION: String(revision + Number(hash !== inUse?.BUBBLEPLAN_MANIFEST_HASH)),
    BUBBLEPLAN_MANIFEST_HASH: hash,
  };
}

export function deployedManifest(built: string, origin: string, settings: ManifestSettings): string {
  return manifestAt(built, origin)
    .replace(ID, settings.BUBBLEPLAN_MANIFEST_ID)
    .replace(LAST_OF_VERSION, settings.BUBBLEPLAN_MANIFEST_REVISION);
}
