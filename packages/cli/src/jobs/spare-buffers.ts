// Memory for printed bytes is used again. New memory costs a page fault for every 4 kB, which is dear in a virtual machine.

/** A job that prints bytes does best to yield them in pieces of a little less than this. */
export const BUFFER_BYTES = 68 * 1024;
const MAX_SPARE = 64;

const spare: ArrayBuffer[] = [];

/** Of `BUFFER_BYTES`, with any contents. */
export function takeBuffer(): Buffer {
  const memory = spare.pop();
  return memory ? Buffer.from(memory) : Buffer.allocUnsafeSlow(BUFFER_BYTES);
}

/** For bytes that own their whole buffer, and that nothing reads any more. */
export function giveBack({ buffer }: Uint8Array): void {
  if (buffer.byteLength === BUFFER_BYTES && spare.length < MAX_SPARE) spare.push(buffer as ArrayBuffer);
}
