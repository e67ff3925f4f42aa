/** Keeps the highest few of the numbers that it is given, in a binary heap. */
export class Highest {
  #heap = new Float64Array(0);
  #most = 0;

  /** Forgets all, and keeps so many from now on. */
  reset(most: number): void {
    if (most > this.#heap.length) this.#heap = new Float64Array(most);
    this.#most = most;
    for (let at = 0; at < most; at++) this.#heap[at] = -Infinity;
  }

  /** Takes a number in place of the lowest, and returns the lowest that it then has. That is minus infinity until it is full. */
  add(value: number): number {
    const heap = this.#heap;
    let at = 0;
    for (let child = 1; child < this.#most; child = 2 * at + 1) {
      if (child + 1 < this.#most && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= value) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = value;
    return heap[0];
  }
}
