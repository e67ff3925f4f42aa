import { MAXIMA } from "../../contract/ranges";
import { LABELLING } from "../params";
import { NO_COST, NO_DEVICE } from "../ship/axis-graph";
import { firstOf } from "../ship/calendar";
import { earnedWith, savedWith } from "../ship/economics";
import { type Fittings, onBoardIn } from "../ship/fittings";
import { admittedIn, listCharges, visitChargeIn } from "./charges";
import type { Subproblem } from "./subproblem";

// An upper bound on a ship's value function that is a sum over its axes, so its work grows with the devices and not
// with their combinations. Three things tie the axes together, and each is replaced by something linear that is no less.
// - Savings compound. The share saved is 1 − exp(−x), where x adds up the devices' *strengths* −ln(1 − saving). That is
//   concave, so its tangent at any point lies above it.
// - A priced rating pays for the lesser of the share saved and the share short. Any weighted mean of the two is no less.
//   A rating with no price is never missed, so a reward for exceeding it is no less than nothing.
// - Devices share a yard visit. If each pays a part of it, they never pay more than the whole.
// The bound holds for any points, weights and parts. It is tightest for those of a good schedule, the *reference*.

/** It leaves less of the fuel than a double can tell from none. */
const GREATEST_STRENGTH = 40;
const YEARS = MAXIMA.years + MAXIMA.tailYears + 1;
const [PROPULSION, AUXILIARY, RATING, POINT_A_YEAR] = [0, 1, 2, 3];
const floats = (length: number): Float64Array => new Float64Array(length);

/**
 * How high a plane must start to lie above `perShare` × the share saved, if it is parallel to a tangent of `scale` × the
 * share. That tangent's slopes add up to `steepness`, and it has risen by `atPoint` where it touches. The least height
 * has the term −ln(perShare / scale), for which scale / perShare − 1 is a quick upper bound.
 */
const interceptOf = (perShare: number, scale: number, steepness: number, atPoint: number): number =>
  perShare > 0 ? perShare + steepness * (scale / perShare - 2) - atPoint : 0;

export class SeparableBound {
  /** The most that any schedule is worth. */
  upperBound = Infinity;
  /** By node: the most that its axis can gain from there on, without and with the year that leads to it. */
  onward = floats(0);
  arriving = floats(0);
  /** By year: the cost table of the devices alone, and with each one's part of the visit. */
  readonly charges: Float64Array[] = [];
  readonly sharedCharges: Float64Array[] = [];
  #subproblem!: Subproblem;
  /** By device. */
  readonly #onPropulsion = floats(NO_DEVICE);
  readonly #onAuxiliary = floats(NO_DEVICE);
  readonly #slope = floats(NO_DEVICE + 1);
  /** By axis: what it gains by a visit that is free. */
  readonly #surplus = floats(NO_DEVICE);
  /** By year: the strengths at which the tangent touches, and the rating's weight on the share saved. */
  readonly #point = new Float32Array(POINT_A_YEAR * YEARS);
  /** By year: the reference's device set. */
  readonly #onBoard = new Uint16Array(YEARS);
  /** By year and axis: the node at which the reference enters the year. */
  readonly #nodes = new Int32Array(YEARS * NO_DEVICE);
  /** By year: what a share saved is worth beyond the bill, and all that no axis carries from then on. */
  readonly #perShare = floats(YEARS);
  readonly #rest = floats(YEARS);

  get point(): Float32Array {
    return this.#point.slice(0, POINT_A_YEAR * this.#subproblem.ship.end);
  }

