import { MAXIMA } from "../../contract/ranges";
import type { ShipOptions } from "../ship/ship-options";

const floats = (length: number): Float64Array => new Float64Array(length);
const listOf = <Item>(count: number, make: () => Item): Item[] => Array.from({ length: count }, make);

/** A *move* is all that a ship does in one year. Those of the years on the way are kept on one stack. */
export interface MoveStack {
  /** By move: the devices that it fits, the devices and the state that it leaves, its spend, and what its year is worth. */
  readonly fitted: Int32Array;
  readonly onBoard: Int32Array;
  readonly state: Int32Array;
  readonly spend: Float64Array;
  readonly worth: Float64Array;
}

/**
 * The tables of one ship's dynamic programme. It runs millions of times, so they are used again, and grow to fit the
 * largest ship that they meet. Two programmes that must be live at once take a workspace each.
 */
export class Workspace {
  /** The value function: `values[t][state]` is the most that a ship can gain from year t on, if it enters it in that state. */
  values: Float64Array[] = [];
  /** By year and axis: the true digit with which the ship enters the year. */
  digits: Int32Array[] = [];
  moves!: MoveStack;
  /** Scratch tables by state. */
  sailing!: Float64Array;
  otherBound!: Float64Array;
  passTables!: Float64Array[];
  onBoardLists!: Uint16Array[];
  /** Scratch tables by device set. */
  earned!: Float64Array;
  afterDocking!: Float64Array;
  beforeDocking!: Float64Array;
  newSpend!: Float64Array;
  newCharge!: Float64Array;
  renewalSpend!: Float64Array;
  renewalCharge!: Float64Array;
  /** Scratch cost tables. */
  readonly charges = floats(2 * MAXIMA.retrofitsPerShip);
  readonly deferredCharges = floats(2 * MAXIMA.retrofitsPerShip);
  readonly #scratch = new Map<object, object>();
  #flows = floats(0);
  #states = 0;
  #deviceSets = 0;

  /** Its one instance of an algorithm that keeps tables of its own. */
  scratch<Algorithm extends object>(Kind: new () => Algorithm): Algorithm {
    if (!this.#scratch.has(Kind)) this.#scratch.set(Kind, new Kind());
    return this.#scratch.get(Kind) as Algorithm;
  }

  /** So many zeros, to add one schedule's flows to. */
  flowsOf(count: number): Float64Array {
    return count > this.#flows.length ? (this.#flows = floats(count)) : this.#flows.fill(0, 0, count);
  }

  /** Makes room for a ship. If the tables must grow, what they held is lost. */
  reserve({ lattice, saved, start, end }: ShipOptions): void {
    if (
      lattice.mostStates <= this.#states &&
      saved.length <= this.#deviceSets &&
      Math.max(start, end) < this.values.length
    )
      return;
    const states = (this.#states = Math.max(this.#states, 2 ** Math.ceil(Math.log2(lattice.mostStates))));
    const deviceSets = (this.#deviceSets = Math.max(this.#deviceSets, saved.length));
    const years = Math.max(this.values.length, start + 1, end + 1);
    this.values = listOf(years, () => floats(states));
    this.digits = listOf(years, () => new Int32Array(MAXIMA.retrofitsPerShip));
    const [fitted, onBoard, state] = listOf(3, () => new Int32Array(years * deviceSets));
    this.moves = { fitted, onBoard, state, spend: floats(fitted.length), worth: floats(fitted.length) };
    [this.sailing, this.otherBound, ...this.passTables] = listOf(5, () => floats(states));
    this.onBoardLists = listOf(2, () => new Uint16Array(states));
    [this.earned, this.afterDocking, this.beforeDocking] = listOf(3, () => floats(deviceSets));
    [this.newSpend, this.newCharge, this.renewalSpend, this.renewalCharge] = listOf(4, () => floats(deviceSets));
  }
}
