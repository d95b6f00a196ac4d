// White space in comments. JavaScript's own idea of it includes the no-break space, which is text here: in a file that
// mixes encodings, and so is read as Latin-1, it is the second half of "à".

export function withoutEndBlanks(text: string): string {
  return text.replace(/(?<![ \t])[ \t]+$/, "");
}

export function wordsOf(text: string): string[] {
  return text.match(/[^ \t]+/g) ?? [];
}
