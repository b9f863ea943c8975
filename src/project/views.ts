import type { SourceFile } from '../source/source-file.js';
import { parseDeclarations } from '../syntax/parse.js';

/** The names of the views that a file declares. Most files have none, and are not parsed. */
export function declaredViewNames(source: SourceFile, vars?: ReadonlyMap<string, string>): string[] {
  if (!/\bview\b/i.test(source.text)) return [];
  return parseDeclarations(source, { vars }).statements.flatMap((statement) =>
    statement.kind === 'create-view' ? (statement.name.parts.at(-1)?.text ?? []) : [],
  );
}
