import { DECOMPOSITION } from "../params";
import { firstOf } from "../ship/calendar";

// A proximal bundle method, solved through its dual by pairwise Frank-Wolfe steps. Each *block* is a ship or a year. It
// holds a mixture of the answers that its oracle has given. An item's multiplier stands above its centre by its
// `reach` times its excess: how much more of it the ships' mixtures want than the years' admit.

/** `amounts[i]` of the item `items[i]`. */
export interface Basket {
  readonly items: number[];
  readonly amounts: number[];
}

/** Adds so much of each device of a set, whose items begin at `first`. */
export function putInto({ items, amounts }: Basket, first: number, deviceSet: number, amount: number): void {
  for (let rest = deviceSet; rest; rest &= rest - 1) {
    items.push(first + firstOf(rest));
    amounts.push(amount);
  }
}

interface Atom {
  readonly items: Int32Array;
  readonly amounts: Float64Array;
  /** Apart from the multipliers. A year has none. */
  gain: number;
  weight: number;
  /** The atoms that its block has got since it last had weight. */
  idle: number;
}

export interface Block {
  /** What each of its items adds to the excess: the number of sisters for a ship, and −1 for a year. */
  readonly count: number;
  atoms: Atom[];
}

export class Bundle {
  /** By item. */
  readonly multipliers: Float64Array;
  readonly reach: Float64Array;
  /** Counts the work done, in items looked at. */
  steps = 0;
  readonly #centre: Float64Array;
  readonly #excess: Float64Array;
  readonly #change: Float64Array;

  constructor(size: number) {
    [this.multipliers, this.reach, this.#centre, this.#excess, this.#change] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(size),
    );
  }

  #paid({ items, amounts }: Atom): number {
    const { multipliers } = this;
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += amounts[i] * multipliers[items[i]];
    this.steps += items.length + 4;
    return sum;
  }

  /** Gives a block an answer of its oracle's. A ship's is `worth` so much at the multipliers. The first has all the weight. */
  add(block: Block, { items, amounts }: Basket, worth?: number): void {
    const isFirst = block.atoms.length === 0;
    const atom = {
      items: new Int32Array(items),
      amounts: new Float64Array(amounts),
      gain: 0,
      weight: isFirst ? 1 : 0,
      idle: 0,
    };
    if (worth !== undefined) atom.gain = worth + this.#paid(atom);
    if (isFirst) items.forEach((item, i) => (this.#excess[item] += block.count * amounts[i]));
    for (const each of block.atoms) each.idle = each.weight > 0 ? 0 : each.idle + 1;
    block.atoms = [...block.atoms.filter(({ idle }) => idle < DECOMPOSITION.atomsIdle), atom];
  }

  /** The best that any of a block's atoms is worth at the multipliers. */
  best({ atoms, count }: Block): number {
    return atoms.reduce((most, atom) => Math.max(most, atom.gain - Math.sign(count) * this.#paid(atom)), -Infinity);
  }

  /** Moves weight from a block's worst atom to its best, until the multipliers make them equal. */
  shift({ atoms, count }: Block): void {
    const sign = Math.sign(count);
    let best = atoms[0];
    let worst = best;
    let most = -Infinity;
    let least = Infinity;
    for (const atom of atoms) {
      const worth = atom.gain - sign * this.#paid(atom);
      if (worth > most) {
        most = worth;
        best = atom;
      }
      if (worth < least && atom.weight > 0) {
        least = worth;
        worst = atom;
      }
    }
    if (!(most > least)) return;
    const curvature = this.#note(best, 1) + this.#note(worst, -1);
    const weight = Math.min(worst.weight, (most - least) / (Math.abs(count) * Math.max(0, curvature)));
    best.weight += weight;
    worst.weight -= weight;
    this.#book(best.items, weight * count);
    this.#book(worst.items, weight * count);
  }

  /** Adds a basket to the change at hand, and returns what that adds to the sum of reach × change². */
  #note({ items, amounts }: Atom, sign: number): number {
    let curvature = 0;
    for (let i = 0; i < items.length; i++) {
      const before = this.#change[items[i]];
      const after = (this.#change[items[i]] = before + sign * amounts[i]);
      curvature += this.reach[items[i]] * (after * after - before * before);
    }
    return curvature;
  }

  #book(items: Int32Array, amount: number): void {
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      this.#excess[item] += amount * this.#change[item];
      this.#change[item] = 0;
      this.multipliers[item] = Math.max(0, this.#centre[item] + this.reach[item] * this.#excess[item]);
    }
    this.steps += 4 * items.length;
  }

  /** Moves the centre a `share` of the way to the multipliers, and multiplies every reach by `factor`. */
  recentre(items: readonly number[], share: number, factor: number): void {
    for (const item of items) {
      this.#centre[item] += share * (this.multipliers[item] - this.#centre[item]);
      this.reach[item] *= factor;
      this.multipliers[item] = Math.max(0, this.#centre[item] + this.reach[item] * this.#excess[item]);
    }
    this.steps += 2 * items.length;
  }
}
