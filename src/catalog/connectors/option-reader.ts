import { literalOption } from '../options/options.js';
import type { OptionMap, Table } from '../relation.js';
import type { Target } from '../version.js';

/** Reads a table's options. A result is undefined when it is unknown, because of a placeholder or incomplete DDL. */
export class OptionReader {
  constructor(
    readonly table: Table,
    readonly options: OptionMap,
    readonly target: Target,
  ) {}

  get hasPrimaryKey(): boolean | undefined {
    return this.table.primaryKey !== undefined || (this.table.complete ? false : undefined);
  }

  has(key: string): boolean | undefined {
    return this.options.has(key) || (this.table.complete ? false : undefined);
  }

  /** The value of the first key that is set, in lower case. Returns `fallback` if it is certain that none is set. */
  text(keys: string | readonly string[], fallback?: string): string | undefined {
    const key = [keys].flat().find((candidate) => this.options.has(candidate));
    if (key !== undefined) return literalOption(this.options, key)?.trim().toLowerCase();
    return this.table.complete ? fallback : undefined;
  }

  isOn(keys: string | readonly string[], fallback = false): boolean | undefined {
    return this.isOneOf(keys, ['true'], String(fallback));
  }

  isOneOf(keys: string | readonly string[], values: readonly string[], fallback = ''): boolean | undefined {
    const text = this.text(keys, fallback);
    return text === undefined ? undefined : values.includes(text);
  }
}

/** `condition ? yes : no`, where an unknown condition has an unknown result. */
export function when<Value>(condition: boolean | undefined, yes: Value, no: Value): Value | undefined {
  if (condition === undefined) return undefined;
  return condition ? yes : no;
}

export function not(condition: boolean | undefined): boolean | undefined {
  return when(condition, false, true);
}

export function anyTrue(...conditions: readonly (boolean | undefined)[]): boolean | undefined {
  return conditions.includes(true) || (conditions.includes(undefined) ? undefined : false);
}
