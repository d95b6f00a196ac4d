/** The cross-reference sections: an `X` line names a file, and each line after it is an entity declared there. */
import { type AliEntity, AliError, type AliLine, type AliLink, type AliReference, type AliSource } from "./model.ts";

const SECTION = /X (\d+)/y;
const DECLARATION = /(\d+)(\D)(\d+)([*+ ])("[^"]+"|'.+?'|(?:\["\w+"\]|[^\s=[<({])+)(?:=(\d+):(\d+))?/y;
const INSTANCE = /\[(?:(\d+)\|)?(\d+)/y;
const LINK = /([<({])(?:(?:(\d+)\|)?(\d+)(\D)(\d+)|([^>)}]*))/y;
const LINK_END = /[>)}]/y;
const REFERENCE = / +(?:(\d+)\|)?(\d+)(\D)(?:<([^,>]*),(.*?)>)?(\d+)/y;

const ROLES: Readonly<Record<string, AliLink["role"]>> = { "{": "type", "(": "element", "<": "parent" };
const NO_INSTANCES: readonly AliLine[] = [];

/** `firstLine` is the number that the text's first line has in its file. */
export function parseEntities(text: string, firstLine: number, sources: readonly AliSource[]): AliEntity[] {
  const reader = new EntityReader(sources);
  for (const [index, line] of text.split(/\r?\n/).entries()) reader.read(line, firstLine + index);
  return reader.entities;
}

class EntityReader {
  readonly entities: AliEntity[] = [];
  #text = "";
  #offset = 0;
  #line = 0;
  #section = "";
  /** A reference names its file only where that differs from the one before. */
  #file = "";
  #references: AliReference[] | undefined;

  constructor(readonly sources: readonly AliSource[]) {}

  read(text: string, line: number): void {
    this.#text = text.trimEnd();
    this.#offset = 0;
    this.#line = line;
    const section = this.#match(SECTION);
    if (section) this.#section = this.#fileOf(section[1], "");
    else if (/^\d/.test(text)) this.#entity();
    else if (text.startsWith(".")) {
      this.#offset = 1;
      this.#referenceList();
    }
  }

  #entity(): void {
    const [, line, kind = "", column, mark, name = "", renamedLine, renamedColumn] =
      this.#match(DECLARATION) ?? this.#fail();
    const file = (this.#file = this.#section);
    const renames = renamedLine ? { file, line: Number(renamedLine), column: Number(renamedColumn) } : undefined;
    const [instanceOf] = this.#instances(file);
    const links = this.#links();
    const level = mark === "*" ? "global" : mark === "+" ? "static" : "local";
    const references = (this.#references = []);
    const place = { file, line: Number(line), column: Number(column) };
    this.entities.push({ ...place, name, kind, level, renames, instanceOf, links, references });
    this.#referenceList();
  }

  #links(): AliLink[] {
    const links: AliLink[] = [];
    for (let found; (found = this.#match(LINK));) {
      const [, bracket = "", number, line, kind = "", column, standard] = found;
      const target = standard ?? {
        file: this.#fileOf(number, this.#section),
        line: Number(line),
        column: Number(column),
        kind,
        instances: this.#instances(this.#section),
      };
      links.push({ role: ROLES[bracket] ?? "type", target });
      if (!this.#match(LINK_END)) this.#fail();
    }
    return links;
  }

  #referenceList(): void {
    const references = this.#references ?? this.#fail();
    while (this.#offset < this.#text.length) {
      const [, number, line, kind = "", language, name = "", column] = this.#match(REFERENCE) ?? this.#fail();
      const file = (this.#file = this.#fileOf(number, this.#file));
      const reference = { file, line: Number(line), column: Number(column), kind, instances: this.#instances(file) };
      references.push(language === undefined ? reference : { ...reference, external: { language, name } });
    }
  }

  /** Such as `[3|12[40]]`. Each takes the file of the one before, unless it names its own. */
  #instances(file: string): readonly AliLine[] {
    if (this.#text[this.#offset] !== "[") return NO_INSTANCES;
    const instances: AliLine[] = [];
    for (let found; (found = this.#match(INSTANCE));) {
      instances.push({ file: this.#fileOf(found[1], instances.at(-1)?.file ?? file), line: Number(found[2]) });
    }
    if (!this.#text.startsWith("]".repeat(instances.length), this.#offset)) this.#fail();
    this.#offset += instances.length;
    return instances;
  }

  #fileOf(number: string | undefined, otherwise: string): string {
    return number === undefined ? otherwise : (this.sources[Number(number) - 1]?.file ?? this.#fail());
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.#text);
    if (found) this.#offset = pattern.lastIndex;
    return found;
  }

  #fail(): never {
    throw new AliError("a line of cross-references is damaged", this.#line);
  }
}
