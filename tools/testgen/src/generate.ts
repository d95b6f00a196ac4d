// From the inputs to tests, stubs and a harness. It runs on one thread, since tests are inherited across files.
import { resolve } from "node:path";
import { CannotRun, type Context, type Input, plural, projectMessage, UsageError } from "@adapipe/cli";
import { gatherInputs, inputOf, programInput, type ProgramSetting, reportGaps } from "@adapipe/cli/semantics";
import { expandedPath, unitEntity } from "@adapipe/generation";
import { loadProjectTree, type Project, type ProjectTree } from "@adapipe/project";
import { recordPath, type SourceContext } from "@adapipe/records";
import {
  type Entity,
  placeOf,
  type Program,
  qualifiedName,
  specificationScope,
  tableOf,
  typeOf,
} from "@adapipe/semantics";
import { foldName, unitsOf } from "@adapipe/syntax";
import { Files, unitFile } from "./files.ts";
import { handWrittenSuites } from "./harness/hand-written.ts";
import { type Harness, writeHarness } from "./harness/harness.ts";
import { importable, testSwitches } from "./harness/projects.ts";
import { type Suite, suiteOf } from "./harness/suites.ts";
import { messages } from "./messages.ts";
import { type Group, groupsOf, linked, visibleAncestors } from "./model/groups.ts";
import type { Values } from "./options.ts";
import { attributeOf, Places } from "./places.ts";
import { extendsParent } from "./skeletons/fixture.ts";
import { orphanStrays, type Routine, writeTests } from "./skeletons/tests.ts";
import { Stubs } from "./stubs/stubs.ts";

export interface Generated extends Harness {
  /** What gprbuild has to be told. */
  readonly scenario: SourceContext;
}

interface Spec {
  readonly program: Program;
  readonly entity: Entity;
  readonly path: string;
}

/** Undefined where there is no input. */
export async function generate(context: Context<Values>): Promise<Generated | undefined> {
  const { inputs, setting } = await gatherInputs(context);
  const [first] = inputs;
  const tree =
    (first && context.projectOf(first)) ?? (context.options.project === undefined ? undefined : context.project());
  if (!tree?.root) {
    if (first) throw new UsageError("a harness is built against a project: name one with -P");
    return undefined;
  }
  const generation = new Generation(context, setting, tree, tree.root);
  const harness = generation.write(inputs);
  reportGaps(context.output, inputs);
  return { ...harness, scenario: first?.record ?? context.sourceContext(tree) };
}

class Generation {
  readonly #files: Files;
  readonly #places: Places;
  readonly #units: ReadonlySet<string | undefined>;

  constructor(
    private readonly context: Context<Values>,
    private readonly setting: ProgramSetting,
    private readonly tree: ProjectTree,
    private readonly root: Project,
  ) {
    this.#files = new Files(context, tree);
    this.#places = new Places(tree, root, context.options);
    this.#units = new Set(tree.sources("all").sources.map(({ unit }) => unit));
  }

