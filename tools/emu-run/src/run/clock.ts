const TICK_MS = 20;
/** A longer gap means that we were suspended, or held by a slow reader. That is not the program's time. */
const LONGEST_TICK_MS = 500;

export interface Alarm {
  /** Starts the wait again. */
  restart(): void;
  cancel(): void;
}

/** Time as a program has had it. */
export class Clock {
  #now = 0;
  #lastTick = performance.now();
  readonly #alarms = new Map<() => void, number>();
  readonly #ticker = setInterval(() => this.#tick(), TICK_MS);

  after(seconds: number, action: () => void): Alarm {
    const ring = (): void => action();
    const restart = (): void => void this.#alarms.set(ring, this.#now + this.#sinceTick() + seconds * 1000);
    restart();
    return { restart, cancel: () => void this.#alarms.delete(ring) };
  }

  stop(): void {
    clearInterval(this.#ticker);
  }

  #sinceTick(): number {
    return Math.min(performance.now() - this.#lastTick, LONGEST_TICK_MS);
  }

  #tick(): void {
    this.#now += this.#sinceTick();
    this.#lastTick = performance.now();
    for (const [ring, due] of this.#alarms) {
      if (due > this.#now) continue;
      this.#alarms.delete(ring);
      ring();
    }
  }
}
