// Each SELECT that has hints, with the operators that it was planned as.
import { SpanIndex } from '../../source/span-index.js';
import { contains, type Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import { memo, memoized } from '../../util/memo.js';
import { hintKeyMatches } from '../bind/hints.js';
import type { BlockInput, QueryBlock } from '../logical/rel.js';
import { isJoin, type Operator } from '../operator.js';
import type { Planned, ScriptPlan } from '../plan.js';

export interface PlannedBlock {
  readonly block: QueryBlock;
  /** Its joins and aggregates, in every statement that uses it. */
  readonly operators: readonly Planned[];
}

export interface HintedBlock extends PlannedBlock {
  /** The subqueries to which Flink propagates the hints, in the order of binding. */
  readonly subqueries: readonly PlannedBlock[];
}

export const hintedBlocksOf = memoized((plan: ScriptPlan): readonly HintedBlock[] => {
  const hinted = plan.blocks.filter(({ select }) => select.hints);
  if (hinted.length === 0) return [];
  const operators = operatorsBySelect(plan);
  const planned = (block: QueryBlock): PlannedBlock => ({
    block,
    operators: operators.get(startKey(block.select)) ?? [],
  });
  const index = new SpanIndex(
    plan.blocks.map((block, order) => {
      const { source, start, end } = block.select;
      return { source, start, end, block, order };
    }),
  );
  return hinted.map((outer) => ({
    ...planned(outer),
    subqueries: index
      .touching(outer.select)
      .filter(({ block }) => propagatesHintsTo(outer, block.select))
      .sort((first, second) => first.order - second.order)
      .map(({ block }) => planned(block)),
  }));
});

const startKey = ({ source, start }: Span): string => `${start}:${source.path}`;

function operatorsBySelect(plan: ScriptPlan): Map<string, Planned[]> {
  const inBatchJobs = plan.statements.flatMap((statement) =>
    statement.batch ? statement.operators.map((operator) => ({ operator, statement })) : [],
  );
  const bySelect = new Map<string, Planned[]>();
  for (const planned of [...plan.operators, ...inBatchJobs]) {
    const { operator } = planned;
    // The aggregate of SELECT DISTINCT may have no block, but it starts where its SELECT starts.
    if ('block' in operator)
      memo(bySelect, startKey(operator.block?.select ?? operator.node), (): Planned[] => []).push(planned);
  }
  return bySelect;
}

/** Hints propagate to the subqueries in ON, WHERE and HAVING, and to those in the select list of an aggregation. */
function propagatesHintsTo({ select, inputs }: QueryBlock, inner: ast.Select): boolean {
  if (inner === select || !contains(select, inner) || inputs.some(({ item }) => contains(item, inner)))
    return false;
  return (
    select.distinct || select.groupBy !== undefined || !select.items.some((item) => contains(item, inner))
  );
}

/** An aggregate that the user wrote, as opposed to one that the planner adds for a subquery. */
export const isWrittenAggregate = (operator: Operator): boolean =>
  'groupKeys' in operator && operator.origin !== 'subquery';

/** The joins and aggregates that have this as a direct input, in every statement that uses the block. */
export function directConsumersOf(input: BlockInput, { block, operators }: PlannedBlock): Operator[] {
  const readsInput = (operator: Operator): boolean => {
    if (!isJoin(operator)) return isWrittenAggregate(operator) && block.inputs.length === 1;
    const { kind, origin } = operator;
    return (
      kind === 'multi-join' ||
      (origin.kind === 'from' && [origin.syntax.left, origin.syntax.right].includes(input.item))
    );
  };
  return operators.map(({ operator }) => operator).filter(readsInput);
}

const hintedBlocksByStatement = memoized((plan: ScriptPlan) => {
  const byStatement = new Map<ast.Statement, QueryBlock[]>();
  for (const { block, operators } of hintedBlocksOf(plan)) {
    for (const { statement } of operators)
      memo(byStatement, statement.statement, (): QueryBlock[] => []).push(block);
  }
  return byStatement;
});

/**
 * Whether, in every job that uses the block, another SELECT has the same hint and an input that the key matches.
 * Flink checks keys for a whole statement at once, so it may then accept a key that is wrong where it stands.
 */
export function keyMatchesOtherBlock(
  hintName: string,
  key: string,
  { block, operators }: PlannedBlock,
  plan: ScriptPlan,
): boolean {
  const matches = ({ select, inputs }: QueryBlock): boolean =>
    select !== block.select &&
    select.hints?.hints.some(({ name }) => name === hintName) === true &&
    inputs.some((input) => hintKeyMatches(key, input));
  return operators.every(
    ({ statement }) =>
      !statement.job || hintedBlocksByStatement(plan).get(statement.statement)?.some(matches),
  );
}