  write(inputs: readonly Input[]): Harness {
    const { context, tree, root } = this;
    const { options } = context;
    const specs = inputs.flatMap((input) => this.#specsOf(input, tree));
    const groups = options.harnessOnly ? [] : this.#groups(specs);
    const additional = this.#additionalTests();
    const suites = [
      ...(options.harnessOnly ? specs.flatMap(({ entity }) => handWrittenSuites(entity)) : this.#suites(groups)),
      ...(additional?.suites ?? []),
    ];
    if (!options.harnessOnly) this.#orphanStrays(specs, groups);
    const stubs = new Stubs(tree, this.#places, this.#files, new Set(options.excludeFromStubbing.map(foldName)));
    const skeletons = options.skeletonDefault ?? attributeOf(root, "skeletons_default")?.toLowerCase();
    const plan = {
      tree,
      folder: this.#places.harness,
      suites,
      stubs: options.stub ? new Map(groups.map(({ program, unit }) => [unit, stubs.of(program, unit)])) : undefined,
      separate: options.separateDrivers,
      imports: [...importable(root), ...(additional ? [additional.project] : [])],
      testFolders: [...new Set([...groups.map(({ folder }) => folder), ...this.#places.fixtureFolders()])],
      switches: testSwitches(
        tree,
        specs.map(({ path }) => path),
      ),
      defaults: {
        skeletonsPass: skeletons === "pass",
        showsPassed: options.passedTests === "show",
        setsStatus: options.exitStatus,
      },
    };
    const harness = writeHarness(plan, this.#files);
    this.#conclude(suites, groups, harness);
    return harness;
  }

  #conclude(suites: readonly Suite[], [group]: readonly Group[], { project }: Harness): void {
    const { output, options } = this.context;
    if (group && this.#files.created > 0 && this.#places.isDefault && !this.root.externallyBuilt) {
      const text = `the tests are in ${recordPath(group.folder)}; if that is ever deleted, choose a place with --tests-dir or --subdir`;
      this.#files.say(messages.create("tests-in-object-dir", text));
    }
    if (output.format !== "text" || options.run) return;
    const count = suites.reduce((sum, { tests }) => sum + tests.length, 0);
    output.note(`${plural(count, "test")}; build with gprbuild -P ${recordPath(project)}`);
  }

  #specsOf(input: Input, projects: ProjectTree): Spec[] {
    const sources = projects.sourcesOfFile(input.path);
    if (sources.length === 0) {
      const place = { file: input.file, line: 1, column: 1, severity: "error" } as const;
      this.#files.say(messages.create("not-tested", "the file is not a source of the project", place));
    }
    if (!sources.some(({ kind }) => kind === "spec")) return [];
    const { program, tree, messages: problems } = programInput(input, this.setting);
    problems.forEach((message) => this.#files.say(message));
    // What a broken spec seems to lack must not orphan its tests.
    if (!tree || tree.hasErrors) return [];
    return unitsOf(tree).flatMap(({ kind, unit }) => {
      const entity = kind === "spec" ? unitEntity(program, tree, unit) : undefined;
      return entity ? { program, entity, path: input.path } : [];
    });
  }

  #projectOf(path: string): Project {
    return this.tree.sourcesOfFile(path)[0]?.project ?? this.root;
  }

  #groups(specs: readonly Spec[]): Group[] {
    const groups = specs.flatMap(({ program, entity, path }) => {
      const project = this.#projectOf(path);
      const isHidden = !this.context.options.stub && isOutsideInterface(entity, path, project);
      const found = isHidden
        ? "it is not in its library's interface"
        : groupsOf(program, entity, () => this.#places.tests(path, project));
      if (typeof found !== "string") return found;
      this.#files.say(
        messages.create("not-tested", `${qualifiedName(entity)} gets no tests: ${found}`, placeOf(entity)),
      );
      return [];
    });
    return linked([...groups, ...this.#ancestorsOutside(groups, specs)].filter((group) => this.#hasFreeName(group)));
  }

  /** A type inherits the same tests and fixture whether or not its parent's file is among the inputs. */
  #ancestorsOutside(groups: readonly Group[], specs: readonly Spec[]): Group[] {
    const projects = new Set(specs.map(({ path }) => this.#projectOf(path)));
    const known = new Set(specs.map(({ entity }) => entity.unitName));
    const found = new Map<string, Group>();
    for (const { program, type } of groups) {
      for (const ancestor of type ? visibleAncestors(type) : []) {
        const unit = expandedPath(ancestor).findLast(({ unitName }) => unitName !== undefined);
        const path = resolve(unit?.tree.source.file ?? "");
        const project = this.tree.sourcesOfFile(path)[0]?.project;
        if (!unit || known.has(unit.unitName) || unit.tree.hasErrors || !project || !projects.has(project)) continue;
        const all = groupsOf(program, unit, () => this.#places.tests(path, project));
        const group =
          typeof all === "string" ? undefined : all.find((one) => one.type && typeOf(one.type) === typeOf(ancestor));
        if (group && !found.has(group.data)) found.set(group.data, { ...group, isOnlyInherited: true });
      }
    }
    return [...found.values()];
  }

  #hasFreeName({ data, host, unit }: Group): boolean {
    const key = foldName(data);
    const isDeclared = host && tableOf(specificationScope(host).part).names.has(key.split(".").at(-1) ?? "");
    if (!isDeclared && !this.#units.has(key)) return true;
    this.#files.say(
      messages.create("unusable-tests", `the tests need the name ${data}, which is taken`, placeOf(unit)),
    );
    return false;
  }

  #suites(groups: readonly Group[]): Suite[] {
    const { stub, validateTypeExtensions } = this.context.options;
    const routines = new Map<Group, readonly Routine[]>();
    for (const group of groups) {
      const written = writeTests(group, this.#files);
      if (written) routines.set(group, written);
    }
    const ancestorsOf = (group: Group): Group[] => {
      const { parent } = group;
      return parent && routines.has(parent) && extendsParent(group, this.#files)
        ? [parent, ...ancestorsOf(parent)]
        : [];
    };
    return [...routines.keys()].flatMap((group) => {
      if (group.isOnlyInherited) return [];
      // The tests of another unit are written for other stubs.
      const ancestors = ancestorsOf(group).filter(({ unit }) => !stub || unit === group.unit);
      return (
        suiteOf(group, (one) => routines.get(one) ?? [], { ancestors, includesOverridden: validateTypeExtensions }) ??
        []
      );
    });
  }

  /** The tests of a type or a unit that is gone. A unit that was not read may still need its own. */
  #orphanStrays(specs: readonly Spec[], groups: readonly Group[]): void {
    const claimed = new Set(groups.map(({ folder, tests }) => unitFile(folder, tests, "body")));
    const read = new Set(specs.map(({ entity }) => entity.unitName));
    const isSettled = (unit: string): boolean => read.has(foldName(unit)) || !this.#units.has(foldName(unit));
    const folders = new Set(specs.map(({ path }) => this.#places.tests(path, this.#projectOf(path))));
    for (const folder of folders) orphanStrays(folder, claimed, isSettled, this.#files);
  }

  #additionalTests(): { project: Project; suites: Suite[] } | undefined {
    const { context, root } = this;
    const declared = attributeOf(root, "additional_tests");
    const file = context.options.additionalTests ?? (declared && resolve(root.directory, declared));
    if (file === undefined) return undefined;
    const tree = loadProjectTree(file, context.loadOptions);
    const error = tree.diagnostics.find(({ severity }) => severity === "error");
    if (error || !tree.root) throw new CannotRun(error ? projectMessage(error) : `cannot read ${file}`);
    const like = { ...context.sourceContext(this.tree), rootProject: recordPath(tree.root.file) };
    const files = new Set(
      tree
        .sources("root")
        .sources.filter(({ language }) => language === "ada")
        .map((source) => source.file),
    );
    const specs = [...files].flatMap((path) => this.#specsOf(inputOf(context, path, like), tree));
    return { project: tree.root, suites: specs.flatMap(({ entity }) => handWrittenSuites(entity)) };
  }
}

/** gprbuild lets no other project name such a unit. */
function isOutsideInterface({ unitName }: Entity, path: string, project: Project): boolean {
  const [units, files] = ["library_interface", "interfaces"].map((name) =>
    [project.attribute("", name) ?? []].flat(),
  ) as [string[], string[]];
  if (units.length + files.length === 0) return false;
  return (
    !units.some((unit) => foldName(unit) === unitName) &&
    !files.some((file) => path.replaceAll("\\", "/").endsWith(`/${file}`))
  );
}
