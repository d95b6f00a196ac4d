// The records of a whole file, straight from its model. To make an object of each first takes as long as to write them.
import { BUFFER_BYTES, takeBuffer } from "@adapipe/cli";
import {
  type Entity,
  type FileModel,
  nameInGeneric,
  type Program,
  type Reference,
  type Scope,
} from "@adapipe/semantics";
import { decodeBrackets } from "@adapipe/syntax";
import { enclosing } from "../source/file-index.ts";
import { described, named } from "../source/named.ts";
import { RecordBytes } from "./record-bytes.ts";

/** The record that passes this most likely still fits in the buffer. */
export const PIECE_LENGTH = BUFFER_BYTES - 4096;

export class FileRecords {
  private readonly bytes: RecordBytes;
  /** One that lasts for all files would cost the garbage collector more than it saves. */
  private readonly targets = new Map<Entity | undefined, Uint8Array>();
  private nextEntity = 0;
  private nextReference = 0;
  private scope: Scope | undefined = undefined;
  private owner: Entity | undefined = undefined;
  private within: Uint8Array;

  constructor(
    private readonly model: FileModel,
    private readonly program: Program,
  ) {
    this.bytes = new RecordBytes(model.tree.source.file, takeBuffer);
    this.within = this.bytes.withinField(undefined);
  }

  *pieces(): Generator<Uint8Array, void> {
    while (this.fill()) yield this.bytes.take();
    yield this.bytes.take();
  }

  /** False once the last record is written. */
  private fill(): boolean {
    const { entities, references } = this.model;
    while (this.bytes.length < PIECE_LENGTH) {
      const entity = entities[this.nextEntity];
      const reference = references[this.nextReference];
      if (entity && (!reference || entity.name.last < reference.token)) {
        this.bytes.entity(described(entity, this.program));
        this.nextEntity++;
      } else if (reference) {
        this.write(reference);
        this.nextReference++;
      } else return false;
    }
    return true;
  }

  private write({ token, kind, entity, scope }: Reference): void {
    const { bytes, targets } = this;
    const { tokens, source } = this.model.tree;
    if (scope !== this.scope) this.enter(scope);
    let target = targets.get(entity);
    if (!target) targets.set(entity, (target = bytes.targetFields(entity && named(entity, this.program))));
    bytes.startUse(tokens.position(token));
    const isWritten =
      tokens.substitutions.size === 0 && bytes.plain(source.text, tokens.start(token), tokens.end(token));
    if (!isWritten) bytes.string(decodeBrackets(tokens.text(token)));
    bytes.endUse(kind, this.within, target);
  }

  private enter(scope: Scope): void {
    const owner = enclosing(scope);
    if (owner !== this.owner) this.within = this.bytes.withinField(owner && nameInGeneric(owner));
    this.scope = scope;
    this.owner = owner;
  }
}
