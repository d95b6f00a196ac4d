/** With commas between thousands, and at most two decimals. */
export function numberText(value: number): string {
  return String(Math.round(value * 100) / 100).replace(/\B(?=(?:\d{3})+(?!\d))/g, ",");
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

/** The first sentence of a comment. */
export function summaryOf(comment: string): string {
  const paragraph = (withoutTags(comment).split(/\n\s*\n/, 1)[0] ?? "").replace(/\s+/g, " ");
  const sentence = /^.*?(?<!\b(?:e\.g|i\.e))\.(?= |$)/.exec(paragraph)?.[0] ?? paragraph;
  return sentence.length > LONGEST_SUMMARY ? `${sentence.slice(0, LONGEST_SUMMARY - 1)}…` : sentence;
}

/** A comment for a window of any width: full lines of prose are joined, while lists and examples keep their breaks. */
export function reflowed(comment: string): string {
  return withoutTags(comment).replace(/\n(?<=^\S.{48,}[^:\n]\n)(?=[^\s*@"-])(?!\d+[.)] )/gm, " ");
}

/** Those of documentation generators. */
function withoutTags(comment: string): string {
  return comment.replace(/<\/?(?:description|summary|doc_ignore)>/g, "").trim();
}

export function baseName(file: string): string {
  return file.slice(file.lastIndexOf("/") + 1);
}
