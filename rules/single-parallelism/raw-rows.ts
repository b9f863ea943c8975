import {
  booleanSetting,
  enumSetting,
  inputOf,
  isJoin,
  isUnbounded,
  memo,
  timeStatusOf,
  type Aggregate,
  type Operator,
  type Planned,
  type StatementPlan,
} from '../../src/lint/rule-api.js';

/** These emit far fewer rows than they take. */
const REDUCES: readonly Operator['kind'][] = [
  'group-aggregate',
  'window-aggregate',
  'top-n',
  'window-top-n',
  'match-recognize',
  'limit',
];

const rawness = new WeakMap<Operator, boolean>();

/** Whether an operator emits the rows of an endless source, as opposed to a summary of them. */
export function carriesRawRows(operator: Operator): boolean {
  return memo(rawness, operator, () => {
    if (!isUnbounded(operator.boundedness) || REDUCES.includes(operator.kind)) return false;
    const streams = operator.inputs.filter(({ boundedness: extent }) => isUnbounded(extent));
    // A summary that is joined to a table for its names is still a summary.
    return (
      operator.kind === 'source' || (isJoin(operator) ? streams.slice(0, 1) : streams).some(carriesRawRows)
    );
  });
}

/** Whether one subtask of this operator gets all the rows of a stream. */
export function takesRawRowsAlone({ operator, statement }: Planned): boolean {
  if (operator.distribution !== 'single') return false;
  switch (operator.kind) {
    case 'group-aggregate':
    case 'window-aggregate':
      return (
        !aggregatesLocally(operator, statement) &&
        carriesRawRows(inputOf(operator)) &&
        !followsSession(operator)
      );
    case 'top-n':
    case 'deduplicate':
    case 'window-top-n':
    case 'window-deduplicate':
    case 'over-aggregate':
    case 'match-recognize':
    case 'window-table-function':
      return carriesRawRows(inputOf(operator));
    default:
      return false;
  }
}

/** The SESSION function beneath it is the operator that has no key. */
function followsSession({ spec, groupWindow }: Aggregate): boolean {
  return spec?.type === 'SESSION' && !groupWindow;
}

/** Flink's two phases: each subtask aggregates its own rows, and only their results meet. */
function aggregatesLocally(aggregate: Aggregate, { settings }: StatementPlan): boolean {
  if (enumSetting(settings, 'table.optimizer.agg-phase-strategy') === 'ONE_PHASE') return false;
  if (aggregate.kind === 'group-aggregate')
    return booleanSetting(
      settings,
      'table.exec.mini-batch.enabled',
      settings.has('table.exec.mini-batch.enabled'),
    );
  const input = inputOf(aggregate);
  return (
    !aggregate.groupWindow &&
    (input.window?.timeKind ?? timeStatusOf(aggregate.spec?.time, input)?.kind) !== 'proctime'
  );
}
