import {
  columnsOf,
  insertBefore,
  Scope,
  textOf,
  type ast,
  type BlockInput,
  type Edit,
  type Scalar,
} from '../../src/lint/rule-api.js';

export interface ResolvedName {
  readonly input: BlockInput;
  /** The part that names the column. Earlier parts name the input, and later parts name fields of a ROW. */
  readonly column: ast.Identifier;
  readonly qualified: boolean;
}

/** Finds the input that a column reference reads. Undefined if there is none, or if it is ambiguous. */
export function resolveName(
  reference: ast.ColumnReference,
  inputs: readonly BlockInput[],
): ResolvedName | undefined {
  const [first, ...others] = reference.parts;
  if (!first || others.at(-1)?.templated) return undefined;
  const ranges = inputs.map((input) => ({ input, hidden: [], padded: false }));
  const scope = new Scope(ranges, [], undefined);
  const lookup = scope.resolve([first, ...others], reference);
  const [input, ...otherInputs] = lookup.kind === 'found' ? inputsRead(lookup.value, inputs) : [];
  if (!input || otherInputs.length > 0) return undefined;
  const qualifiers = [3, 2, 1].find(
    (length) => length < reference.parts.length && scope.rangeNamed(reference.parts.slice(0, length)),
  );
  const column = reference.parts[qualifiers ?? 0] ?? first;
  return column.templated ? undefined : { input, column, qualified: qualifiers !== undefined };
}

export function inputsRead(value: Scalar, inputs: readonly BlockInput[]): BlockInput[] {
  const read = columnsOf(value);
  return inputs.filter(({ columns }) => columns.some((column) => read.has(column)));
}

/** The alias or table name that qualifies the columns of this input. Undefined if it has no unique name. */
export function qualifierOf(input: BlockInput, inputs: readonly BlockInput[]): string | undefined {
  const { item, name } = input;
  if (item.kind === 'join') return undefined;
  if (item.alias) return textOf(item.alias.name);
  const last = item.kind === 'table' && !item.name.dbt ? item.name.parts.at(-1) : undefined;
  const isShared = inputs.some((other) => other !== input && other.name.at(-1) === name.at(-1));
  // A placeholder may stand for several parts of a name.
  return last && !isShared && /^(`[^`]+`|[\p{L}\p{N}_]+)$/u.test(textOf(last)) && !last.templated
    ? textOf(last)
    : undefined;
}

/** The edits that qualify a column reference: none if it is qualified already, undefined if it cannot be. */
export function qualify(reference: ast.ColumnReference, inputs: readonly BlockInput[]): Edit[] | undefined {
  const resolved = resolveName(reference, inputs);
  if (resolved?.qualified) return [];
  const qualifier = resolved && qualifierOf(resolved.input, inputs);
  return qualifier === undefined ? undefined : [insertBefore(reference, `${qualifier}.`)];
}

/** Returns the results, or undefined if any of them is undefined. */
export function allOf<T>(results: readonly (T | undefined)[]): T[] | undefined {
  const present = results.filter((result) => result !== undefined);
  return present.length === results.length ? present : undefined;
}
