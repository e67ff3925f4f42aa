import { NO_COST, NO_DEVICE } from "../ship/axis-graph";
import { costIn } from "../ship/fitting-costs";
import type { Fittings } from "../ship/fittings";
import { visitChargeIn } from "./charges";
import { Highest } from "./highest";
import { Labels } from "./labels";
import { sailingWorth } from "./sailing";
import { SeparableBound } from "./separable-bound";
import type { Subproblem } from "./subproblem";

export interface Sweep {
  /** The best schedule that it met, if that is worth more than it was asked to beat. */
  readonly found?: { readonly fittings: Fittings; readonly worth: number };
  /** No schedule that it passed over is worth more. */
  readonly passedOver: number;
  /** Counts the work done, in labels left and moves tried. */
  readonly steps: number;
}

/**
 * A labelling algorithm: a forward dynamic programme that keeps every rule to the letter, and holds only the states
 * that can still beat the best schedule known. The separable bound says what each can still gain.
 */
export class Labelling {
  readonly separable = new SeparableBound();
  readonly #labels = new Labels();
  readonly #highest = new Highest();
  /** The year and the label at hand, and the nodes to which its move leads. */
  #t = 0;
  #from = 0;
  readonly #heads = new Int32Array(NO_DEVICE);
  /** Only moves whose bound is above `cutoff` are tried. A gain up to `noise` is rounding, and no reason to fit a device. */
  readonly #bar = { cutoff: -Infinity, noise: Infinity };
  #steps = 0;

  /** Goes through the years with the `width` most promising labels of each. The separable bound must be filled. */
  sweep(subproblem: Subproblem, width: number, toBeat: number, noise: number): Sweep {
    const { start, end, opening, open, lattice } = subproblem.ship;
    const labels = this.#labels;
    const bar = this.#bar;
    labels.reset(lattice.graph.axes);
    labels.onBoard[0] = opening;
    labels.worth[0] = 0;
    labels.bound[0] = this.separable.upperBound;
    this.#steps = 0;
    bar.noise = noise;
    let [label, passedOver] = [0, toBeat];
    for (let t = start, least = toBeat; t < end && label < labels.count; t++) {
      labels.firstNew = labels.count;
      this.#highest.reset(width);
      this.#t = t;
      bar.cutoff = toBeat + noise;
      for (; label < labels.firstNew; label++) {
        if (labels.bound[label] < least) continue;
        this.#from = label;
        this.#steps++;
        this.#choose(subproblem, 0, labels.bound[label], 0, 0);
      }
      least = bar.cutoff - 2 * noise;
      passedOver = Math.max(passedOver, bar.cutoff - noise);
    }
    let best = label;
    for (; label < labels.count; label++) if (labels.worth[label] > labels.worth[best] + noise) best = label;
    if (best === labels.count) return { passedOver, steps: this.#steps };
    const fittings = new Array<number>(open.length).fill(0);
    for (let t = end - 1, at = best; at > 0; t--, at = labels.parent[at])
      if (labels.fitted[at]) fittings[t] = labels.fitted[at];
    return { found: { fittings, worth: labels.worth[best] }, passedOver, steps: this.#steps };
  }

  /** Tries the arcs of this axis and those after it, while the bound stays above the cutoff and the spend in the budget. */
  #choose(subproblem: Subproblem, axis: number, bound: number, fitted: number, spend: number): void {
    const { ship, terms } = subproblem;
    const { axes, firstArc, head, costAt } = ship.lattice.graph;
    const { onward, arriving, sharedCharges } = this.separable;
    const t = this.#t;
    const charges = sharedCharges[t];
    const heads = this.#heads;
    const bar = this.#bar;
    const { nodes } = this.#labels;
    for (const row = this.#from * NO_DEVICE; axis < axes; axis++) {
      const node = nodes[row + axis];
      const first = firstArc[node];
      const until = firstArc[node + 1];
      // Most often only fitting nothing is in question, and that takes no call.
      let arc = costAt[first] === NO_COST ? first + 1 : first;
      while (arc < until && !(bound + (arriving[head[arc]] - charges[costAt[arc]] - onward[node]) > bar.cutoff)) arc++;
      if (arc === until && arriving[head[first]] === onward[node] && costAt[first] === NO_COST) {
        heads[axis] = head[first];
        continue;
      }
      // The arc that loses nothing goes first, so that the cutoff rises soon.
      let best = first;
      while (arriving[head[best]] - charges[costAt[best]] < onward[node]) best++;
      for (let next = first - 1; next < until; next++) {
        if (next === best) continue;
        arc = next < first ? best : next;
        const at = costAt[arc];
        const left = bound + (arriving[head[arc]] - charges[at] - onward[node]);
        if (!(left > bar.cutoff)) continue;
        heads[axis] = head[arc];
        if (at === NO_COST) this.#choose(subproblem, axis + 1, left, fitted, spend);
        else if (spend + ship.fitCost[t][at] <= terms.room.money[t])
          this.#choose(subproblem, axis + 1, left, fitted | (1 << (at >> 1)), spend + ship.fitCost[t][at]);
      }
      return;
    }
    if (!(fitted & ship.inYard) || spend + ship.visitCost[t] <= terms.room.money[t]) this.#arrive(subproblem, fitted);
  }

  #arrive(subproblem: Subproblem, fitted: number): void {
    const { inYard, lattice } = subproblem.ship;
    const { axes, device } = lattice.graph;
    const { separable } = this;
    const labels = this.#labels;
    const bar = this.#bar;
    const heads = this.#heads;
    const t = this.#t;
    const last = labels.onBoard[this.#from];
    this.#steps++;
    let onBoard = 0;
    let onward = 0;
    for (let axis = 0; axis < axes; axis++) {
      onBoard |= 1 << device[heads[axis]];
      onward += separable.onward[heads[axis]];
    }
    onBoard &= ~(1 << NO_DEVICE);
    let worth = labels.worth[this.#from] + sailingWorth(subproblem, t, last, onBoard);
    if (fitted) worth -= costIn(separable.charges[t], last, fitted);
    if (fitted & inYard) worth -= visitChargeIn(subproblem, t);
    const bound = worth + onward + separable.beyondAxes(t + 1, onBoard);
    if (!(bound > bar.cutoff)) return;

    const label = labels.at(heads);
    if (bound <= labels.bound[label] + bar.noise) return;
    labels.parent[label] = this.#from;
    labels.fitted[label] = fitted;
    labels.onBoard[label] = onBoard;
    labels.worth[label] = worth;
    labels.bound[label] = bound;
    bar.cutoff = Math.max(bar.cutoff, this.#highest.add(bound) + bar.noise);
  }
}
