// Users' rules. A module is code, so it is loaded only where the command line names it.
import { existsSync } from "node:fs";
import Module from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { didYouMean, errorText } from "@adapipe/cli";
import { NODE_KINDS } from "@adapipe/syntax";
import type { Parameter, Rule } from "../rule.ts";
import { RULES } from "../rules/index.ts";
import { COMMAND_LINE, refuse } from "./requests.ts";

/** Ours, then those of the modules. */
export async function loadRules(modules: readonly string[]): Promise<readonly Rule[]> {
  const rules = [...RULES];
  for (const name of new Set(modules)) {
    try {
      for (const rule of rulesOf(await importFile(resolve(name)))) {
        const isTaken = rules.some((other) => other.name.toLowerCase() === rule.name.toLowerCase());
        if (isTaken) throw new Error(`there is a rule ${rule.name} already`);
        rules.push(rule);
      }
    } catch (error) {
      refuse("bad-rule-file", `cannot load the rules of ${name}: ${errorText(error)}`, COMMAND_LINE);
    }
  }
  return rules;
}

interface Compiled {
  _compile(code: string, file: string): void;
  exports: (url: string) => Promise<unknown>;
}

/** The command runs from cached bytecode, in which Node refuses `import()`. A module that Node compiles may use it. */
function importFile(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new Error("no such file");
  if (/\.[cm]?ts$/.test(path) && !("typescript" in process.features && process.features.typescript)) {
    throw new Error("compile it to JavaScript first");
  }
  const importer = new Module(path) as unknown as Compiled;
  importer._compile("module.exports = (url) => import(url);", `${path}.importer.cjs`);
  return importer.exports(pathToFileURL(path).href);
}

function rulesOf(module: unknown): Rule[] {
  let exported = module;
  // TypeScript's CommonJS output has a default export inside the default export.
  while (typeof exported === "object" && exported !== null && "default" in exported) exported = exported.default;
  const rules = exported === module ? [] : [exported].flat();
  if (rules.length === 0) throw new Error("its default export must be a rule or an array of rules");
  return rules.map(validated);
}

function validated(value: unknown): Rule {
  const rule = (value ?? {}) as Partial<Rule>;
  const { name, description, visits, severity = "style", parameters = {} } = rule;
  if (typeof name !== "string" || !/^[a-z][\w-]*$/i.test(name)) throw new Error("a rule needs an identifier as `name`");
  const lacks = (what: string): Error => new Error(`${name} needs ${what}`);
  if (typeof description !== "string") throw lacks("a `description`");
  if (typeof rule.check !== "function") throw lacks("a function `check`");
  if (!(visits instanceof Array) || visits.length === 0) throw lacks("an array `visits` of node kinds");
  if (!["error", "warning", "style", "info"].includes(severity))
    throw lacks("error, warning, style or info as `severity`");
  const unknown = visits.find((kind) => !NODE_KINDS.includes(kind));
  if (unknown !== undefined) throw new Error(`there is no node kind ${unknown}${didYouMean(unknown, NODE_KINDS)}`);
  for (const [key, parameter] of Object.entries(parameters)) {
    if (!isParameter(parameter)) throw lacks(`a \`type\`, and for an integer a \`default\`, in its parameter ${key}`);
  }
  return rule as Rule;
}

function isParameter(parameter: Parameter | undefined): boolean {
  if (parameter?.type === "integer") return Number.isInteger(parameter.default);
  return ["boolean", "string", "list", "files"].includes(parameter?.type ?? "");
}
