// Resolves a column reference against the inputs of a SELECT, for code that runs after binding.
import type * as ast from '../../syntax/ast.js';
import type { BlockInput } from '../logical/rel.js';
import { columnsOf, type Scalar } from '../scalar/scalar.js';
import { Scope } from './scope.js';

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
  const ranges = inputs.map((input) => ({ input, hidden: [], nullGenerating: false }));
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
