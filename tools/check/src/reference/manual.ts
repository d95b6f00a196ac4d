// The pages of docs/check-rules. A test keeps them current.
import type { Rule } from "../rule.ts";
import { exampleText, invocation, parameterForm, presetsText } from "./describe.ts";
import { SURROUNDINGS } from "./examples.ts";

const NOTICE = "<!-- Made from tools/check/src/rules. To update: npx vitest run test/check-manual.test.ts --update -->";
const code = (text: string): string => `\`${text}\``;
const ada = (text: string): string => `\`\`\`ada\n${exampleText(text)}\n\`\`\``;
const titleOf = (category: string): string => category.charAt(0).toUpperCase() + category.slice(1).replaceAll("-", " ");

/** Markdown by file name. */
export function manualPages(rules: readonly Rule[]): Map<string, string> {
  const categories = [...new Set(rules.map(({ category = "" }) => category))];
  const rulesIn = (name: string): Rule[] => rules.filter(({ category }) => category === name);
  const index = [
    "# The rules of ada-check",
    `[ada-check](../ada-check.md) has ${rules.length} rules. Those under "Mistakes" are its own, and the others are GNATcheck's. A parameter is shown with its default.`,
    ...categories.map((name) => `## ${titleOf(name)}\n\n${table(rulesIn(name))}`),
    "## The examples",
    "An example that declares no unit called `Example` is part of a procedure, in which these are visible:",
    ada(SURROUNDINGS),
  ];
  const pages = categories.map((name): [string, string[]] => [
    name,
    [`# ${titleOf(name)}`, ...rulesIn(name).flatMap(section)],
  ]);
  return new Map(
    [["README", index] as const, ...pages].map(([name, parts]) => [
      `${name}.md`,
      `${[NOTICE, ...parts].join("\n\n")}\n`,
    ]),
  );
}

function table(rules: readonly Rule[]): string {
  const row = (rule: Rule): string =>
    `| [${rule.name}](${rule.category}.md#${rule.name.toLowerCase()}) | ${rule.fix ? "Yes" : ""} | ${presetsText(rule, code)} |`;
  return ["| Rule | Fix | Presets |", "| - | - | - |", ...rules.map(row)].join("\n");
}

function section(rule: Rule): string[] {
  const { name, description, reason = "", parameters = {}, fix, example } = rule;
  const items = Object.entries(parameters).map(
    ([key, one]) => `- ${code(parameterForm(key, one))}: ${one.description}`,
  );
  const files = Object.entries(example?.files ?? {}).map(
    ([file, text]) => `With this in ${code(file)}:\n\n${ada(text)}`,
  );
  const examples = example
    ? [
        example.arguments === undefined ? "Bad:" : `Bad, under ${code(invocation(rule))}:`,
        ada(example.bad),
        "Good:",
        ada(example.good),
      ]
    : [];
  return [`## ${name}`, description, reason, items.join("\n"), fix ? `Fix: ${fix}` : "", ...files, ...examples].filter(
    Boolean,
  );
}
