import { flowAt, YARD_VISIT } from "../fleet/flows";
import { DETERMINISTIC, type Oracle } from "../fleet/oracle";
import type { Problem } from "../fleet/problem";
import type { ShipOptions } from "../ship/ship-options";
import { MULTIPLIERS_A_YEAR, type Terms } from "../subproblem/terms";
import { Workspace } from "../subproblem/workspace";
import type { Subproblem } from "../subproblem/subproblem";
import type { ScenarioTree } from "./scenario-tree";
import { bestTreeSchedule, visitNearBestTrees } from "./tree-schedule";

/** For one group of ships: the place of the device on trial among its own, and the years in which that is a pilot. */
export interface PilotChances {
  readonly device: number;
  readonly years: readonly number[];
}

/** A ship as the master and the multipliers see it, with its tables by node. */
interface TreeShip extends ShipOptions {
  readonly outcomes: readonly ShipOptions[];
  readonly pilots: PilotChances | undefined;
}

function treeShipOf(tree: ScenarioTree, outcomes: readonly ShipOptions[], pilots: PilotChances | undefined): TreeShip {
  const byNode = <Entry>(table: (ship: ShipOptions) => readonly Entry[], otherwise: Entry): Entry[] =>
    tree.byNode(outcomes.map(table), otherwise);
  return {
    ...outcomes[0],
    open: byNode(({ open }) => open, 0),
    due: byNode(({ due }) => due, 0),
    visitCost: byNode(({ visitCost }) => visitCost, 0),
    fitCost: byNode(({ fitCost }) => fitCost, []),
    bill: byNode(({ bill }) => bill, 0),
    co2: byNode(({ co2 }) => co2, 0),
    outcomes,
    pilots,
  };
}

/** The terms of the nodes from `first` on. */
function termsFrom({ cash, co2, spend, slot, room, multipliers }: Terms, first: number): Terms {
  return {
    cash: cash.subarray(first),
    co2: co2.subarray(first),
    spend: spend.subarray(first),
    slot: slot.subarray(first),
    room: { money: room.money.subarray(first), slots: room.slots.subarray(first) },
    multipliers: multipliers?.subarray(first * MULTIPLIERS_A_YEAR),
  };
}

/** A ship's first stage, followed by its own programme in each outcome. */
function firstStageOf(tree: ScenarioTree, { ship, terms, ...rest }: Subproblem, workspaces: Workspace[]): Subproblem {
  const { outcomes: ships, pilots } = ship as TreeShip;
  const outcomes = ships.map((own, s) => ({
    ship: own,
    terms: termsFrom(terms, s * tree.stride),
    workspace: workspaces[s],
  }));
  // A loan that is taken in the first stage is repaid in every outcome.
  const cash = terms.cash
    .slice(0, tree.stride)
    .map((_, t) => outcomes.reduce((sum, own) => sum + own.terms.cash[t], 0));
  let { multipliers } = terms;
  if (pilots) {
    multipliers =
      multipliers?.slice(0, tree.stride * MULTIPLIERS_A_YEAR) ?? new Float64Array(tree.stride * MULTIPLIERS_A_YEAR);
    for (const t of pilots.years) multipliers[t * MULTIPLIERS_A_YEAR + pilots.device] += terms.slot[tree.pilotNode];
  }
  const [first] = ships;
  const from = Math.min(Math.max(tree.knownFrom, first.start), first.end);
  return { ...rest, ship: first, terms: { ...terms, cash, multipliers }, secondStage: { from, outcomes } };
}

function oracleOf(tree: ScenarioTree): Oracle {
  const workspaces = tree.outcomes.map(() => new Workspace());
  return {
    best: (subproblem) => bestTreeSchedule(tree, firstStageOf(tree, subproblem, workspaces)),
    visitNearBest: (subproblem, within, visit) =>
      visitNearBestTrees(tree, firstStageOf(tree, subproblem, workspaces), within, visit),
    allows: (ship, fittings) =>
      (ship as TreeShip).outcomes.every((own, s) => DETERMINISTIC.allows(own, tree.fittingsIn(s, fittings))),
    addFlows: (ship, fittings, flows) => {
      const { outcomes, pilots } = ship as TreeShip;
      outcomes.forEach((own, s) =>
        DETERMINISTIC.addFlows(own, tree.fittingsIn(s, fittings), flows.subarray(flowAt(s * tree.stride, 0))),
      );
      for (const t of pilots?.years ?? [])
        flows[flowAt(tree.pilotNode, YARD_VISIT)] += (fittings[t] >> pilots!.device) & 1;
    },
  };
}

/** The two-stage problem. With `pilots`, by group, its plan must have at least one. */
export function treeProblem(tree: ScenarioTree, pilots?: readonly (PilotChances | undefined)[]): Problem {
  const [first] = tree.outcomes;
  return {
    ...first,
    yearCount: tree.nodeCount,
    horizon: tree.nodeCount,
    groups: first.groups.map(({ ships }, g) => ({
      ships,
      options: treeShipOf(
        tree,
        tree.outcomes.map(({ groups }) => groups[g].options),
        pilots?.[g],
      ),
    })),
    limits: [...tree.limits, ...(pilots ? [tree.pilotLimit] : [])],
    gain: tree.gain,
    oracle: oracleOf(tree),
  };
}
