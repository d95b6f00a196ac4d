/** A seeded source of choices, the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  /** A whole number from `low` to `high`, both included. */
  int(low: number, high: number): number {
    this.state = (this.state + 0x7f4a7c15) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + (((bits ^ (bits >>> 16)) >>> 0) % (high - low + 1));
  }

  chance(percent: number): boolean {
    return this.int(1, 100) <= percent;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items.length === 0 ? undefined : items[this.int(0, items.length - 1)];
  }

  times<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(low, high) }, (_, index) => make(index));
  }

  /** Draws by weight until a maker yields something. Gives undefined if none does. */
  oneOf<T>(...makers: [weight: number, make: () => T | undefined][]): T | undefined {
    const left = makers.filter(([weight]) => weight > 0);
    const total = () => left.reduce((sum, [weight]) => sum + weight, 0);
    while (left.length > 0) {
      let ticket = this.int(1, total());
      const drawn = left.findIndex(([weight]) => (ticket -= weight) <= 0);
      const made = left.splice(drawn, 1)[0][1]();
      if (made) return made;
    }
    return undefined;
  }
}
