// Where only some items of a file are formatted, they take the indentation of the items around them.

/** A statement, declaration or header that starts a line. */
export interface Item {
  /** The blanks before it, in the input and in the formatted file. */
  readonly given: string;
  readonly formatted: string;
  readonly isChosen: boolean;
}

/** The items that the formatter puts at one depth below one header, such as the statements of a loop. */
interface Block {
  readonly formatted: string;
  readonly header: Entry | undefined;
  /** How many of its items that stay as they are have each indentation. */
  readonly votes: Map<string, number>;
  blanks?: string;
}

interface Entry {
  readonly item: Item;
  readonly block: Block;
}

/** The blanks that each item is to start with. `width` gives the columns that blanks take. */
export function indentations(items: readonly Item[], width: (blanks: string) => number): string[] {
  const open: Entry[] = [];
  const entries = items.map((item) => {
    let block: Block | undefined;
    for (let last = open.at(-1); last && width(last.item.formatted) >= width(item.formatted); last = open.at(-1)) {
      if (last.item.formatted === item.formatted) ({ block } = last);
      open.pop();
    }
    block ??= { formatted: item.formatted, header: open.at(-1), votes: new Map() };
    // Code that is not indented at all shows no style to follow.
    const isIndented = !block.header || width(item.given) > width(block.header.item.given);
    if (!item.isChosen && isIndented) block.votes.set(item.given, (block.votes.get(item.given) ?? 0) + 1);
    open.push({ item, block });
    return { item, block };
  });
  return entries.map(blanksOf);
}

function blanksOf({ item, block }: Entry): string {
  return item.isChosen ? (block.blanks ??= commonest(block) ?? belowHeader(block)) : item.given;
}

/** In a tie the formatter's own indentation wins, and then the first. */
function commonest({ votes, formatted }: Block): string | undefined {
  let best = votes.has(formatted) ? formatted : undefined;
  for (const [blanks, count] of votes) if (best === undefined || count > (votes.get(best) ?? 0)) best = blanks;
  return best;
}

/** Below a header that stays, a level is as wide as the one above it. Below a formatted one it is the formatter's. */
function belowHeader({ header, formatted }: Block): string {
  if (!header) return formatted;
  const step = beyond(header.item.formatted, formatted);
  if (step === undefined) return formatted;
  const outer = header.block.header;
  const isAlike = outer && !header.item.isChosen && beyond(outer.item.formatted, header.item.formatted) === step;
  return blanksOf(header) + ((isAlike && beyond(blanksOf(outer), header.item.given)) || step);
}

function beyond(shorter: string, longer: string): string | undefined {
  return longer.startsWith(shorter) ? longer.slice(shorter.length) : undefined;
}
