// Flink validates FOR SYSTEM_TIME AS OF by column types, before joins and aggregates materialize time attributes as
// plain timestamps. So a column that is no longer valid for an interval join may still be valid here.
import type { TimeKind } from '../logical/rel.js';
import type { Operator } from '../operator.js';
import { inputValuesOf } from '../properties/lineage.js';
import { timeStatusOf } from '../properties/time-attributes.js';
import type { Scalar } from '../scalar/scalar.js';
import { isKnownType, isTimestamp } from '../scalar/types.js';

export type SnapshotTime = TimeKind | 'unknown' | 'plain';

/** Functions whose result has the type of their first operand. */
const KEEPS_TYPE = ['+', '-', 'FLOOR', 'CEIL', 'MIN', 'MAX'];
const MAKES_NEW_TYPE = /^(CAST|TRY_CAST|TO_TIMESTAMP(_LTZ)?|DATE_FORMAT|(TUMBLE|HOP|SESSION)_(START|END))$/;

/** The kind of time that a temporal join sees in `value`, which is computed from the output of `operator`. */
export function snapshotTimeOf(value: Scalar, operator: Operator): SnapshotTime {
  const status = timeStatusOf(value, operator);
  if (status && status.kind !== 'lost') return status.kind;
  if (value.kind === 'column') {
    // A union has the type of its first input.
    const [step] = inputValuesOf(operator, value.column);
    if (step) return snapshotTimeOf(step.value, step.operator);
    return status || mayCopyTime(value, operator) ? 'unknown' : 'plain';
  }
  if (!status || value.kind !== 'call' || MAKES_NEW_TYPE.test(value.op)) return 'plain';
  const [first] = value.operands;
  const kept = first && KEEPS_TYPE.includes(value.op) ? snapshotTimeOf(first, operator) : 'unknown';
  return kept === 'plain' ? 'unknown' : kept;
}

/** LAG, MAX and the measures of MATCH_RECOGNIZE keep the type of their argument. */
function mayCopyTime({ type }: Scalar, { kind }: Operator): boolean {
  return (
    (kind === 'over-aggregate' || kind === 'match-recognize') && (isTimestamp(type) || !isKnownType(type))
  );
}
