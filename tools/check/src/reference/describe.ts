// What is said about a rule, for --list-rules, --explain and the manual.
import type { Style } from "@adapipe/cli";
import type { CatalogRecord } from "@adapipe/records";
import type { Parameter, Rule } from "../rule.ts";
import { presetsWith } from "../settings/presets.ts";

export function catalogRecord(rule: Rule, tool = "ada-check"): CatalogRecord {
  const { name: id, severity = "style", category = "custom", description: text, reason } = rule;
  return { type: "catalog", tool, id, severity, category, text, ...(reason && { remedy: reason }) };
}

/** An example without the indentation of the rule's file. */
export function exampleText(text: string): string {
  const lines = text.replace(/^\n|\n\s*$/g, "").split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join("\n");
}

/** As users type it. */
export function parameterForm(name: string, parameter: Parameter): string {
  switch (parameter.type) {
    case "boolean":
      return parameter.default ? `${name}=true` : name;
    case "integer":
      return `${name}=${parameter.default}`;
    case "string":
      return `${name}=${parameter.choices?.join("|") ?? "TEXT"}`;
    case "list":
      return `${name}=LIST`;
    case "files":
      return `${name}=FILE`;
  }
}

export function presetsText(rule: Rule, code: (text: string) => string): string {
  const presets = presetsWith(rule).map(({ preset, parameters }) => preset + (parameters && ` (${code(parameters)})`));
  return presets.join(", ");
}

export function invocation({ name, example }: Rule): string {
  return example?.arguments === undefined ? name : `${name}:${example.arguments}`;
}

export function explanation(rule: Rule, { bold }: Style, columns: number): string {
  const { name, category = "custom", description, reason, parameters = {}, fix, example } = rule;
  const wrap = (text: string, indent = ""): string => wrapped(text, Math.min(columns, 100), indent);
  const block = (text: string): string => exampleText(text).replace(/^(?=.)/gm, "   ");
  const presets = presetsText(rule, (text) => text);
  const rows = Object.entries(parameters).map(
    ([key, one]) => `   ${parameterForm(key, one)}\n${wrap(one.description ?? "", "      ")}`,
  );
  const sections = [
    `${bold(name)} (${category})`,
    wrap(description),
    reason && wrap(reason),
    rows.length > 0 && `${bold("Parameters")}\n${rows.join("\n")}`,
    fix && `${bold("Fix")}\n${wrap(fix, "   ")}`,
    presets && `${bold("Presets")}\n   ${presets}`,
    ...Object.entries(example?.files ?? {}).map(([file, text]) => `${bold(file)}\n${block(text)}`),
    example && `${bold("Bad")}, with --rule ${invocation(rule)}\n${block(example.bad)}`,
    example && `${bold("Good")}\n${block(example.good)}`,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function wrapped(text: string, width: number, indent: string): string {
  const line = new RegExp(`\\S.{0,${Math.max(width - indent.length - 2, 20)}}(?=\\s|$)|\\S+`, "g");
  return (text.match(line) ?? []).map((words) => indent + words).join("\n");
}

/** By category, with marks for what is recommended and what has a fix. */
export function ruleList(rules: readonly Rule[], { bold, dim }: Style): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const categories = [...new Set(rules.map(({ category = "custom" }) => category))];
  const row = (rule: Rule): string => {
    const notes = [rule.fix && "fix", ...presetsWith(rule).map(({ preset }) => preset)].filter(Boolean).join(", ");
    return `  ${notes ? `${rule.name.padEnd(width)} ${dim(notes)}` : rule.name}\n`;
  };
  const rowsOf = (name: string): string[] => rules.filter(({ category = "custom" }) => category === name).map(row);
  return categories.map((name) => `${bold(name)}\n${rowsOf(name).join("")}`).join("\n");
}
