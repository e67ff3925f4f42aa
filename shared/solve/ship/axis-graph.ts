import { MAXIMA } from "../../contract/ranges";
import type { Step } from "./axis";
import { type Calendar, firstOf } from "./calendar";

/** The device of a node that holds none, and the place in a `CostTable` of an arc that fits none. */
export const NO_DEVICE: number = MAXIMA.retrofitsPerShip;
export const NO_COST = 2 * NO_DEVICE;

/** A ship's axes in flat arrays. A *node* is a digit with which an axis enters a year, and an *arc* is an option. */
export interface AxisGraph {
  readonly axes: number;
  /** Axis a enters year t at the nodes from `firstNode[t * axes + a]` up to the next entry. */
  readonly firstNode: Int32Array;
  /** By node: the device on board, and where its arcs begin. They end where the next node's begin. */
  readonly device: Uint8Array;
  readonly firstArc: Int32Array;
  /** By arc. */
  readonly head: Int32Array;
  readonly costAt: Uint8Array;
}

export function axisGraphOf({ start, end }: Calendar, byAxis: readonly (readonly Step[])[]): AxisGraph {
  const axes = byAxis.length;
  const firstNode = new Int32Array((Math.max(start, end) + 1) * axes + 1);
  const [device, firstArc, head, costAt] = [byAxis.map(() => NO_DEVICE), [0], [] as number[], [] as number[]];
  for (let axis = 0; axis < axes; axis++) firstNode[start * axes + axis] = axis;
  for (let t = start; t < end; t++) {
    byAxis.forEach((steps, axis) => {
      const first = (firstNode[(t + 1) * axes + axis] = device.length);
      for (const deviceSet of steps[t].deviceSets) device.push(deviceSet ? firstOf(deviceSet) : NO_DEVICE);
      for (const options of steps[t].options) {
        for (const option of options) {
          head.push(first + option.to);
          costAt.push(option.fitted ? option.costAt : NO_COST);
        }
        firstArc.push(head.length);
      }
    });
  }
  firstNode[firstNode.length - 1] = device.length;
  return {
    axes,
    firstNode,
    device: Uint8Array.from(device),
    firstArc: Int32Array.from(firstArc),
    head: Int32Array.from(head),
    costAt: Uint8Array.from(costAt),
  };
}
