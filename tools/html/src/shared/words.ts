const NUMBERS = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

export function numberText(value: number): string {
  return NUMBERS.format(value);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${numberText(count)} ${count === 1 ? one : many}`;
}

/** For the name of a metric or a kind. */
export function spaced(name: string): string {
  return name.replaceAll("_", " ");
}

/** As in ada-metric's text: above 10 is worth a look, and above 20 a second one. */
export function complexityLevel(complexity: number): "fine" | "raised" | "high" {
  return complexity > 20 ? "high" : complexity > 10 ? "raised" : "fine";
}

const LONGEST_SUMMARY = 160;

/** The first sentence of a comment, without the tags of documentation generators. */
export function summaryOf(comment: string): string {
  const plain = comment.replace(/<\/?(?:description|summary|doc_ignore)>/g, "").trim();
  const paragraph = (plain.split(/\n\s*\n/, 1)[0] ?? "").replace(/\s+/g, " ");
  const sentence = /^.*?(?<!\b(?:e\.g|i\.e))\.(?= |$)/.exec(paragraph)?.[0] ?? paragraph;
  return sentence.length > LONGEST_SUMMARY ? `${sentence.slice(0, LONGEST_SUMMARY - 1)}…` : sentence;
}
