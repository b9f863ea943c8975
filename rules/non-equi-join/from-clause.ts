import {
  isJoin,
  memo,
  memoized,
  type ast,
  type Join,
  type Planned,
  type QueryBlock,
  type StatementPlan,
} from '../../src/lint/rule-api.js';

/** The joins of a FROM clause, and the position of the reported one. */
export interface FromClause {
  readonly block: QueryBlock;
  /** In the order of the text. Each adds its right side to what came before. */
  readonly steps: readonly ast.Join[];
  /** Which of them the finding is about. */
  readonly position: number;
  /** The join operator of each step. UNNEST of a column and table functions have none. */
  readonly operators: ReadonlyMap<ast.Join, Join>;
}

const joinsByBlock = memoized(({ operators }: StatementPlan) => {
  const byBlock = new Map<QueryBlock | undefined, Map<ast.Join, Join>>();
  for (const join of operators) {
    if (isJoin(join) && join.origin.kind === 'from')
      memo(byBlock, join.block, () => new Map<ast.Join, Join>()).set(join.origin.syntax, join);
  }
  return byBlock;
});

export function fromClauseOf({ operator, statement }: Planned<Join>): FromClause | undefined {
  const { block, origin } = operator;
  if (!block || block.select.incomplete || origin.kind !== 'from') return undefined;
  const steps: ast.Join[] = [];
  for (let item = block.select.from; item?.kind === 'join'; item = item.left) steps.push(item);
  steps.reverse();
  const planned = joinsByBlock(statement).get(block);
  // A view may be planned more than once in one statement.
  const operators =
    planned?.get(origin.syntax) === operator ? planned : new Map(planned).set(origin.syntax, operator);
  const position = steps.indexOf(origin.syntax);
  return position < 0 ? undefined : { block, steps, position, operators };
}

export const isInner = ({ type }: ast.Join): boolean =>
  type === 'inner' || type === 'comma' || type === 'cross';

/** Whether the left input is null-generating: the join emits right rows that have no match. */
export const generatesNullsOnLeft = ({ type }: ast.Join): boolean => type === 'right' || type === 'full';
