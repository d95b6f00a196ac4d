/** `items.flatMap(each)` for the code that runs for every name. V8's own takes several times as long on short lists. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  each: (item: Item) => Result | readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const more = each(items[index] as Item);
    if (!Array.isArray(more)) results.push(more as Result);
    else for (let inner = 0; inner < more.length; inner++) results.push(more[inner] as Result);
  }
  return results;
}
