/** What a suite measured: one figure a round, by contender and case. */
export class Figures {
  readonly #rounds = new Map<string, number[]>();

  add(contender: string, byCase: Record<string, number>): void {
    for (const [name, figure] of Object.entries(byCase)) {
      const key = `${contender}, ${name}`;
      this.#rounds.set(key, [...(this.#rounds.get(key) ?? []), figure]);
    }
  }

  /** The lowest round. Whatever else runs on the machine can only add to a time. */
  best(contender: string, name: string): number {
    return this.range(contender, name)[0];
  }

  range(contender: string, name: string): [low: number, high: number] {
    const figures = this.#of(contender, name);
    return [Math.min(...figures), Math.max(...figures)];
  }

  #of(contender: string, name: string): number[] {
    const figures = this.#rounds.get(`${contender}, ${name}`);
    if (!figures) throw new RangeError(`nothing was measured for "${contender}" in the case "${name}"`);
    return figures;
  }
}

/** Whole numbers from 100 up, and three digits below. */
export function formatFigure(figure: number): string {
  const digits = Math.abs(figure) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return figure.toLocaleString('en-US', digits);
}
