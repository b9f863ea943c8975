const MAX_SETS = 256;

/** Every union of one set from each factor. Undefined if there are too many to list. */
export function productOfSets<T>(factors: readonly (readonly (readonly T[])[])[]): T[][] | undefined {
  if (factors.reduce((count, factor) => count * factor.length, 1) > MAX_SETS) return undefined;
  return factors.reduce<T[][]>(
    (sets, factor) => sets.flatMap((set) => factor.map((more) => [...set, ...more])),
    [[]],
  );
}
