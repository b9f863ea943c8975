import {
  indentationAt,
  insertAfter,
  insertBefore,
  keywordCase,
  lineOf,
  walk,
  type ast,
  type Fix,
  type Sink,
} from '../../src/lint/rule-api.js';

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
function endsInOpenJoin(query: ast.Query): boolean {
  let isOpen = false;
  walk(query, (node) => {
    if (node.end !== query.end) return false;
    isOpen ||= node.kind === 'join' && node.type !== 'comma' && !node.on && !node.using;
    return true;
  });
  return isOpen;
}
