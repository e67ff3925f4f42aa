import { NO_DEVICE } from "../ship/axis-graph";

const FIRST_ROOM = 64;

function longer<Table extends Int32Array | Float64Array>(table: Table, into: Table): Table {
  into.set(table);
  return into;
}

/** The labels of one sweep. A *label* is a state at the start of a year, with the best way to it that is known. */
export class Labels {
  /** By label. Its nodes, one for each axis, begin at `label * NO_DEVICE`. */
  nodes = new Int32Array(FIRST_ROOM * NO_DEVICE);
  parent = new Int32Array(FIRST_ROOM);
  fitted = new Int32Array(FIRST_ROOM);
  onBoard = new Int32Array(FIRST_ROOM);
  /** What it has been worth so far, and the most that it can be in the end. */
  worth = new Float64Array(FIRST_ROOM);
  bound = new Float64Array(FIRST_ROOM);
  count = 0;
  /** Those from here on are of the newest year. */
  firstNew = 0;
  #axes = 0;
  /** An open hash table of the newest year's labels, by their nodes. Older entries count as empty. */
  #table = new Int32Array(FIRST_ROOM);
  #mask = 0;

  /** Leaves only label 0, at the first node of each axis. */
  reset(axes: number): void {
    this.#axes = axes;
    this.count = this.firstNew = 1;
    this.#rehash(FIRST_ROOM);
    for (let axis = 0; axis < axes; axis++) this.nodes[axis] = axis;
  }

  /** The newest year's label with these nodes. One that is new has a bound of minus infinity. */
  at(nodes: Int32Array): number {
    const slot = this.#slotOf(nodes, 0);
    if (this.#table[slot] >= this.firstNew) return this.#table[slot];
    const label = (this.#table[slot] = this.count++);
    if (this.count > this.parent.length) this.#grow();
    for (let axis = 0; axis < this.#axes; axis++) this.nodes[label * NO_DEVICE + axis] = nodes[axis];
    this.bound[label] = -Infinity;
    if (2 * (this.count - this.firstNew) > this.#mask) this.#rehash(4 * (this.#mask + 1));
    return label;
  }

  #slotOf(nodes: Int32Array, first: number): number {
    const axes = this.#axes;
    let hash = 0;
    for (let axis = 0; axis < axes; axis++) hash = Math.imul(hash + nodes[first + axis], 0x9e3779b1);
    for (let slot = (hash >>> 10) & this.#mask; ; slot = (slot + 1) & this.#mask) {
      const label = this.#table[slot];
      if (label < this.firstNew) return slot;
      let axis = 0;
      while (axis < axes && this.nodes[label * NO_DEVICE + axis] === nodes[first + axis]) axis++;
      if (axis === axes) return slot;
    }
  }

  #rehash(size: number): void {
    if (size > this.#table.length) this.#table = new Int32Array(size);
    this.#table.fill(0, 0, size);
    this.#mask = size - 1;
    for (let label = this.firstNew; label < this.count; label++)
      this.#table[this.#slotOf(this.nodes, label * NO_DEVICE)] = label;
  }

  #grow(): void {
    const size = 2 * this.parent.length;
    this.nodes = longer(this.nodes, new Int32Array(size * NO_DEVICE));
    this.parent = longer(this.parent, new Int32Array(size));
    this.fitted = longer(this.fitted, new Int32Array(size));
    this.onBoard = longer(this.onBoard, new Int32Array(size));
    this.worth = longer(this.worth, new Float64Array(size));
    this.bound = longer(this.bound, new Float64Array(size));
  }
}
