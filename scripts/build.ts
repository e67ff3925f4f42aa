import { buildAddin } from "./build-addin";
import { buildCommand, buildFunctionApp } from "./build-app";
import { buildPlayground } from "../playground/build";

/** Where the manifest says that the add-in is served. */
const origin = process.env.BUBBLEPLAN_ORIGIN ?? "https://localhost:7071";

await Promise.all([buildFunctionApp(), buildCommand(), buildAddin(origin), buildPlayground()]);
