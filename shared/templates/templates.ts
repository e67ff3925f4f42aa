import type { SheetLayout } from "../report/layout/layout";
import { fleetExample } from "./fleet-example";
import { paperExample } from "./paper-example";

export interface Template {
  readonly title: string;
  readonly about: string;
  readonly sheets: () => SheetLayout[];
}

/** The keys name the files in examples/, and are the choices of `bubbleplan init --template`. */
export const TEMPLATES = {
  fleet: {
    title: "Example fleet",
    about: "25 ships and 4 devices, with dockings, charters, a budget and a carbon price.",
    sheets: fleetExample,
  },
  paper: {
    title: "The paper's example",
    about: "10 like ships and air lubrication alone, with no limits.",
    sheets: paperExample,
  },
} as const satisfies Record<string, Template>;
