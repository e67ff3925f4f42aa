import { runTask } from "../../shared/studies/run-task";
import { parseTask } from "../../shared/studies/tasks";
import { coupledFleet } from "../bench/fleets";
import { highs } from "./solver";

export const run = (kind, body, hooks?) => runTask(highs, kind, parseTask(kind, body), hooks);
export const COUPLED = coupledFleet({ ships: 8, years: 12, technologies: 3, seed: 3 });
export const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);
