// Checks the table in `t.*`, which the binder does not check.
import {
  contains,
  hasField,
  type BlockInput,
  type RuleContext,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { blocksTouching } from '../shared/lookups.js';

export function unknownStarQualifiers({ plan, script }: RuleContext): UnresolvedName[] {
  const unknown: UnresolvedName[] = [];
  for (const { select, inputs } of plan.blocks) {
    if (select.incomplete || select.source.path !== script.source.path) continue;
    for (const item of select.items) {
      const [name, ...path] = item.kind === 'star' ? item.qualifier : [];
      if (!name || name.templated || path.length > 0 || inputs.some((input) => mayReferTo(name.text, input)))
        continue;
      // `t.*` may also name a table of an outer query.
      const known = blocksTouching(select, plan).flatMap((outer) =>
        contains(outer.select, select) ? outer.inputs : [],
      );
      if (!known.some((input) => mayReferTo(name.text, input)))
        unknown.push({ name, problem: 'no-table', inputs, usesSiblingDdl: false });
    }
  }
  return unknown;
}

function mayReferTo(text: string, { name, columns }: BlockInput): boolean {
  return (
    name.at(-1) === text ||
    columns.some((column) => column.wildcard || column.name === text || hasField(column.type, text))
  );
}
