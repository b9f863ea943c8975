import { constantEqualities } from '../logical/constants.js';
import { inputOf, isJoin, type Operator } from '../operator.js';
import { columnsOf, rewrite, type Column, type Scalar } from '../scalar/scalar.js';
import { isUniqueOn } from './keys.js';

/**
 * Whether these columns identify one row of a table, in the sense that its author intends. Flink's unique keys are
 * too strict for that: they are lost at a cast, a watermark or a deduplication, and ignore a key column that a filter
 * sets to a constant.
 */
export function identifiesRow(operator: Operator, columns: ReadonlySet<Column>): boolean {
  if (isUniqueOn(operator.uniqueKeys, columns) || isUniqueOn(operator.upsertKeys, columns)) return true;
  if (isJoin(operator))
    return operator.inputs.some(
      (input) => input.columns.some((column) => columns.has(column)) && identifiesRow(input, columns),
    );
  if (operator.kind === 'changelog-normalize') return identifiesRow(inputOf(operator), columns);
  if (operator.kind === 'calc') {
    const read = operator.items.flatMap(({ column, value }) => {
      const sources = [...columnsOf(value)];
      return columns.has(column) && sources.length === 1 ? sources : [];
    });
    const fixed = operator.conditions
      .flatMap((each) => constantEqualities(withoutCasts(each)))
      .map(([column]) => column);
    return identifiesRow(inputOf(operator), new Set([...read, ...fixed]));
  }
  if (operator.kind !== 'union') return false;
  const positions = operator.columns.flatMap((column, index) => (columns.has(column) ? [index] : []));
  return operator.inputs.every((input) =>
    identifiesRow(input, new Set(positions.flatMap((index) => input.columns[index] ?? []))),
  );
}

function withoutCasts(condition: Scalar): Scalar {
  return rewrite(condition, (part) =>
    part.kind === 'call' && part.op === 'CAST' && part.operands[0]
      ? withoutCasts(part.operands[0])
      : undefined,
  );
}
