// `-- flint-accept: reason` on a job accepts a planned break.
import { textOf } from '../../source/span.js';
import { firstEndingAfter } from '../../source/span-search.js';
import type { Script, Statement } from '../../syntax/ast.js';
import { partitionPoint } from '../../util/order.js';

const ACCEPT = /^(?:--+|\/\/|\/\*+|\{#-?)\s*flint-accept(?![\w-])/;

/** The accepting comments above a statement, in it, and on its last line. */
function commentsOn(statement: Statement, { source, statements, comments }: Script): string[] {
  const endOfLine = ({ terminatorEnd }: Statement): number =>
    source.lineStarts[source.lineAt(terminatorEnd)] ?? Infinity;
  const previous = statements[firstEndingAfter(statements, statement.start) - 1];
  const from = previous ? Math.min(endOfLine(previous), statement.start) : 0;
  const firstFrom = (offset: number): number => partitionPoint(comments, ({ start }) => start < offset);
  return comments
    .slice(firstFrom(from), firstFrom(endOfLine(statement)))
    .map((comment) => textOf(comment).trim())
    .filter((text) => ACCEPT.test(text));
}

export type Acceptance = 'accepted' | 'outdated' | 'none';

type Version = readonly [Statement, Script];

/** A comment that the old version has too was written for an earlier break, so it does not accept this one. */
export function acceptanceOf(before: Version, after: Version): Acceptance {
  const [old, edited] = [commentsOn(...before), commentsOn(...after)];
  if (edited.length === 0) return 'none';
  return edited.some((text) => !old.includes(text)) ? 'accepted' : 'outdated';
}
