// The lexer's inner loops read a typed array. `charCodeAt` has to find out for each character how its string is stored.

const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
const SHARED_LENGTH = 512 * 1024;
let shared: Uint16Array | undefined;

/** Gives `work` the UTF-16 code units of a text. More may follow them, and none may be kept. */
export function withCodeUnits<Result>(text: string, work: (codes: Uint16Array) => Result): Result {
  const isShared = text.length <= SHARED_LENGTH;
  const codes = isShared ? (shared ?? new Uint16Array(SHARED_LENGTH)) : new Uint16Array(text.length);
  // The value of a preprocessor symbol is lexed in the middle of its file.
  if (isShared) shared = undefined;
  const bytes = Buffer.from(codes.buffer, 0, 2 * text.length);
  bytes.write(text, "utf16le");
  if (IS_BIG_ENDIAN) bytes.swap16();
  const result = work(codes);
  if (isShared) shared = codes;
  return result;
}
