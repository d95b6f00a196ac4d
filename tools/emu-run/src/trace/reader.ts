// Finds the tracebacks in a program's output.

export interface Traceback {
  readonly addresses: readonly bigint[];
  /** Where a position-independent program was loaded, if it said so. */
  readonly loadAddress?: bigint | undefined;
}

const ADDRESS = String.raw`(?:0x[\da-f]{1,16}|16#[\da-f_]{1,19}#)`;
const ADDRESSES = new RegExp(ADDRESS, "gi");
/** Addresses at the end of a line, which a log may start with a time. */
const ROW = new RegExp(String.raw`(?:^|[\]:])\s*((?:${ADDRESS}[\s,]*)+)$`, "i");
const HEADING = /\b(?:trace ?back|back ?trace|call stack)\b/i;
const LONGEST_LINE = 20_000;
const MOST_FRAMES = 1000;

export class TracebackReader {
  readonly #found: Traceback[] = [];
  readonly #kept: number;
  readonly #needsHeading: boolean;
  #open: bigint[] | undefined;
  #loadAddress: bigint | undefined;

  /** It keeps the last `kept` of them. Without `needsHeading`, any line of nothing but addresses is one. */
  constructor(kept: number, needsHeading = true) {
    this.#kept = kept;
    this.#needsHeading = needsHeading;
  }

  read(line: string): void {
    const loaded = /\bLoad address: (0x[\da-f]+)/i.exec(line)?.[1];
    const isHeading = HEADING.test(line);
    const mayBeRow =
      (this.#open || isHeading || !this.#needsHeading) && loaded === undefined && line.length < LONGEST_LINE;
    const [whole, row] = (mayBeRow ? ROW.exec(line) : null) ?? [];
    if (isHeading || row === undefined) this.#close();
    if (loaded !== undefined) this.#loadAddress = BigInt(loaded);
    if (isHeading || (whole === line && !this.#needsHeading)) this.#open ??= [];
    for (const [address] of row?.matchAll(ADDRESSES) ?? []) {
      if (this.#open && this.#open.length < MOST_FRAMES)
        this.#open.push(BigInt(address.replace("16#", "0x").replace(/[_#]/g, "")));
    }
  }

  finish(): Traceback[] {
    this.#close();
    return this.#found.splice(0);
  }

  #close(): void {
    if (this.#open?.length) this.#found.push({ addresses: this.#open, loadAddress: this.#loadAddress });
    if (this.#found.length > this.#kept) this.#found.shift();
    this.#open = undefined;
  }
}
