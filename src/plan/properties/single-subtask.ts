// Finds operators that receive a whole stream in one subtask.
import { enumSetting } from '../../catalog/options/settings.js';
import { memo } from '../../util/memo.js';
import { inputOf, isJoin, type Aggregate, type Operator } from '../operator.js';
import { isTwoPhase } from '../physical/two-phase-aggregation.js';
import type { Planned, StatementPlan } from '../plan.js';
import { isUnbounded } from './boundedness.js';

/** These operators emit far fewer rows than they receive. */
const REDUCING_KINDS: readonly Operator['kind'][] = [
  'group-aggregate',
  'window-aggregate',
  'top-n',
  'window-top-n',
  'match-recognize',
  'limit',
];

const cache = new WeakMap<Operator, boolean>();

/** Whether an operator emits the rows of an unbounded source, and not an aggregate or a ranking of them. */
export function emitsFullStream(operator: Operator): boolean {
  return memo(cache, operator, () => {
    if (!isUnbounded(operator.boundedness) || REDUCING_KINDS.includes(operator.kind)) return false;
    if (operator.kind === 'source') return true;
    const streams = operator.inputs.filter(({ boundedness }) => isUnbounded(boundedness));
    // Only a join's first stream counts: an aggregate that is enriched from a table is still small.
    return (isJoin(operator) ? streams.slice(0, 1) : streams).some(emitsFullStream);
  });
}

/** Whether one subtask of this operator receives all rows of a stream. For joins, see `isBottleneck`. */
export function receivesFullStreamInOneSubtask({ operator, statement }: Planned): boolean {
  if (operator.distribution !== 'single' || isJoin(operator)) return false;
  switch (operator.kind) {
    case 'group-aggregate':
    case 'window-aggregate':
      return (
        !isTwoPhase(operator, statement) && emitsFullStream(inputOf(operator)) && !followsSession(operator)
      );
    case 'top-n':
    case 'deduplicate':
    case 'window-top-n':
    case 'window-deduplicate':
    case 'over-aggregate':
    case 'match-recognize':
    case 'window-table-function':
      return emitsFullStream(inputOf(operator));
    // A total order or a plain LIMIT has no key that the user could add.
    case 'sort':
    case 'limit':
      return false;
    case 'source':
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return false;
  }
}

/** After a SESSION table function, that function is the operator that lacks a key. */
function followsSession({ spec, groupWindow }: Aggregate): boolean {
  return spec?.type === 'SESSION' && !groupWindow;
}

/** Whether the whole job is configured to run with parallelism 1. */
export function hasParallelismOne({ settings }: StatementPlan): boolean {
  const parallelism =
    enumSetting(settings, 'table.exec.resource.default-parallelism') ??
    enumSetting(settings, 'parallelism.default');
  return parallelism === '1';
}
