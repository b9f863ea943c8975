import { memo } from '../../util/memo.js';
import type { Operator } from '../operator.js';
import { expressionsOf } from '../properties/changelog/determinism.js';
import { scalarName, type Column, type Scalar } from '../scalar/scalar.js';

/**
 * Gives two operators the same number if they compute the same from the same inputs, also where they belong to different
 * plans. Aliases, layout and TTLs do not count.
 */
export class OperatorDigests {
  readonly #numbers = new Map<string, number>();
  readonly #operators = new Map<Operator, number>();
  readonly #columns = new Map<Column, string>();
  readonly #scalars = new Map<Scalar, number>();

  /** The number of each operator. `operators` has inputs first. */
  of(operators: readonly Operator[]): number[] {
    return operators.map((operator) => memo(this.#operators, operator, () => this.#ofOperator(operator)));
  }

  #ofOperator(operator: Operator): number {
    const { kind, distribution, joinType, inputs, columns } = operator;
    if (operator.kind === 'source') {
      for (const column of columns) this.#columns.set(column, `${operator.name}.${column.name}`);
    }
    const digest = this.#number([
      kind,
      distribution,
      joinType,
      'table' in operator ? operator.name : '',
      inputs.map((input) => this.#operators.get(input)),
      [...expressionsOf(operator), ...partitionAndSortKeys(operator)].map((value) => this.#ofScalar(value)),
      columns.length,
    ]);
    columns.forEach((column, index) => memo(this.#columns, column, () => `${digest}:${index}`));
    return digest;
  }

  #ofScalar(scalar: Scalar): number {
    if (scalar.kind === 'column') return this.#number([this.#columns.get(scalar.column)]);
    if (scalar.kind === 'literal')
      return this.#number(['literal', scalar.value === undefined ? scalarName(scalar) : scalar.value]);
    return memo(this.#scalars, scalar, () =>
      this.#number([scalar.op, scalar.detail, scalar.operands.map((operand) => this.#ofScalar(operand))]),
    );
  }

  #number(parts: readonly unknown[]): number {
    return memo(this.#numbers, JSON.stringify(parts), () => this.#numbers.size);
  }
}

/** What an operator partitions and sorts by. */
function partitionAndSortKeys(operator: Operator): Scalar[] {
  if (operator.kind === 'over-aggregate') {
    const { over, calls } = operator;
    return [...over.partitionBy, ...[...over.orderBy, ...calls].map(({ value }) => value)];
  }
  if (operator.kind === 'match-recognize')
    return [...operator.partitionBy, ...operator.orderBy, ...operator.measures].map(({ value }) => value);
  return 'rankColumn' in operator
    ? [...operator.partitionBy, ...operator.orderBy.map(({ value }) => value)]
    : [];
}
