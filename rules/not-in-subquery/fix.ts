import {
  columnsOf,
  columnsOfAll,
  constantsOf,
  isJoin,
  isNeverNull,
  notInOf,
  readsOnly,
  type ast,
  type Fix,
  type Join,
  type Planned,
  type QueryBlock,
  type Scalar,
  type ScriptPlan,
  type SubqueryOrigin,
} from '../../src/lint/rule-api.js';
import { blocksTouching, statementAround } from '../shared/lookups.js';
import { containsTemplateTag } from '../shared/sql-text.js';
import { containsNode, isNonDeterministic, isSubquery } from '../shared/syntax-search.js';
import { namesOf, valuesWhere, type Sides } from './explain.js';
import { notExistsEdits, type NotIn } from './not-exists.js';

/** The compared values that the query does not provably keep from being NULL. */
export function nullsLeft(origin: SubqueryOrigin, block: QueryBlock | undefined): Sides {
  return valuesWhere(origin, (value, side) => {
    const rows = side === 'outer' ? block?.rows : origin.subquery.rel;
    return !(rows ? isNeverNull(value, rows) : value.type.nullable === false);
  });
}

export function rewriteAsNotExists(
  use: Planned<Join>,
  origin: SubqueryOrigin,
  nulls: Sides,
  plan: ScriptPlan,
): Fix | undefined {
  const { block } = use.operator;
  const { subquery } = origin;
  const { syntax } = subquery;
  if (!block || (syntax.kind !== 'in-subquery' && syntax.kind !== 'quantified')) return undefined;
  if (!canBeMoved(syntax, plan.script) || !wouldHaveKey(use, origin, block)) return undefined;
  const inner = blocksTouching(syntax.query, plan).find(({ select }) => select === syntax.query);
  const edits = notExistsEdits(syntax, subquery, block, inner?.inputs ?? []);
  if (!edits) return undefined;
  const cases = differences(nulls, use.operator);
  const description = `rewrite as NOT EXISTS${cases.length > 0 ? `, which unlike NOT IN ${cases.join(', and ')}` : ''}`;
  return { safety: cases.length > 0 ? 'unsafe' : 'safe', description, edits };
}

function differences({ outer, inner }: Sides, join: Join): string[] {
  return [
    ...(outer.length > 0 ? [`is true for a row whose ${namesOf(outer, 'or')} is NULL`] : []),
    ...(inner.length > 0
      ? [`is true for an unmatched row while the subquery's ${namesOf(inner, 'or')} holds a NULL`]
      : []),
    ...(waitsForSubquery(join) ? ['lets rows through while the subquery is empty'] : []),
  ];
}

/** Outside a plain filter, Flink joins each row to the subquery's count, and a stream has no count until it has a row. */
export const waitsForSubquery = ({ joinType }: Join): boolean => joinType !== 'anti';

function canBeMoved(syntax: NotIn, script: ast.Script): boolean {
  return (
    statementAround(syntax, script) !== undefined &&
    !containsTemplateTag(syntax) &&
    !containsNode([syntax.operand], (node) => isSubquery(node) || isNonDeterministic(node))
  );
}

/** Whether some pair has a varying column on each side, and so becomes a key. */
function wouldHaveKey(
  { operator, statement }: Planned<Join>,
  origin: SubqueryOrigin,
  block: QueryBlock,
): boolean {
  const { subquery, compared } = origin;
  const own = new Set(block.inputs.flatMap(({ columns }) => columns));
  if (!compared.every(([outer]) => readsOnly(outer, own))) return false;
  if (operator.joinType !== 'anti') {
    // Outside a plain filter, the join that looks for a match is there already.
    return statement.operators.some(
      (other) =>
        isJoin(other) &&
        other.origin.kind === 'subquery' &&
        other.origin.subquery === subquery &&
        other.keys.length > 0,
    );
  }
  // Flink has put constants in place of the columns that it no longer reads.
  const read = columnsOfAll(operator.residual);
  const constants = constantsOf(subquery.rel);
  const varies = (value: Scalar): boolean =>
    [...columnsOf(value)].some((column) => read.has(column) && !constants.has(column));
  return compared.some((pair) => pair.every(varies));
}
