// From what was asked for to the rules that run.
import { didYouMean } from "@adapipe/cli";
import type { Message } from "@adapipe/records";
import type { Instance } from "../engine/finding.ts";
import { messages } from "../messages.ts";
import type { Rule } from "../rule.ts";
import { ParameterValues } from "./parameters.ts";
import { refuse, type Request } from "./requests.ts";
import { OTHER_NAMES, UNSUPPORTED } from "./unsupported.ts";

export interface Selection {
  readonly instances: readonly Instance[];
  readonly warnings: readonly Message[];
}

interface Entry {
  readonly rule: Rule;
  readonly parameters: ParameterValues;
  readonly request: Request;
  isOn: boolean;
}

const keyOf = (name: string): string => name.toLowerCase().replaceAll("-", "_");

function valueFor(table: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.entries(table).find(([other]) => keyOf(other) === keyOf(name))?.[1];
}

export function findRule(rules: readonly Rule[], name: string): Rule | undefined {
  const key = keyOf(valueFor(OTHER_NAMES, name) ?? name);
  return rules.find((rule) => keyOf(rule.name) === key);
}

export function unknownRuleText(rules: readonly Rule[], name: string): string {
  const advice = valueFor(UNSUPPORTED, name);
  if (advice !== undefined) return `the rule ${name} is not supported: ${advice}`;
  const names = rules.map((rule) => rule.name);
  const alike = names.filter((other) => keyOf(other).includes(keyOf(name))).slice(0, 4);
  const hint = alike.length > 0 ? `; did you mean ${alike.join(" or ")}?` : "; ada-check --list-rules names them all";
  return `there is no rule ${name}${didYouMean(name, [...names, ...Object.keys(UNSUPPORTED)]) || hint}`;
}

/** Later requests add to earlier ones, or override them. Throws `CannotRun` at one that cannot be met. */
export function select(rules: readonly Rule[], requests: readonly Request[]): Selection {
  const entries = new Map<string, Entry>();
  const unmet = new Map<string, Request>();
  for (const request of requests) {
    const key = keyOf(request.name);
    const rule = findRule(rules, request.name) ?? (request.isOn ? undefined : entries.get(key)?.rule);
    if (rule) apply(entries, rule, request);
    else if (request.isOn) unmet.set(key, unmet.get(key) ?? request);
    else if (!unmet.delete(key) && valueFor(UNSUPPORTED, key) === undefined) unmet.set(key, request);
  }
  for (const request of unmet.values()) refuse("bad-rule", unknownRuleText(rules, request.name), request);
  const chosen = [...entries.values()].filter(({ isOn }) => isOn);
  const idle = chosen.filter(({ rule, parameters }) => rule.needsParameters && !parameters.isGiven);
  return {
    instances: chosen
      .filter((entry) => !idle.includes(entry))
      .map(({ rule, parameters, request }) => ({ rule, values: parameters.values, synonym: request.synonym })),
    warnings: idle.map(({ rule, request }) => {
      return messages.create("idle-rule", `${rule.name} checks nothing without a parameter`, request.place);
    }),
  };
}

function apply(entries: Map<string, Entry>, rule: Rule, request: Request): void {
  const { isOn, synonym, parameters, folders } = request;
  const isBySynonym = !isOn && entries.has(keyOf(request.name)) && keyOf(request.name) !== keyOf(rule.name);
  const key = keyOf(synonym ?? (isBySynonym ? request.name : rule.name));
  const entry = entries.get(key) ?? { rule, parameters: new ParameterValues(rule), request, isOn: false };
  if (entry.rule !== rule) refuse("bad-rule", `${synonym} already stands for ${entry.rule.name}`, request);
  entries.set(key, entry);
  try {
    if (isOn) entry.parameters.add(parameters, folders);
    else entry.parameters.remove(parameters);
  } catch (error) {
    refuse("bad-rule", error instanceof Error ? error.message : String(error), request);
  }
  if (isOn) entry.isOn = true;
  else if (parameters.trim() === "") {
    const isWholeRule = key === keyOf(rule.name);
    for (const other of entries.values())
      if (other === entry || (isWholeRule && other.rule === rule)) other.isOn = false;
  }
}

/** The names that an exemption may use, whether or not the rule runs. */
export function knownNames(rules: readonly Rule[]): string[] {
  return [...rules.map(({ name }) => name), ...Object.keys(UNSUPPORTED), ...Object.keys(OTHER_NAMES)];
}
