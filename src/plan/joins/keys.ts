import { computed } from '../logical/build.js';
import type { Computed } from '../logical/rel.js';
import { castTo } from '../scalar/build.js';
import {
  columnsOf,
  digestOf,
  scalarName,
  operandsOf,
  readsOnly,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import { isKnownType, isTimestamp, sameType, widerOf } from '../scalar/types.js';

/** An equality between a column of the left input and one of the right. */
export interface JoinKey {
  readonly left: Column;
  readonly right: Column;
  /** The compared values. Each is the column itself, or an expression that is computed directly below the join. */
  readonly leftValue: Scalar;
  readonly rightValue: Scalar;
  readonly nullSafe: boolean;
  readonly condition: Scalar;
}

export interface SplitCondition {
  readonly keys: readonly JoinKey[];
  readonly residual: readonly Scalar[];
  /** The key expressions that each input has to compute. */
  readonly computed: readonly [readonly Computed[], readonly Computed[]];
}

/** A key is `=` or IS NOT DISTINCT FROM, with one operand from each input. */
export function splitCondition(
  conditions: readonly Scalar[],
  left: ReadonlySet<Column>,
  right: ReadonlySet<Column>,
): SplitCondition {
  const keys: JoinKey[] = [];
  const residual: Scalar[] = [];
  const expressions = [new Map<string, Computed>(), new Map<string, Computed>()] as const;
  const columnFor = (value: Scalar, side: 0 | 1): Column => {
    if (value.kind === 'column') return value.column;
    const item = expressions[side].get(digestOf(value)) ?? computed(scalarName(value), value);
    expressions[side].set(digestOf(value), item);
    return item.column;
  };
  for (const condition of conditions) {
    const operands = operandsOf(condition, '=', '<=>') ?? [];
    const from = (side: ReadonlySet<Column>): Scalar | undefined =>
      operands.find((operand) => columnsOf(operand).size > 0 && readsOnly(operand, side));
    const [a, b] = [from(left), from(right)];
    if (a && b) {
      const [leftValue, rightValue] = ofOneType(a, b);
      const nullSafe = operandsOf(condition, '<=>') !== undefined;
      keys.push({
        left: columnFor(leftValue, 0),
        right: columnFor(rightValue, 1),
        leftValue,
        rightValue,
        nullSafe,
        condition,
      });
    } else {
      residual.push(condition);
    }
  }
  return { keys, residual, computed: [[...expressions[0].values()], [...expressions[1].values()]] };
}

/** Flink casts the side with the narrower type, so that key is no longer a plain column of the table. */
function ofOneType(a: Scalar, b: Scalar): readonly [Scalar, Scalar] {
  const differ =
    isKnownType(a.type) && isKnownType(b.type) && !sameType(a.type, b.type) && !isTimestamp(a.type);
  const wider = differ ? widerOf(a.type, b.type) : undefined;
  return wider ? [castTo(a, wider, a.node), castTo(b, wider, b.node)] : [a, b];
}
