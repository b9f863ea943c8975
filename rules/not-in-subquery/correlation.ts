// The positions in which Flink can plan a correlated subquery. Elsewhere it throws, or its plan gives wrong rows.
import {
  contains,
  findCall,
  inputOf,
  isJoin,
  operatorsUnder,
  type ast,
  type Join,
  type Operator,
  type Planned,
  type Subquery,
  type SubqueryOrigin,
} from '../../src/lint/rule-api.js';
import {
  containsNode,
  isCorrelatedInput,
  isSubquery,
  nodesIn,
  readsOtherRows,
} from '../shared/syntax-search.js';

export function flinkCanCorrelate(
  { operator: join, statement }: Planned<Join>,
  origin: SubqueryOrigin,
): boolean {
  if (!join.block || !readsUngroupedRows(origin, join.block.select)) return false;
  if (join.joinType === 'anti') {
    const [outer, inner] = [operatorsUnder(inputOf(join, 0)), operatorsUnder(inputOf(join, 1))];
    return (
      !outer.some((below) => isCorrelation(below) || shiftsColumns(below, join)) &&
      !inner.some(stopsDecorrelation)
    );
  }
  // Unless the subquery is an AND term of WHERE, Flink decorrelates the whole statement at once.
  const readsField = origin.compared.some(([outer]) => findCall(outer, ({ op }) => op === 'FIELD'));
  return !readsField && !statement.operators.some(stopsDecorrelation);
}

function readsUngroupedRows({ subquery }: SubqueryOrigin, select: ast.Select): boolean {
  const { syntax } = subquery;
  if (select.where && contains(select.where, syntax)) return true;
  if (!select.items.some((item) => contains(item, syntax))) return false;
  const isGrouped = select.groupBy ?? select.having ?? containsNode(select.items, readsOtherRows);
  return !isGrouped || fitsInAggregate(subquery, select);
}

/** In the argument of an aggregate, Flink can resolve only one reference to the outer query. */
function fitsInAggregate({ syntax, outerReferences }: Subquery, { items }: ast.Select): boolean {
  const isArgument = nodesIn(items, 'call').some(
    (call) => contains(call, syntax) && !call.over && readsOtherRows(call),
  );
  const names = 'operand' in syntax ? nodesIn([syntax.operand], 'column') : [];
  const isAlone = !containsNode(items, (node) => isSubquery(node) && !contains(syntax, node));
  return isArgument && isAlone && names.length + outerReferences.length === 1;
}

function isCorrelation(operator: Operator): boolean {
  if (!isJoin(operator)) return operator.kind === 'correlate';
  return operator.origin.kind === 'from' && isCorrelatedInput(operator.origin.syntax.right);
}

function stopsDecorrelation(operator: Operator): boolean {
  return isCorrelation(operator) || ['values', 'match-recognize', 'table-function'].includes(operator.kind);
}

/** After an IN on a computed value, Flink compares the wrong columns in the later correlated subqueries of that filter. */
function shiftsColumns(earlier: Operator, join: Join): boolean {
  if (!isJoin(earlier) || earlier.block !== join.block || earlier.origin.kind !== 'subquery') return false;
  return earlier.origin.compared.some(([outer]) => outer.kind !== 'column');
}
