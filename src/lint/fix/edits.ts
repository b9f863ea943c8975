// Edits for rules to build fixes from. Write `\n` for a line end: it is converted to the file's line end later.
import { between, textOf, type Span } from '../../source/span.js';
import type { Option, OptionList, Script, Statement } from '../../syntax/ast.js';
import { quoteString } from '../../syntax/names.js';
import type { Edit } from '../finding.js';
import { firstEndingAfter } from '../../source/span-search.js';
import { indentationAt, startsItsLine, textBefore, tokensIn } from './code-style.js';
import { isSuppression } from '../suppression/comments.js';

export function replace({ source, start, end }: Span, text: string): Edit {
  return { source, start, end, text };
}

export function insertBefore({ source, start }: Span, text: string): Edit {
  return { source, start, end: start, text };
}

export function insertAfter({ source, end }: Span, text: string): Edit {
  return { source, start: end, end, text };
}

export function remove(span: Span): Edit {
  return replace(span, '');
}

/** The comments inside a span that starts and ends between tokens. Hints are not comments. */
export function commentsIn(span: Span): string[] {
  return tokensIn(span, 'comment');
}

/** Puts `text` in place of the span's code, and its comments after that. */
export function replaceKeepingComments(span: Span, text: string): Edit {
  const lineEnd = `\n${indentationAt(span)}`;
  const comments = commentsIn(span).map(
    (comment) => ` ${comment}${/^(--|\/\/)/.test(comment) ? lineEnd : ''}`,
  );
  return replace(span, text + comments.join(''));
}

export function removeKeepingComments(span: Span): Edit {
  return replaceKeepingComments(span, '');
}

/** Removes a span with the space beside it, and its line if nothing else is on it. */
export function removeWithSpace(span: Span): Edit {
  const { source } = span;
  const before = textBefore(span);
  const nextLine = source.lineStart(source.lineAt(span.end) + 1);
  const after = source.text.slice(span.end, nextLine);
  const spaceAfter = /^[ \t]*/.exec(after)?.[0].length ?? 0;
  const start = span.start - (before.length - before.trimEnd().length);
  if (after.trim() === '') {
    return remove({ source, start, end: before.trim() === '' ? nextLine : span.end + spaceAfter });
  }
  const joinsWords = spaceAfter === 0 && /\S$/.test(before);
  const isSpacedBefore = start < span.start || before === '';
  return replace({ ...span, end: span.end + (isSpacedBefore ? spaceAfter : 0) }, joinsWords ? ' ' : '');
}

/** Puts a statement, given with its semicolon, before another and the comments that belong to that one. */
export function insertStatementBefore(script: Script, statement: Statement, sql: string): Edit {
  const first = firstAttachedComment(script, statement) ?? statement;
  // The SQL client ends a statement only at a line that ends in a semicolon.
  const lineBreak = `\n${indentationAt(first)}`;
  return insertBefore(first, `${startsItsLine(first) ? '' : lineBreak}${sql}${lineBreak}`);
}

function firstAttachedComment({ source, comments }: Script, statement: Statement): Span | undefined {
  let attached: Span | undefined;
  let suppression: Span | undefined;
  let next: Span = statement;
  let adjacent = true;
  for (let index = firstEndingAfter(comments, statement.start) - 1; index >= 0; index--) {
    const comment = comments[index];
    if (!comment || source.text.slice(comment.end, next.start).trim() !== '' || !startsItsLine(comment))
      break;
    adjacent &&= source.lineAt(next.start) - source.lineAt(comment.end - 1) <= 1;
    if (isSuppression(comment) && !textOf(comment).includes('flint-ignore-file')) suppression = comment;
    if (adjacent || suppression === comment) attached = comment;
    next = comment;
  }
  // Comments that open the file are its header, and stay on top.
  return attached && source.text.slice(0, attached.start).trim() === '' ? suppression : attached;
}

/** Puts a statement, given with its semicolon, after another and the comments on that one's last line. */
export function insertStatementAfter(script: Script, statement: Statement, sql: string): Edit[] {
  const { source, comments } = script;
  let last: Span = { source, start: statement.start, end: statement.terminatorEnd };
  for (let index = firstEndingAfter(comments, last.end); ; index++) {
    const comment = comments[index];
    if (!comment || !/^[ \t]*$/.test(source.text.slice(last.end, comment.start))) break;
    last = comment;
  }
  const restOfLine = source.text.slice(last.end, source.lineStart(source.lineAt(last.end) + 1));
  const lineBreak = `\n${indentationAt(statement)}`;
  // A new semicolon goes after the comments, so that it ends its line.
  const semicolon = /^(--|\/\/)/.test(textOf(last)) ? `${lineBreak};` : ';';
  const terminator = statement.terminatorEnd > statement.end ? [] : [insertAfter(last, semicolon)];
  return [...terminator, insertAfter(last, `${lineBreak}${sql}${restOfLine.trim() === '' ? '' : '\n'}`)];
}

/** Gives an option of a `WITH (…)` list this value, adding it in the list's own layout if it is not there. */
export function setOption(list: OptionList, key: string, value: string): Edit[] {
  const present = list.options.filter((option) => option.key.value === key);
  if (present.length > 0) return present.map((option) => replace(option.value, quoteString(value)));
  const last = list.options.at(-1);
  const option = quoteString(key) + equalsSignOf(last) + quoteString(value);
  if (!last) return [insertBefore({ ...list, start: list.end - 1 }, option)];

  const indentation = indentationAt(last);
  const before = textBefore(last);
  if (/^[ \t]*,[ \t]*$/.test(before)) return [insertAfter(withLineComment(last), `\n${before}${option}`)];
  if (!startsItsLine(last)) {
    const previous = list.options.at(-2);
    const isTight = previous !== undefined && last.start - previous.end === 1;
    return [insertAfter(last, `,${isTight ? '' : ' '}${option}`)];
  }
  return [insertAfter(last, ','), insertAfter(withLineComment(last), `\n${indentation}${option}`)];
}

function equalsSignOf(option: Option | undefined): string {
  if (!option) return ' = ';
  const gap = textOf({ source: option.source, start: option.key.end, end: option.value.start });
  return gap === '=' ? gap : ' = ';
}

/** A span and the comment that ends its line, which has to stay beside it. */
export function withLineComment(span: Span): Span {
  const comment = /[ \t]*(?:--|\/\/)[^\r\n]*/y;
  comment.lastIndex = span.end;
  return comment.test(span.source.text) ? between(span, { ...span, end: comment.lastIndex }) : span;
}
