/** A queue that fills itself from a stream up to a limit, so that its reader can see what is coming. */
export class ReadAhead<T> {
  readonly items: T[] = [];
  isComplete = false;
  private failure: { readonly error: unknown } | undefined;
  private weight = 0;
  private isClosed = false;
  private resume: (() => void) | undefined;
  private readonly weigh: (item: T) => number;

  /** Reading pauses while the items' weights add up to 1 or more. */
  constructor(stream: AsyncIterable<T>, weigh: (item: T) => number, onChange: () => void) {
    this.weigh = weigh;
    this.fill(stream, onChange)
      .catch((error: unknown) => (this.failure = { error }))
      .finally(() => {
        this.isComplete = true;
        onChange();
      });
  }

  /** Whether nothing is left and nothing will come. If the stream failed, this is when its error is thrown. */
  isDrained(): boolean {
    if (!this.isComplete || this.items.length > 0) return false;
    if (this.failure) throw this.failure.error;
    return true;
  }

  shift(): void {
    const item = this.items.shift();
    this.weight = item === undefined || this.items.length === 0 ? 0 : this.weight - this.weigh(item);
    if (this.weight < 1) this.resume?.();
  }

  close(): void {
    this.isClosed = true;
    this.resume?.();
  }

  private async fill(stream: AsyncIterable<T>, onChange: () => void): Promise<void> {
    for await (const item of stream) {
      this.items.push(item);
      this.weight += this.weigh(item);
      onChange();
      if (this.weight >= 1) await new Promise<void>((resolve) => (this.resume = resolve));
      if (this.isClosed) return;
    }
  }
}
