// Turns an inner join on `p OR q` into one join on `p` and one on `q` without `p`, under UNION ALL.
import {
  expressionsOf,
  indentationAt,
  insertAfter,
  insertBefore,
  isBottleneck,
  isKnownFunction,
  keywordCase,
  lineOf,
  nonDeterministicCall,
  operatorsUnder,
  replace,
  replaceKeepingComments,
  startsItsLine,
  withLineComment,
  type ast,
  type Edit,
  type Fix,
  type Join,
  type Node,
  type Operator,
  type Span,
} from '../../src/lint/rule-api.js';
import { asCopy, edited, containsTemplateTag } from '../shared/sql-text.js';
import {
  ancestorsOf,
  containsNode,
  isCorrelatedInput,
  isNonDeterministic,
  isSubquery,
  readsOtherRows,
} from '../shared/syntax-search.js';
import { disjointConditions, disjunctionOf, type Disjunction } from './disjunction.js';
import { padsLeft, type FromClause } from './from-clause.js';
import { unionBelow } from './union-below.js';

/** Each branch keeps its own copy of the inputs in state. */
const MOST_BRANCHES = 8;

export function splitOr(from: FromClause, script: ast.Script): Fix | undefined {
  const { block, steps, position, operators } = from;
  const { select } = block;
  const step = steps[position];
  const join = step && operators.get(step);
  const disjunction = join && disjunctionOf(join, from);
  const ancestors = disjunction && ancestorsOf(select, script);
  if (!ancestors || ancestors.some((node) => isSubquery(node) || isCorrelatedInput(node))) return undefined;
  if (steps.slice(position).some(padsLeft) || !canBeCopied(from) || branchCount(from) > MOST_BRANCHES)
    return undefined;
  const copied = [...new Set([...operators.values()].flatMap(operatorsUnder))];
  if (copied.some(isUnrepeatable)) return undefined;

  const [parent] = ancestors;
  const reader = ancestors.find(({ kind }) => kind !== 'with' && kind !== 'parenthesized-query');
  const ordered = reader?.kind === 'ordered' ? reader : undefined;
  const needsAllRows = ordered !== undefined || combinesRows(select);
  if (needsAllRows && join.kind === 'window-join') return undefined;
  const edits = needsAllRows
    ? unionBelow(block, ordered, disjunction)
    : unionOfCopies(select, parent, disjunction);
  return edits && { ...verdict(disjunction, copied), edits };
}

function verdict(
  { branches }: Disjunction,
  copied: readonly Operator[],
): Pick<Fix, 'safety' | 'description'> {
  const description = `split the OR into ${String(branches.length)} keyed joins under UNION ALL`;
  return copied.some((operator) => 'rankColumn' in operator && operator.function !== 'RANK')
    ? {
        safety: 'unsafe',
        description: `${description}; where rows tie in an input's ORDER BY, the branches may keep different ones`,
      }
    : { safety: 'safe', description };
}

function canBeCopied({ block: { select } }: FromClause): boolean {
  // A bare NULL takes its type from the sink, which it cannot do through a union.
  const hasBareNull = select.items.some(
    (item) =>
      item.kind === 'select-item' && item.expression.kind === 'literal' && item.expression.type === 'null',
  );
  return (
    !hasBareNull &&
    !containsTemplateTag(select) &&
    !containsNode([select.from, select.where], isNonDeterministic)
  );
}

/** How many copies the SELECT comes to once all its joins are split; endless if one would stay on one subtask. */
function branchCount(from: FromClause): number {
  const counts = [...from.operators.values()]
    .filter(isBottleneck)
    .map((join: Join) => disjunctionOf(join, from)?.branches.length ?? Infinity);
  return counts.reduce((product, count) => product * count, 1);
}

/** Whether two copies of an operator may give different rows. */
function isUnrepeatable(operator: Operator): boolean {
  return (
    operator.kind === 'limit' ||
    expressionsOf(operator).some((value) => {
      const call = nonDeterministicCall(value);
      return call !== undefined && call.op !== 'PROCTIME';
    })
  );
}

/** Whether a row of the result may depend on several rows of the join. A function that flint does not know may aggregate. */
function combinesRows(select: ast.Select): boolean {
  if (
    select.distinct ||
    select.groupBy ||
    select.having ||
    select.qualify ||
    containsNode(select.items, readsOtherRows)
  )
    return true;
  const isUnknownCall = (node: Node): boolean =>
    node.kind === 'placeholder' || (node.kind === 'call' && !isKnownFunction(node.function));
  // Beside a bare column, no function can be an aggregate.
  const hasBareColumn = select.items.some(
    (item) => item.kind === 'star' || item.expression.kind === 'column',
  );
  return !hasBareColumn && containsNode(select.items, isUnknownCall);
}

function unionOfCopies(select: ast.Select, parent: Node | undefined, disjunction: Disjunction): Edit[] {
  const keyword = keywordCase(select);
  const [first = '', ...others] = disjointConditions(disjunction, keyword);
  const needsParentheses = parent?.kind === 'set-operation' && !(parent.operator === 'UNION' && parent.all);
  const onOneLine = lineOf(select) === select.source.lineAt(select.end) && !startsItsLine(select);
  const gap = onOneLine ? ' ' : `\n${indentationAt(select)}`;
  const copies = others.map(
    (condition) =>
      gap + keyword('UNION ALL') + gap + asCopy(edited(select, [replace(disjunction.term, condition)])),
  );
  const end: Span = onOneLine ? select : withLineComment(select);
  return [
    ...(needsParentheses ? [insertBefore(select, '(')] : []),
    replaceKeepingComments(disjunction.term, first),
    insertAfter(end, copies.join('') + (needsParentheses ? ')' : '')),
  ];
}
