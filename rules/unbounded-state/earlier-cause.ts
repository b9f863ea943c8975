import {
  belowCalcs,
  columnOf,
  inputOf,
  inputValuesOf,
  isUpdating,
  type Column,
  type Operator,
  type Scalar,
} from '../../src/lint/rule-api.js';

/**
 * The operator directly before this one, if this one cannot have more keys than that one has rows in its state. Those
 * operators take no STATE_TTL hint, so their fix is a TTL for the whole job, which limits both.
 */
export function earlierCauseOf(operator: Operator): Operator | undefined {
  if (!operator.inputStates.every(({ takesJobTtl }) => takesJobTtl)) return undefined;
  const input = belowCalcs(inputOf(operator));
  // The warning for a view in another file is not shown with this file's findings.
  if (input.node.source !== operator.node.source) return undefined;
  if (input.kind === 'deduplicate' || input.kind === 'top-n') return isUpdating(input) ? input : undefined;
  if (input.kind !== 'over-aggregate' || operator.kind !== 'group-aggregate') return undefined;
  const partitionKeys = input.over.partitionBy.flatMap((key) => columnOf(key) ?? []);
  const hasSameKeys = operator.groupKeys.every(({ value }) =>
    partitionKeys.some((key) => isCopyOf(value, key, inputOf(operator))),
  );
  return hasSameKeys && operator.inputStates[0]?.contents === 'an accumulator for each key'
    ? input
    : undefined;
}

function isCopyOf(value: Scalar, key: Column, operator: Operator): boolean {
  const column = columnOf(value);
  if (!column || operator.kind !== 'calc') return column === key;
  return inputValuesOf(operator, column).some((step) => isCopyOf(step.value, key, step.operator));
}
