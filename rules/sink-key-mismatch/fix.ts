import { insertAfter, insertBefore } from '../../src/lint/fix/edits.js';
import type { Fix } from '../../src/lint/finding.js';
import { indentationAt, keywordCase } from '../../src/lint/fix/code-style.js';
import type { Sink } from '../../src/plan/operator.js';
import { lineOf } from '../../src/source/span.js';
import type { Query } from '../../src/syntax/ast.js';
import { walk } from '../../src/syntax/walk.js';

export function addClause({ syntax }: Sink, updates: boolean): Fix | undefined {
  if (syntax.kind !== 'insert') return undefined;
  const gap = lineOf(syntax) === syntax.source.lineAt(syntax.end) ? ' ' : `\n${indentationAt(syntax)}`;
  const clause = gap + keywordCase(syntax)('ON CONFLICT DO DEDUPLICATE');
  return {
    safety: updates ? 'unsafe' : 'safe',
    description: `add ON CONFLICT DO DEDUPLICATE${updates ? '; rows that share a key replace each other, and all are kept in state' : ''}`,
    edits: endsInOpenJoin(syntax.query)
      ? [insertBefore(syntax.query, '('), insertAfter(syntax, `)${clause}`)]
      : [insertAfter(syntax, clause)],
  };
}

/** After a JOIN that has no condition, Flink's parser takes ON for the start of one. */
function endsInOpenJoin(query: Query): boolean {
  let isOpen = false;
  walk(query, (node) => {
    if (node.end !== query.end) return false;
    isOpen ||= node.kind === 'join' && node.type !== 'comma' && !node.on && !node.using;
    return true;
  });
  return isOpen;
}