  /** Turns to another ship, or to other terms. It starts from the point of the subproblem's guess, if that has one. */
  begin(subproblem: Subproblem): void {
    const { retrofits, start, end, open, lattice } = (this.#subproblem = subproblem).ship;
    const nodes = lattice.graph.device.length;
    if (nodes > this.onward.length) [this.onward, this.arriving] = [floats(2 * nodes), floats(2 * nodes)];
    for (const tables of [this.charges, this.sharedCharges])
      while (tables.length < end) tables.push(floats(NO_COST + 1));
    for (let k = 0; k < retrofits.length; k++) {
      const strength = Math.min(-Math.log1p(-retrofits[k].saving), GREATEST_STRENGTH);
      this.#onPropulsion[k] = retrofits[k].savesOn === "auxiliary" ? 0 : strength;
      this.#onAuxiliary[k] = retrofits[k].savesOn === "propulsion" ? 0 : strength;
    }
    for (let t = start; t < end && t < open.length; t++)
      if (open[t]) listCharges(subproblem, t, admittedIn(subproblem, t), this.charges[t]);
    const { fittings = subproblem.ship.due, point } = subproblem.guess ?? {};
    if (point) this.#point.set(point);
    this.refer(fittings, point ? 0 : 1);
  }

  /** Takes a schedule as the reference, and moves the points and weights a `step` of the way to it. */
  refer(fittings: Fittings, step: number): void {
    const { ship } = this.#subproblem;
    const { start, end, duty } = ship;
    const { axes, firstArc, head, costAt } = ship.lattice.graph;
    const nodes = this.#nodes;
    const point = this.#point;
    for (let axis = 0; axis < axes; axis++) nodes[start * axes + axis] = axis;
    for (let t = start, last = ship.opening, propulsion = 0, auxiliary = 0; t < end; t++) {
      const deviceSet = (this.#onBoard[t] = onBoardIn(ship, fittings, t, last));
      if (t === start || deviceSet !== last) {
        propulsion = auxiliary = 0;
        for (let rest = deviceSet; rest; rest &= rest - 1) {
          propulsion += this.#onPropulsion[firstOf(rest)];
          auxiliary += this.#onAuxiliary[firstOf(rest)];
        }
      }
      const at = POINT_A_YEAR * t;
      point[at + PROPULSION] = (1 - step) * point[at + PROPULSION] + step * propulsion;
      point[at + AUXILIARY] = (1 - step) * point[at + AUXILIARY] + step * auxiliary;
      const isShort = duty !== undefined && savedWith(ship, last, deviceSet) < duty.share[t];
      point[at + RATING] = (1 - step) * point[at + RATING] + (isShort ? step : 0);
      last = deviceSet;
      for (let entry = t * axes; t < fittings.length && entry < (t + 1) * axes; entry++) {
        const first = firstArc[nodes[entry]];
        let arc = fittings[t] ? firstArc[nodes[entry] + 1] - 1 : first;
        while (arc > first && !((fittings[t] >> (costAt[arc] >> 1)) & 1)) arc--;
        nodes[entry + axes] = head[arc];
      }
    }
  }

  /** Fills the tables backwards. */
  fill(): void {
    const { ship, terms } = this.#subproblem;
    const { start, end, open, duty, co2, bill, baseline } = ship;
    const { axes, firstNode, firstArc, head, costAt, device } = ship.lattice.graph;
    const { onward, arriving } = this;
    const slope = this.#slope;
    onward.fill(0, firstNode[end * axes], device.length);
    this.#rest[end] = 0;
    for (let t = end - 1; t >= start; t--) {
      const price = duty && (duty.price === undefined ? LABELLING.hardRating * Math.abs(bill[t]) : duty.price * co2[t]);
      const rating = price ? Math.max(0, terms.cash[t]) * price : 0;
      const weight = this.#point[POINT_A_YEAR * t + RATING];
      this.#perShare[t] = terms.co2[t] * co2[t] + weight * rating;
      let rest = this.#rest[t + 1] + this.#linearise(t);
      if (rating > 0) rest += ((duty!.price === undefined ? 0 : 1) - weight) * rating * duty!.share[t];
      this.#rest[t] = baseline ? rest - terms.cash[t] * baseline[t] : rest;

      const next = firstNode[(t + 1) * axes];
      for (let node = next, until = firstNode[(t + 2) * axes]; node < until; node++)
        arriving[node] = onward[node] + slope[device[node]];
      if (t < open.length && open[t]) this.#shareVisit(t);
      const charges = this.sharedCharges[t];
      for (let node = firstNode[t * axes], arc = firstArc[node]; node < next; node++) {
        let most = -Infinity;
        for (const until = firstArc[node + 1]; arc < until; arc++) {
          const worth = arriving[head[arc]] - charges[costAt[arc]];
          if (worth > most) most = worth;
        }
        onward[node] = most;
      }
    }
    let most = this.beyondAxes(start, ship.opening);
    for (let axis = 0; axis < axes; axis++) most += onward[axis];
    this.upperBound = most;
  }

  /** The schedule that reaches the bound, in which each axis goes its own best way. It may break the ship's rules. */
  get relaxed(): Fittings {
    const { start, end, open, lattice } = this.#subproblem.ship;
    const { axes, firstArc, head, costAt } = lattice.graph;
    const { onward, arriving, sharedCharges } = this;
    const fittings = new Array<number>(open.length).fill(0);
    for (let axis = 0; axis < axes; axis++) {
      for (let t = start, node = axis; t < end && t < open.length; t++) {
        let arc = firstArc[node];
        while (arriving[head[arc]] - sharedCharges[t][costAt[arc]] < onward[node]) arc++;
        if (costAt[arc] !== NO_COST) fittings[t] |= 1 << (costAt[arc] >> 1);
        node = head[arc];
      }
    }
    return fittings;
  }

  /** The part of the bound from year t on that no axis carries, for a ship that enters the year with a device set. */
  beyondAxes(t: number, last: number): number {
    const { ship, terms } = this.#subproblem;
    if (ship.lag === 0 || t === ship.end) return this.#rest[t];
    return (
      this.#rest[t] + ship.lag * (terms.cash[t] * earnedWith(ship, t, last) + this.#perShare[t] * ship.saved[last])
    );
  }

  /** For the time from year t's docking month to the next's: sets what each device adds, and returns what is left over. */
  #linearise(t: number): number {
    const { ship, terms } = this.#subproblem;
    const { lag, bill, wind, annualCost, propulsionShare, retrofits } = ship;
    const slope = this.#slope;
    const u = t + 1 < ship.end ? t + 1 : t;
    const spill = u > t ? lag : 0;
    const cashNow = (1 - lag) * terms.cash[t];
    const cashNext = spill * terms.cash[u];
    const perShare = cashNow * bill[t] + cashNext * bill[u] + (1 - lag) * this.#perShare[t] + spill * this.#perShare[u];
    // Wind is rewarded on the fuel that is not saved, so it makes each share saved worth that much less.
    const reward = wind ? wind.rewardOf[this.#onBoard[t]] : 0;
    const atReference = perShare - (wind ? cashNow * wind.worth[t][reward] + cashNext * wind.worth[u][reward] : 0);
    const scale = Math.max(0, atReference);
    const propulsion = this.#point[POINT_A_YEAR * t + PROPULSION];
    const auxiliary = this.#point[POINT_A_YEAR * t + AUXILIARY];
    const perPropulsion = scale * propulsionShare * Math.exp(-propulsion);
    const perAuxiliary = scale * (1 - propulsionShare) * Math.exp(-auxiliary);
    const steepness = perPropulsion + perAuxiliary;
    const atPoint = perPropulsion * propulsion + perAuxiliary * auxiliary;
    const plain = interceptOf(perShare, scale, steepness, atPoint);
    for (let k = 0; k < retrofits.length; k++) {
      slope[k] =
        perPropulsion * this.#onPropulsion[k] +
        perAuxiliary * this.#onAuxiliary[k] -
        (cashNow + cashNext) * annualCost[1 << k];
      const own = wind ? wind.rewardOf[1 << k] : 0;
      if (own === 0) continue;
      const rewarded = cashNow * wind!.worth[t][own] + cashNext * wind!.worth[u][own];
      slope[k] += Math.max(0, rewarded + interceptOf(perShare - rewarded, scale, steepness, atPoint) - plain);
    }
    return plain;
  }

  /** Splits year t's visit so that, where the reference stands, the axes agree on whether it is worth its charge. */
  #shareVisit(t: number): void {
    const subproblem = this.#subproblem;
    const { inYard, lattice, life } = subproblem.ship;
    const { axes, firstArc, head, costAt } = lattice.graph;
    const charges = this.charges[t];
    const shared = this.sharedCharges[t];
    for (let at = 0; at < 2 * life.length; at++) shared[at] = charges[at];
    const inQuestion = admittedIn(subproblem, t) & inYard;
    const visit = inQuestion && visitChargeIn(subproblem, t);
    if (visit === 0) return;
    const { trueSteps } = lattice.years[t];
    let [surplus, sharing] = [0, 0];
    for (let axis = 0; axis < axes; axis++) {
      if (!(trueSteps[axis].fits & inQuestion)) continue;
      const node = this.#nodes[t * axes + axis];
      let [withVisit, without] = [-Infinity, -Infinity];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const worth = this.arriving[head[arc]] - charges[costAt[arc]];
        if ((inYard >> (costAt[arc] >> 1)) & 1) withVisit = Math.max(withVisit, worth);
        else without = Math.max(without, worth);
      }
      surplus += this.#surplus[axis] = withVisit > without ? Math.min(withVisit - without, visit) : 0;
      sharing++;
    }
    for (let axis = 0; axis < axes; axis++) {
      const own = this.#surplus[axis];
      const part = surplus > visit ? (visit * own) / surplus : own + (visit - surplus) / sharing;
      for (let rest = trueSteps[axis].fits & inQuestion; rest; rest &= rest - 1) {
        shared[2 * firstOf(rest)] += part;
        shared[2 * firstOf(rest) + 1] += part;
      }
    }
  }
}
