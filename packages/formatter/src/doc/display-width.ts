import { eastAsianWidth } from "get-east-asian-width";

const PLAIN = /^[ -~\xa0-\xac\xae-\u02ff]*$/;
let zeroWidth: RegExp | undefined;

/** The columns that a text takes in an editor: two for a wide character, none for a combining one. */
export function displayWidth(text: string): number {
  if (PLAIN.test(text)) return text.length;
  zeroWidth ??= /[\p{Mn}\p{Me}\p{Cf}]/u;
  let width = 0;
  for (const character of text) width += zeroWidth.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
