// A retraction has to equal the row that it takes back. A value that is computed anew for the retraction may not.
import { inputOf, type Operator } from '../../operator.js';
import type { StatementPlan } from '../../plan.js';
import { nonDeterministicCall } from '../../scalar/functions.js';
import { scalarName, type Scalar } from '../../scalar/scalar.js';
import { isUpdating } from './change-kinds.js';

/** The expressions that an operator evaluates for each row. */
export function expressionsOf(operator: Operator): Scalar[] {
  if (operator.kind === 'calc') return [...operator.items.map(({ value }) => value), ...operator.conditions];
  if (operator.kind === 'source')
    return [...operator.read].flatMap((column) => operator.scan.computed.get(column) ?? []);
  if ('groupKeys' in operator) return [...operator.groupKeys, ...operator.calls].map(({ value }) => value);
  return 'residual' in operator
    ? [...operator.residual, ...operator.keys.map(({ condition }) => condition)]
    : [];
}

export const mayUpdate = (operator: Operator): boolean => isUpdating(operator) || !operator.changes.complete;

export interface NonDeterministicUpdate {
  readonly operator: Operator;
  /** The expression, metadata column or lookup table, as the user wrote it. */
  readonly name: string;
}

/** The first value in an updating stream that may differ between a row and its retraction. */
export function nonDeterministicUpdateIn({
  operators,
  root,
}: StatementPlan): NonDeterministicUpdate | undefined {
  const keyed = upsertedOperators(root);
  for (const operator of operators) {
    const name = keyed.has(operator) ? undefined : nonDeterministicValueOf(operator);
    if (name !== undefined) return { operator, name };
  }
  return undefined;
}

function nonDeterministicValueOf(operator: Operator): string | undefined {
  if (!(operator.kind === 'source' ? mayUpdate(operator) : operator.inputs.some(mayUpdate))) return undefined;
  if (operator.kind === 'lookup-join') return inputOf(operator, 1).label;
  const [call] = expressionsOf(operator).flatMap((value) => nonDeterministicCall(value) ?? []);
  if (call) return scalarName(call);
  if (operator.kind !== 'source' || operator.facts?.produces?.includes('UB') !== true) return undefined;
  return [...operator.read].find((column) => operator.scan.definitions.get(column)?.metadata)?.name;
}

/** The projections right before a sink that updates and deletes by the query's upsert key. Only the key has to match there. */
function upsertedOperators(root: Operator): Set<Operator> {
  const operators = new Set<Operator>();
  if (root.kind !== 'sink' || root.mode !== 'upsert' || root.keyMatch !== 'equal') return operators;
  for (let below = inputOf(root); below.kind === 'calc'; below = inputOf(below)) {
    if (below.conditions.some((condition) => nonDeterministicCall(condition))) break;
    operators.add(below);
  }
  return operators;
}
