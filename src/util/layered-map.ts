/** A map that starts with its parent's entries without copying them, and never changes the parent. */
export class LayeredMap<Value> {
  readonly #own = new Map<string, Value>();

  constructor(private readonly parent?: LayeredMap<Value>) {}

  get(key: string): Value | undefined {
    return this.#own.has(key) ? this.#own.get(key) : this.parent?.get(key);
  }

  set(key: string, value: Value): void {
    this.#own.set(key, value);
  }

  keys(): Set<string> {
    return new Set([...(this.parent?.keys() ?? []), ...this.#own.keys()]);
  }
}
