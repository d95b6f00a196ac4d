// The text after a rule's name, as GNATcheck reads it: `5`, `All`, `Type=upper`, `Pack,Inline`.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { didYouMean, errorText } from "@adapipe/cli";
import { Source } from "@adapipe/syntax";
import type { Parameter, Parameters, Rule, Values } from "../rule.ts";

type Value = Values<Parameters>[string];

/** Gathers the parameters that the options for one rule give. Its methods throw an `Error` that says what is wrong. */
export class ParameterValues {
  readonly values: Record<string, Value>;
  isGiven = false;
  readonly #entries: [name: string, Parameter][];

  constructor(private readonly rule: Rule) {
    this.#entries = Object.entries(rule.parameters ?? {});
    this.values = Object.fromEntries(this.#entries.map(([name, parameter]) => [name, defaultOf(parameter)]));
  }

  /** Files are looked for in `folders`, in order. */
  add(text: string, folders: readonly string[]): void {
    let open: string | undefined;
    for (const item of itemsOf(text)) {
      const [name, parameter, value] = this.#match(item, open);
      // In `Allowed=First,Last` both are allowed.
      open = parameter.type === "list" ? name : undefined;
      this.values[name] = this.#read(name, parameter, value, folders);
      this.isGiven = true;
    }
  }

  /** As `-RName:item` does. */
  remove(text: string): void {
    for (const item of itemsOf(text)) {
      const named = this.#named(item) ?? this.#named(`All_${item}`);
      const [name, parameter, value] = named ? [...named, undefined] : this.#match(item, undefined);
      if (parameter.type !== "list" || value === undefined) {
        this.values[name] = parameter.type === "boolean" ? false : defaultOf(parameter);
      } else if (this.#named("Allowed")) this.values.Allowed = [...this.#list("Allowed"), value];
      else this.values[name] = this.#list(name).filter((other) => other.toLowerCase() !== value.toLowerCase());
    }
  }

  #named(word: string): [string, Parameter] | undefined {
    return this.#entries.find(([name]) => name.toLowerCase() === word.toLowerCase());
  }

  #list(name: string): readonly string[] {
    const value = this.values[name];
    return typeof value === "object" ? value : [];
  }

  /** A bare word is a boolean's name, or else a value for the first parameter that can take it. */
  #match(item: string, open: string | undefined): [string, Parameter, string] {
    const [, word = item, value] = /^(\w+)\s*=(?!>)\s*(.*)$/s.exec(item) ?? [];
    const named = this.#named(word);
    if (named && (value !== undefined || named[1].type === "boolean")) return [...named, value ?? "true"];
    const wanted = /^[-+]?\d[\d_]*$/.test(item) ? ["integer"] : ["list", "files"];
    const isSoleString = this.#entries.length === 1 && this.#entries[0]?.[1].type === "string";
    const taker = this.#entries.find(([name, { type }]) => (open ? name === open : wanted.includes(type)));
    const found = value === undefined && !named ? (taker ?? (isSoleString ? this.#entries[0] : undefined)) : undefined;
    if (found) return [...found, item];
    const names = this.#entries.map(([name]) => name);
    if (named) throw new Error(`${named[0]} of ${this.rule.name} needs a value, as in ${named[0]}=…`);
    if (names.length === 0) throw new Error(`${this.rule.name} takes no parameter`);
    throw new Error(
      `${this.rule.name} has no parameter ${word}${didYouMean(word, names) || `; it has ${names.join(", ")}`}`,
    );
  }

  #read(name: string, parameter: Parameter, text: string, folders: readonly string[]): Value {
    const refuse = (wanted: string): never => {
      throw new Error(`${name} of ${this.rule.name} takes ${wanted}, not "${text}"`);
    };
    switch (parameter.type) {
      case "boolean":
        return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === "true" : refuse("true or false");
      case "integer": {
        const value = /^[-+]?\d[\d_]*$/.test(text) ? Number(text.replaceAll("_", "")) : NaN;
        return value >= -1 ? value : refuse("a whole number");
      }
      case "string": {
        const { choices } = parameter;
        if (!choices) return unquoted(text) || refuse("a value");
        return choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? refuse(choices.join(", "));
      }
      case "list": {
        const items = text.startsWith('"') ? [text] : text.split(";").map((item) => item.trim());
        if (!items.every((item) => parameter.pattern?.test(item) ?? true)) refuse(lowerFirst(parameter.description));
        // Compiling it here makes a mistake in it one error, and not one for each file.
        for (const item of items) if (item.startsWith('"')) new RegExp(unquoted(item));
        return [...this.#list(name), ...items.filter(Boolean)];
      }
      case "files":
        return [...this.#list(name), readText(unquoted(text), folders)];
    }
  }
}

function defaultOf(parameter: Parameter): Value {
  if (parameter.type === "boolean") return parameter.default ?? false;
  if (parameter.type === "integer") return parameter.default;
  return parameter.type === "string" ? undefined : [];
}

function itemsOf(text: string): string[] {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}

function unquoted(text: string): string {
  return /^"(.*)"$/s.exec(text)?.[1] ?? text;
}

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, "");
}

/** A name may hold `$VARIABLE`. */
export function locate(name: string, folders: readonly string[]): string {
  const expanded = name.replace(/\$\{?(\w+)\}?/g, (whole, variable: string) => process.env[variable] ?? whole);
  return folders.map((folder) => resolve(folder, expanded)).find((path) => existsSync(path)) ?? resolve(expanded);
}

function readText(name: string, folders: readonly string[]): string {
  try {
    return Source.read(locate(name, folders)).text;
  } catch (error) {
    throw new Error(`cannot read ${name}: ${errorText(error)}`, { cause: error });
  }
}
