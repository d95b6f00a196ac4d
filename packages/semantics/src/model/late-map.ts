/** A map that hashes its keys only once it is asked something. Many tools ask nothing of most that are filled. */
export class LateMap<Key, Value> {
  readonly #map = new Map<Key, Value>();
  /** Keys and values in turn. */
  #pending: (Key | Value)[] = [];

  set(key: Key, value: Value): void {
    this.#pending.push(key, value);
  }

  get(key: Key): Value | undefined {
    if (this.#pending.length > 0) this.#settle();
    return this.#map.get(key);
  }

  #settle(): void {
    const pending = this.#pending;
    for (let index = 0; index < pending.length; index += 2)
      this.#map.set(pending[index] as Key, pending[index + 1] as Value);
    this.#pending = [];
  }
}
