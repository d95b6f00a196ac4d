// The names of a file as the compiler resolved them. An .ali file has neither qualified names nor profiles, and leaves
// out some names, so the rest comes from the source.
import { basename, dirname } from "node:path";
import { type Ali, type AliEntity, type AliPlace, readAli } from "@adapipe/ali";
import { type Context, type Input, startOf } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting } from "@adapipe/cli/semantics";
import { type Message, recordPath } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import { linkedMembers } from "../link/instances.ts";
import { messages } from "../messages.ts";
import { type Declaration, type FileIndex, keyOf } from "../model.ts";
import { fullIndex } from "../source/file-index.ts";
import { withIndirections } from "../source/indirect.ts";
import { aliFailure } from "./failure.ts";
import { Build } from "./locate.ts";
import { misleadingIn } from "./misleading.ts";
import { completed, KINDS, type Mention, recordedUses } from "./reconcile.ts";
import { bareDeclaration, isMadeUp, SourceView, type Spelling } from "./source-view.ts";
import { staleSources } from "./stale.ts";

interface Compilation {
  readonly entities: readonly AliEntity[];
  /** The sources that have been touched since. */
  readonly stale: ReadonlySet<string>;
  readonly hasAllSources: boolean;
}

interface Recorded {
  readonly declarations: Declaration[];
  readonly mentions: Mention[];
}

const NOTHING: FileIndex = { declarations: [], uses: [] };

export class AliIndexer {
  readonly #build: Build;
  readonly #views = new Map<string, SourceView>();
  readonly #paths = new Map<string, string | undefined>();
  readonly #reported = new Set<string>();
  /** A spec and its body come one after the other, and share an .ali file. */
  #last: { readonly path: string; readonly compilation: Compilation } | undefined;

  constructor(
    private readonly context: Context,
    inputs: readonly Input[],
    private readonly setting: ProgramSetting,
    objectDirs: readonly string[],
  ) {
    this.#build = new Build(context, inputs, objectDirs);
  }

  /** What is wrong is printed on the way. */
  index(input: Input, withInstances = false): FileIndex | undefined {
    const { program, model, messages: problems } = analyzeInput(input, this.setting);
    if (!model) return void problems.forEach((message) => this.context.output.emit(message));
    const paths = this.#build.aliFilesOf(input);
    if (paths.length === 0) this.#report(messages.create("no-ali", "cannot find its .ali file", startOf(input.file)));
    const compilations = paths.flatMap((path) => this.#withReferences(path, input) ?? []);
    const source = withIndirections(fullIndex(model, program), model);
    const view = new SourceView(input.file, model.tree, source);
    const found = compilations.map((compilation) => this.#recordedIn(compilation, input, program, view));
    const mentions = found.flatMap((one) => one.mentions);
    const hasAllSources = compilations.every((one) => one.hasAllSources);
    const misleading = misleadingIn(model, hasAllSources);
    const isWhole = compilations.length > 0 && compilations.length === paths.length;
    const rest = isWhole ? upToDate(source, input, compilations) : NOTHING;
    return {
      declarations: completed(
        found.flatMap((one) => one.declarations),
        rest.declarations,
      ),
      uses: completed(recordedUses(mentions, view, misleading), rest.uses),
      members: withInstances ? model.entities.flatMap((entity) => linkedMembers(entity, program)) : [],
    };
  }

  #withReferences(path: string, input: Input): Compilation | undefined {
    const compilation = this.#read(path, input);
    if (compilation?.entities.length !== 0) return compilation;
    this.#report(messages.create("no-ali", `${recordPath(path)} holds no cross-references`, startOf(input.file)));
    return undefined;
  }

  #recordedIn({ entities, stale }: Compilation, input: Input, program: Program, view: SourceView): Recorded {
    const file = basename(input.path);
    const found: Recorded = { declarations: [], mentions: [] };
    const placeIn = (where: SourceView, place: AliPlace, name: string): Spelling | undefined =>
      where.locate(place, name) ??
      (stale.has(place.file) || !where.isReadable ? where.asRecorded(place, name) : undefined);
    for (const entity of entities) {
      const references = entity.references.filter((one) => one.file === file && KINDS.has(one.kind));
      if ((entity.file !== file && references.length === 0) || isMadeUp(entity)) continue;
      const home = entity.file === file ? view : this.#viewOf(entity.file, input, program);
      const place = placeIn(home, entity, entity.name);
      if (!place) continue;
      const target = home.declaredAt(place) ?? bareDeclaration(place, entity);
      if (home === view && target.key === keyOf(place)) found.declarations.push(target);
      for (const reference of references) {
        const [at, kind] = [placeIn(view, reference, entity.name), KINDS.get(reference.kind)];
        if (at && kind && keyOf(at) !== target.key) found.mentions.push({ at, kind, target });
      }
    }
    return found;
  }

  #pathOf(name: string, input: Input): string | undefined {
    const project = this.context.projectOf(input)?.memberOf(input.path).root?.file;
    const key = `${project ?? dirname(input.path)}\0${name}`;
    if (!this.#paths.has(key)) this.#paths.set(key, this.#build.sourceNamed(name, input));
    return this.#paths.get(key);
  }

  #viewOf(name: string, input: Input, program: Program): SourceView {
    const path = this.#pathOf(name, input);
    let view = this.#views.get(path ?? name);
    if (!view) {
      const tree = path === undefined ? undefined : program.tree(path);
      const index = tree && fullIndex(program.analyze(tree), program);
      view = new SourceView(path === undefined ? name : recordPath(path), tree, index);
      this.#views.set(path ?? name, view);
    }
    return view;
  }

  #read(path: string, input: Input): Compilation | undefined {
    if (this.#last?.path === path) return this.#last.compilation;
    const file = recordPath(path);
    try {
      const ali = readAli(path);
      const entities = ali.entities();
      const hasAllSources = entities.every((entity) => this.#pathOf(entity.file, input) !== undefined);
      const compilation = { entities, stale: this.#staleSources(ali, entities, file, input), hasAllSources };
      return (this.#last = { path, compilation }).compilation;
    } catch (error) {
      this.#report(aliFailure(file, error));
      return undefined;
    }
  }

  #staleSources(ali: Ali, entities: readonly AliEntity[], file: string, input: Input): Set<string> {
    const names = staleSources(ali, entities, (name) => this.#pathOf(name, input));
    if (names.size > 0) {
      const text = `${[...names].join(", ")} changed after this was written, so its cross-references may be wrong`;
      this.#report(messages.create("stale-ali", text, startOf(file)));
    }
    return names;
  }

  #report(message: Message): void {
    const key = JSON.stringify(message);
    if (!this.#reported.has(key)) this.context.output.emit(message);
    this.#reported.add(key);
  }
}

/** What the source says, as far as it is still what was compiled. */
function upToDate({ declarations, uses }: FileIndex, input: Input, compilations: readonly Compilation[]): FileIndex {
  const isStale = (file: string): boolean => compilations.some(({ stale }) => stale.has(basename(file)));
  if (isStale(input.path)) return NOTHING;
  return { declarations, uses: uses.filter(({ target }) => !target || !isStale(target.file)) };
}
