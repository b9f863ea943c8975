import { memo } from './memo.js';

const NONE: readonly never[] = [];
/** A full pool starts again, so that it stays small beside the tree. */
const MAX_POOLED = 50_000;

/**
 * Makes a tree of plain objects smaller, in place: equal strings become one string, and all empty arrays one array.
 * Nothing may add to its arrays afterwards. `pool` holds the strings that earlier calls have seen.
 */
export function shareValues(root: object, pool = new Map<string, string>()): void {
  const pending = [root as Record<string, unknown>];
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    for (const key of Object.keys(holder)) {
      const value = holder[key];
      if (typeof value === 'string') holder[key] = memo(pool, value, () => value);
      else if (Array.isArray(value) && value.length === 0) holder[key] = NONE;
      else if (Array.isArray(value) || isPlainObject(value)) pending.push(value as Record<string, unknown>);
    }
  }
  if (pool.size > MAX_POOLED) pool.clear();
}

const isPlainObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
