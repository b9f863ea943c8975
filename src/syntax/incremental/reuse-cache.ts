/** What one run leaves for the next. Each item is taken once at most, so a run shares no more than one from scratch would. */
export class ReuseCache<Key, Item> {
  readonly #items = new Map<Key, Item[]>();

  put(key: Key, item: Item): void {
    const items = this.#items.get(key);
    if (items) items.push(item);
    else this.#items.set(key, [item]);
  }

  /** The first that was put under this key and is still there. */
  take(key: Key): Item | undefined {
    return this.#items.get(key)?.shift();
  }
}
