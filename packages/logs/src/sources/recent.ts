/** Remembers the latest results of a function, so that memory does not grow with the input. */
export function recent<Result>(capacity: number, compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    if (results.size >= capacity) results.clear();
    // A key is often a slice of a large block of input, which it would keep alive.
    const own = Buffer.from(key, "utf16le").toString("utf16le");
    const result = compute(own);
    results.set(own, result);
    return result;
  };
}
