import type { Step } from "./axis";

/** Every move from every state of a year. */
export class Edges {
  readonly count: number;
  #list: Uint16Array | undefined;

  constructor(private readonly steps: readonly Step[]) {
    this.count = steps.reduce((count, { options }) => count * options.flat().length, 1);
  }

  /** Four numbers a move: the state that it leaves, the one that it reaches, the device set fitted and the device set renewed. */
  get list(): Uint16Array {
    if (this.#list) return this.#list;
    let [list, fromStride, toStride] = [[0, 0, 0, 0], 1, 1];
    for (const { options, deviceSets } of this.steps) {
      const longer: number[] = [];
      options.forEach((own, digit) => {
        for (const { to, fitted, costAt } of own) {
          for (let at = 0; at < list.length; at += 4) {
            const renewed = costAt % 2 ? fitted : 0;
            longer.push(
              list[at] + digit * fromStride,
              list[at + 1] + to * toStride,
              list[at + 2] | fitted,
              list[at + 3] | renewed,
            );
          }
        }
      });
      [list, fromStride, toStride] = [longer, fromStride * options.length, toStride * deviceSets.length];
    }
    return (this.#list = Uint16Array.from(list));
  }
}
