/** Keeps the `width` candidates with the highest estimates, and of those with the same id only the best. */
export class BestCandidates<Candidate extends { readonly estimate: number }> {
  /** No candidate with a lower estimate will be kept. */
  least = -Infinity;
  #byId = new Map<number, Candidate>();

  constructor(private readonly width: number) {}

  wants(id: number, estimate: number): boolean {
    return estimate > this.least && estimate > (this.#byId.get(id)?.estimate ?? -Infinity);
  }

  add(id: number, candidate: Candidate): void {
    if (this.#byId.set(id, candidate).size > 1.5 * this.width) this.best();
  }

  best(): Candidate[] {
    const kept = [...this.#byId].sort(([, a], [, b]) => b.estimate - a.estimate).slice(0, this.width);
    if (kept.length === this.width) this.least = kept[this.width - 1][1].estimate;
    this.#byId = new Map(kept);
    return kept.map(([, candidate]) => candidate);
  }
}
