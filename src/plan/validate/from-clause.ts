// Checks the names of a FROM clause's inputs, and that each join has the condition that its type needs.
import type * as ast from '../../syntax/ast.js';
import type { Binder } from '../bind/binder.js';
import type { BlockInput } from '../logical/rel.js';
import { checkDistinctNames } from './columns.js';

export function checkInputNames(inputs: readonly BlockInput[], binder: Binder): void {
  if (inputs.length < 2) return;
  const names = inputs.flatMap(({ item }) => {
    if ('alias' in item && item.alias) return [item.alias.name];
    return item.kind === 'table' && !item.name.dbt ? item.name.parts.slice(-1) : [];
  });
  checkDistinctNames(names, 'input', binder);
}

export function checkJoinCondition(join: ast.Join, select: ast.Select, binder: Binder): void {
  if (select.incomplete || join.type === 'comma') return;
  const isWritten = join.on !== undefined || join.using !== undefined;
  const at = join.keywords;
  if (join.type === 'cross' ? isWritten || join.natural : isWritten && join.natural)
    binder.refuse({ topic: 'query', kind: 'condition-not-allowed', at, join });
  else if (join.type !== 'cross' && !isWritten && !join.natural)
    binder.refuse({ topic: 'query', kind: 'condition-missing', at, join });
}
