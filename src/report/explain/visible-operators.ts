// The text, HTML and Mermaid formats omit Calc operators (filters and projections).
import type { ExplainedOperator, ExplainedStatement } from './record.js';

export function visibleInputs(
  statement: ExplainedStatement,
  operator: ExplainedOperator,
): ExplainedOperator[] {
  return operator.inputs
    .flatMap((id) => statement.operators[id] ?? [])
    .map((input) => skipCalcs(statement, input));
}

export function skipCalcs(statement: ExplainedStatement, operator: ExplainedOperator): ExplainedOperator {
  let shown = operator;
  while (shown.kind === 'calc' && shown.inputs.length === 1) {
    const input = statement.operators[shown.inputs[0] ?? -1];
    if (!input) break;
    shown = input;
  }
  return shown;
}

/** Each operator comes after its inputs. */
export function visibleOperators(statement: ExplainedStatement): ExplainedOperator[] {
  return statement.operators.filter((operator) => skipCalcs(statement, operator) === operator);
}

/** Short tags for a statement that does not run as a streaming job. */
export function statementTags({ job, batch, refused }: ExplainedStatement): string[] {
  return [
    ...(refused ? ['Flink refuses it'] : []),
    ...(job ? [] : ['does not start a job']),
    ...(batch ? ['batch mode'] : []),
  ];
}
