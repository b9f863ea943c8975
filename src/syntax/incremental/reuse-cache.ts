/**
 * Results of one run that the next run may reuse. Each item can be taken only once, so two identical statements never
 * share an object.
 */
export class ReuseCache<Key, Item> {
  readonly #items = new Map<Key, Item[]>();

  put(key: Key, item: Item): void {
    const items = this.#items.get(key);
    if (items) items.push(item);
    else this.#items.set(key, [item]);
  }

  /** Removes and returns the oldest item under this key. */
  take(key: Key): Item | undefined {
    return this.#items.get(key)?.shift();
  }
}
