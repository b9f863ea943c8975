import { inputOf, textOf, type Aggregate, type Operator } from '../../src/lint/rule-api.js';
import { code } from './messages.js';

const NAMES: Partial<Record<Operator['kind'], string>> = {
  'window-aggregate': 'window aggregation',
  'over-aggregate': 'OVER window',
  deduplicate: 'deduplication',
  'top-n': 'Top-N',
  'window-deduplicate': 'window deduplication',
  'window-top-n': 'window Top-N',
  'match-recognize': 'MATCH_RECOGNIZE',
  sort: 'ORDER BY',
  limit: 'LIMIT',
};

/** The name of an operator in messages, as in Flink's documentation. It has no article. */
export function operatorName(operator: Operator): string {
  if (operator.kind === 'group-aggregate') return aggregateName(operator);
  if (operator.kind === 'window-table-function') return `${operator.spec.type} window`;
  if (operator.kind === 'top-n' && operator.function === 'LIMIT') return 'ORDER BY with LIMIT';
  return NAMES[operator.kind] ?? operator.kind.replace('-', ' ');
}

function aggregateName({ origin, groupKeys, node }: Aggregate): string {
  if (origin === 'distinct') return 'DISTINCT';
  if (origin === 'set-operation') return /^[a-z]+/i.exec(textOf(node))?.[0].toUpperCase() ?? 'set operation';
  if (origin === 'subquery') return 'subquery';
  return groupKeys.length > 0 ? 'GROUP BY' : 'aggregation';
}

/** "`orders`" if the input has the rows of one table, and otherwise "its input". */
export function inputName(input: Operator): string {
  let below = input;
  while (below.inputs.length === 1 && below.inputStates.length === 0) below = inputOf(below);
  if (below.kind === 'changelog-normalize' || below.kind === 'source') return code(below.label);
  return 'its input';
}

/** The first operator at or below `operator` that is not a Calc (a projection or filter). */
export function belowCalcs(operator: Operator): Operator {
  let below = operator;
  while (below.kind === 'calc') below = inputOf(below);
  return below;
}
