// Plain filters and projections are left out wherever a plan is shown to people.
import type { ExplainedOperator, ExplainedStatement } from './record.js';

export function shownInputs(statement: ExplainedStatement, operator: ExplainedOperator): ExplainedOperator[] {
  return operator.inputs
    .flatMap((id) => statement.operators[id] ?? [])
    .map((input) => withoutCalcs(statement, input));
}

export function withoutCalcs(statement: ExplainedStatement, operator: ExplainedOperator): ExplainedOperator {
  let shown = operator;
  while (shown.kind === 'calc' && shown.inputs.length === 1) {
    const input = statement.operators[shown.inputs[0] ?? -1];
    if (!input) break;
    shown = input;
  }
  return shown;
}

/** Inputs come first. */
export function shownOperators(statement: ExplainedStatement): ExplainedOperator[] {
  return statement.operators.filter((operator) => withoutCalcs(statement, operator) === operator);
}

/** What sets a statement apart from a streaming job. */
export function remarksOnStatement({ job, batch }: ExplainedStatement): string[] {
  return [...(job ? [] : ['starts no job']), ...(batch ? ['batch mode'] : [])];
}
