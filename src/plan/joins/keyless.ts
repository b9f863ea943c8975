import { columnSet } from '../logical/build.js';
import type { JoinOrigin } from '../logical/rel.js';
import { inputOf, type Join } from '../operator.js';
import { isCall, operandsOf, readsAny, type Scalar } from '../scalar/scalar.js';
import { splitCondition, type JoinKey } from './keys.js';

export type SubqueryOrigin = Extract<JoinOrigin, { kind: 'subquery' }>;

/** Why a join has no key. */
export type KeylessCause =
  | { readonly kind: 'cross' }
  | {
      /** `mixed` is an equality with both inputs in one operand. */
      readonly kind: 'pinned' | 'or' | 'mixed' | 'range' | 'other';
      readonly condition: Scalar;
    };

/**
 * Whether a join sends many rows through one subtask. A temporal join does not count, because Flink rejects it if it
 * has no key.
 */
export function isBottleneck({ distribution, kind, inputs }: Join): boolean {
  return (
    distribution === 'single' &&
    kind !== 'temporal-join' &&
    inputs.some(({ boundedness }) => boundedness !== 'few')
  );
}

export function notInOf({ origin }: Join): SubqueryOrigin | undefined {
  return origin.kind === 'subquery' && origin.negated && origin.subquery.form === 'in' ? origin : undefined;
}

export function keylessCause(join: Join): KeylessCause {
  const [pinned] = join.pinned;
  if (pinned) return { kind: 'pinned', condition: pinned };
  const spanning = join.residual.filter((condition) => readsBothInputs(condition, join));
  const isBound = (condition: Scalar): boolean =>
    join.interval?.kind === 'interval' && join.interval.bounds.includes(condition);
  const tests = [
    ['or', (condition: Scalar) => branchesOf(condition, join).some(({ keys }) => keys.length > 0)],
    ['mixed', (condition: Scalar) => isCall(condition, '=', '<=>')],
    ['range', (condition: Scalar) => isCall(condition, '<', '<=', '>', '>=')],
    ['other', () => true],
  ] as const;
  for (const [kind, test] of tests) {
    const condition = spanning.find((each) => !isBound(each) && test(each));
    if (condition) return { kind, condition };
  }
  return { kind: 'cross' };
}

export interface Branch {
  readonly terms: readonly Scalar[];
  /** The keys that the join would have if this branch were its whole condition. */
  readonly keys: readonly JoinKey[];
}

/** The alternatives of an OR in a join's condition; none for any other condition. */
export function branchesOf(condition: Scalar, join: Join): Branch[] {
  const [left, right] = [columnSet(inputOf(join, 0)), columnSet(inputOf(join, 1))];
  return (operandsOf(condition, 'OR') ?? []).map((branch) => {
    const terms = operandsOf(branch, 'AND') ?? [branch];
    return { terms, keys: splitCondition(terms, left, right).keys };
  });
}

function readsBothInputs(condition: Scalar, { inputs }: Join): boolean {
  return inputs.filter((input) => readsAny(condition, columnSet(input))).length > 1;
}
