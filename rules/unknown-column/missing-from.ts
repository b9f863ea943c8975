// Reports a SELECT that reads columns but has no FROM clause. It gets one finding, however many columns it names.
import {
  contains,
  groupBy,
  spanKey,
  textOf,
  type ast,
  type RuleContext,
  type Span,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { blocksTouching } from '../shared/lookups.js';
import { ancestorsOf } from '../shared/syntax-search.js';
import { messages } from './messages.js';
import { aliasedItem } from './unresolved.js';

/** A name or `*` in a SELECT that has no FROM clause. */
export interface ReadWithoutFrom {
  readonly select: ast.Select;
  readonly at: Span;
}

/** The SELECT that the name belongs to, if a missing FROM clause is why the name is unknown. */
export function selectWithoutFrom(
  { name, inputs }: UnresolvedName,
  { script, plan }: RuleContext,
): ast.Select | undefined {
  if (inputs.length > 0) return undefined;
  const blocks = blocksTouching(name, plan);
  // A use of an alias from the same select list has a more specific message.
  if (aliasedItem(name, blocks)) return undefined;
  // ORDER BY is outside its SELECT in the syntax tree.
  const nearest = ancestorsOf(name, script)?.find(({ kind }) => kind === 'select' || kind === 'ordered');
  const query =
    nearest?.kind === 'ordered'
      ? nearest.query
      : blocks.findLast(({ select }) => contains(select, name))?.select;
  return query?.kind === 'select' && !query.from ? query : undefined;
}

export function checkMissingFrom(
  names: readonly ReadWithoutFrom[],
  { script, plan, report }: RuleContext,
): void {
  const stars = plan.blocks.flatMap(({ select }): ReadWithoutFrom[] =>
    select.from || select.source.path !== script.source.path
      ? []
      : select.items
          .filter((item) => item.kind === 'star' && item.qualifier.length === 0)
          .map((at) => ({ select, at })),
  );
  const inOrder = names.toSorted((first, second) => first.at.start - second.at.start);
  for (const [{ select, at }] of groupBy([...inOrder, ...stars], ({ select }) => spanKey(select)).values()) {
    // A template may expand to the FROM clause.
    if (!select.incomplete) report({ at, ...messages.missingFrom(textOf(at).replaceAll('`', '')) });
  }
}
