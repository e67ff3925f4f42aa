const MOST_KEPT = 5000;

/** A function of a text that keeps its answers, since a sheet repeats its words many times. */
export function remembering<Answer>(work: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>();
  return (text) => {
    if (known.size > MOST_KEPT) known.clear();
    return (known.has(text) ? known : known.set(text, work(text))).get(text)!;
  };
}
