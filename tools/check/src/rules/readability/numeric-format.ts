import { defineRule } from "../../rule.ts";

const GROUPS: Partial<Record<string, number>> = { 2: 4, 8: 3, 10: 3, 16: 4 };
const PARTS = /^(?:([\d_]+)([#:]))?(\w+?)(?:\.(\w+?))?([#:]|(?<!^.*[#:].*))(e[-+]?[\d_]+)?$/i;

export default defineRule({
  name: "Numeric_Format",
  category: "readability",
  description:
    "Flags a numeric literal unless its base is 2, 8, 10 or 16, its letters are capitals, and underscores part " +
    "its digits, counted from the point, in threes for bases 8 and 10 and in fours for 2 and 16.",
  reason: "A missing digit shows at once.",
  fix: "Regroups the digits and capitalizes the letters.",
  example: {
    bad: `Count := 1000000 + 16#ffff#;  -- flagged 2 times`,
    good: `Count := 1_000_000 + 16#FFFF#;`,
  },
  visits: ["numeric_literal"],
  check(node, file) {
    const text = file.tree.text(node);
    if (/^\d{1,3}$/.test(text)) return;
    const [, base, open = "", whole, fraction, close = "", exponent = ""] = PARTS.exec(text) ?? [];
    if (whole === undefined) return;
    const size = GROUPS[Number((base ?? "10").replaceAll("_", ""))];
    if (size === undefined) return file.report(node, `the base of ${text} is not 2, 8, 10 or 16`);
    const digits = whole.replaceAll("_", "");
    const head = digits.length % size;
    const before = [...(head > 0 ? [digits.slice(0, head)] : []), ...groups(digits.slice(head), size)].join("_");
    const after = fraction === undefined ? "" : `.${groups(fraction.replaceAll("_", ""), size).join("_")}`;
    const wanted = `${base ?? ""}${open}${before}${after}${close}${exponent}`.toUpperCase();
    if (wanted !== text)
      file.report(node, `${text} should be written ${wanted}`, { fix: [file.replace(node, wanted)] });
  },
});

function groups(digits: string, size: number): string[] {
  return digits.match(new RegExp(`.{1,${size}}`, "g")) ?? [];
}
