import type { StopReason } from "../../contract/result";
import type { Effort } from "../../highs/effort";
import type { Problem } from "../fleet/problem";
import { dropIdleFittings } from "../relax/rounding";
import type { Plan, TwoStageSearch } from "./recourse";

/** In seconds of work. Each turn of one programme is `growth` times as long as its last. */
const TURNS = { first: 0.03, aShip: 0.06, growth: 2, least: 0.01 };

/** One two-stage programme. It has an upper bound from the start, and is relaxed only when it gets its first turn. */
export class Programme {
  search: TwoStageSearch | undefined;
  /** The work of its next turn. */
  turn: number;

  /** `start` gives nothing if the programme has no plan. */
  constructor(
    readonly problem: Problem,
    private readonly start: () => TwoStageSearch | undefined,
    private firstBound: number,
    /** Those of earlier pilots. They branch sooner, so without their pilot they allow every plan of this one. */
    private readonly earlier: readonly Programme[],
  ) {
    this.turn = TURNS.first + TURNS.aShip * problem.groups.length;
  }

  get upperBound(): number {
    const inherited = this.earlier.map(({ search }) => search?.boundWithoutPilot ?? Infinity);
    return Math.min(this.firstBound, this.search?.upperBound ?? Infinity, ...inherited);
  }

  get gain(): number {
    return this.search?.best?.gain ?? -Infinity;
  }

  takeTurn(mostWork: number, allowedLoss: number): void {
    if (!this.search) {
      this.search = this.start();
      if (!this.search) this.firstBound = -Infinity;
      return;
    }
    // One long last turn achieves more than a long one and a short one.
    this.search.takeTurn(mostWork < 2 * this.turn ? mostWork : this.turn, allowedLoss);
    this.turn *= TURNS.growth;
  }
}

export interface Found {
  readonly plan?: { readonly gain: number; readonly byOutcome: readonly Plan[] };
  readonly upperBound: number;
  readonly stopReason: StopReason;
}

interface Options {
  readonly gap: number;
  readonly effort: Effort;
  /** So much of the effort's work is left for later. */
  readonly workKept: number;
  readonly report: (npv: number | null, bound: number | null) => void;
  /** A plan of one of the programmes. */
  readonly known?: Found["plan"];
}

/** The best plan of any of the programmes. Those that may still have a better one take turns, the most promising first. */
export function searchAmong(
  programmes: readonly Programme[],
  { gap, effort, workKept, report, known }: Options,
): Found {
  const gain = (): number => Math.max(known?.gain ?? -Infinity, ...programmes.map((each) => each.gain));
  const upperBound = (): number => Math.max(...programmes.map((each) => each.upperBound));
  const allowedLoss = (): number => (gain() > -Infinity ? gap * Math.abs(gain()) : 0);
  const mayGainOver = (loss: number): Programme[] =>
    programmes.filter(
      (each) => each.upperBound > gain() + loss + each.problem.moneyTolerance && each.search?.gap !== 0,
    );

  function reasonToStop(): StopReason | undefined {
    report(Number.isFinite(gain()) ? gain() : null, Number.isFinite(upperBound()) ? upperBound() : null);
    if (mayGainOver(0).length === 0) return "proof";
    if (mayGainOver(allowedLoss()).length === 0) return "gap";
    // However late it is, one turn is taken, so that there is an answer.
    if (!known && !programmes.some(({ search }) => search)) return undefined;
    if (effort.mustStop()) return effort.interruption;
    return effort.workLeft - workKept <= TURNS.least ? "work" : undefined;
  }

  let stopReason = reasonToStop();
  for (; !stopReason; stopReason = reasonToStop()) {
    const [highest] = mayGainOver(allowedLoss()).sort((a, b) => b.upperBound - a.upperBound || 0);
    highest.takeTurn(Math.max(TURNS.least, effort.workLeft - workKept), allowedLoss() / 2);
  }
  // Of equals it takes the earliest pilot, whose result is known soonest.
  const { search } = programmes.find((each) => each.gain >= gain() - each.problem.moneyTolerance) ?? {};
  if (search?.best) dropIdleFittings(search.best);
  const plan = search?.best ? { gain: search.best.gain, byOutcome: search.plans } : known;
  return { plan, upperBound: upperBound(), stopReason };
}
