import { contains, memoized, Session, type ast, type RuleContext } from '../../src/lint/rule-api.js';
import { code } from '../shared/messages.js';
import { indexBySpan } from '../shared/lookups.js';
import { nodesIn } from '../shared/syntax-search.js';
import type { OwnedHints } from './blocks.js';

export function checkOptionsOnViews(
  blocks: readonly OwnedHints[],
  { script, environment, report }: RuleContext,
): void {
  const hinted = blocks.filter(
    ({ hints, owner }) => owner.kind === 'table' && hints.hints.some(({ name }) => name === 'OPTIONS'),
  );
  if (hinted.length === 0) return;
  const hintedNear = indexBySpan(hinted, ({ owner }) => owner);
  const session = new Session(script, environment);
  for (const statement of script.statements) {
    for (const { hints, owner } of hintedNear(statement)) {
      const view =
        owner.kind === 'table' && contains(statement, owner) ? session.resolve(owner.name) : undefined;
      if (
        view?.kind !== 'view' ||
        view.origin === 'sibling' ||
        view.materialized ||
        commonTablesIn(statement).has(view.name)
      )
        continue;
      report({
        at: hints,
        message: `Flink refuses OPTIONS on the view ${code(view.name)}`,
        help: 'put the hint on the table, inside the view',
      });
    }
    session.apply(statement);
  }
}

const commonTablesIn = memoized(
  (statement: ast.Statement) => new Set(nodesIn([statement], 'common-table').map(({ name }) => name.text)),
);
