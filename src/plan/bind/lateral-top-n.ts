import { textOf } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import { passThrough, project } from '../logical/build.js';
import type { Decorrelated } from '../logical/decorrelate.js';
import type { Rel } from '../logical/rel.js';
import { columnOf, operandsOf } from '../scalar/scalar.js';

function tableOf(query: ast.Query): string | undefined {
  return query.kind === 'select' && !query.groupBy && query.from?.kind === 'table'
    ? textOf(query.from.name)
    : undefined;
}

/**
 * `(SELECT DISTINCT k FROM t) g, LATERAL (SELECT … FROM t WHERE k = g.k ORDER BY … LIMIT n)` is a Top-N of `t` for each
 * `k`, and Flink plans it with no join.
 */
export function lateralTopN(node: ast.Join, left: Rel, right: Decorrelated): Rel | undefined {
  if (node.on || node.left.kind !== 'derived-table' || node.right.kind !== 'derived-table') return undefined;
  const [groups, top] = [node.left.query, node.right.query];
  if (groups.kind !== 'select' || !groups.distinct || groups.where || top.kind !== 'ordered' || !top.limit)
    return undefined;
  const where = top.query.kind === 'select' ? top.query.where : undefined;
  const terms = where?.kind === 'logical' ? where.operands.length : 1;
  if (!tableOf(groups) || tableOf(groups) !== tableOf(top.query) || terms !== right.conditions.length)
    return undefined;
  const equalities = right.conditions.map((condition) => operandsOf(condition, '=') ?? []);
  const keys = left.columns.flatMap((column) => {
    const value = equalities.find(([outer]) => columnOf(outer) === column)?.[1];
    return value ? [{ column, value }] : [];
  });
  return keys.length === left.columns.length
    ? project(right.rel, [...keys, ...right.rel.columns.map(passThrough)], node)
    : undefined;
}
