/** The array methods of ES2023 that Safari 15 lacks. Each changes a copy. */
const CHANGES: Record<string, (copy: unknown[], ...args: never[]) => unknown> = {
  toSorted: (copy, compare?: (a: unknown, b: unknown) => number) => copy.sort(compare),
  toReversed: (copy) => copy.reverse(),
  toSpliced: (copy, ...args: [start: number, count: number]) => copy.splice(...args),
  with: (copy, index: number, value: unknown) => copy.splice(index, 1, value),
};

for (const [name, change] of Object.entries(CHANGES)) {
  if (name in Array.prototype) continue;
  Object.defineProperty(Array.prototype, name, {
    configurable: true,
    writable: true,
    value(this: unknown[], ...args: never[]) {
      const copy = [...this];
      change(copy, ...args);
      return copy;
    },
  });
}
