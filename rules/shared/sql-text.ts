// Pieces of the user's SQL, for fixes that move or copy them.
import {
  applyEdits,
  contains,
  isSuppression,
  SourceFile,
  textOf,
  tokenize,
  type ast,
  type Edit,
  type Span,
  type TokenSpan,
} from '../../src/lint/rule-api.js';

/** The text of a span, after those of the edits that lie inside it. */
export function edited(span: Span, edits: readonly Edit[]): string {
  const inside = edits
    .filter((edit) => contains(span, edit))
    .map((edit) => ({ ...edit, start: edit.start - span.start, end: edit.end - span.start }));
  const text = applyEdits(textOf(span), inside);
  if (text === undefined) throw new Error('the edits of a fix overlap');
  return text;
}

/** The tokens of a span that starts and ends between tokens, comments among them. */
export function tokensOf(span: Span): TokenSpan[] {
  const { source, start } = span;
  return tokenize(new SourceFile(source.path, textOf(span))).map((token) => ({
    kind: token.kind,
    source,
    start: start + token.start,
    end: start + token.end,
  }));
}

/** The code alone, without comments or line ends. */
export function singleLineSql(sql: string): string {
  return rejoin(
    sql,
    () => false,
    (gap) => (gap === '' ? '' : ' '),
  )
    .replace(/^\( /, '(')
    .replace(/ \)$/, ')');
}

/** A copy keeps the layout, and of the comments only the suppressions, which it needs as much as the original. */
export function asCopy(sql: string): string {
  return rejoin(sql, isSuppression, (gap) => {
    if (gap.trim() === '') return gap;
    const indentation = /[\r\n]([ \t]*)[^\r\n]*$/.exec(gap)?.[1];
    return indentation === undefined ? ' ' : `\n${indentation}`;
  });
}

function rejoin(sql: string, keeps: (comment: TokenSpan) => boolean, fill: (gap: string) => string): string {
  const tokens = tokenize(new SourceFile('', sql)).filter(
    (token) => token.kind !== 'comment' || keeps(token),
  );
  return tokens
    .map((token, i) => fill(sql.slice(tokens[i - 1]?.end ?? token.start, token.start)) + textOf(token))
    .join('');
}

/** A `{% … %}` tag pairs with another, so the text around it can be neither moved nor copied. */
export const containsTemplateTag = (span: Span): boolean => textOf(span).includes('{%');

export function withoutParentheses(expression: ast.Expression): ast.Expression {
  return expression.kind === 'parenthesized' ? withoutParentheses(expression.operand) : expression;
}

/** The operands of a run of ANDs or of ORs, through any parentheses around inner runs. */
export function termsOf(expression: ast.Expression | undefined, operator: 'AND' | 'OR'): ast.Expression[] {
  if (!expression) return [];
  const bare = withoutParentheses(expression);
  return bare.kind === 'logical' && bare.operator === operator
    ? bare.operands.flatMap((operand) => termsOf(operand, operator))
    : [expression];
}

export const isBareOr = (expression: ast.Expression): boolean =>
  expression.kind === 'logical' && expression.operator === 'OR';

const ARITHMETIC = ['+', '-', '*', '/', '%', '||', 'ITEM'];

/** `sql`, which stands for the expression, in the parentheses that it needs beside `=`. */
export function asOperand(expression: ast.Expression, sql: string): string {
  const bindsLoosely =
    expression.kind === 'operation'
      ? !ARITHMETIC.includes(expression.operator)
      : ['logical', 'in-list', 'in-subquery', 'quantified'].includes(expression.kind);
  return bindsLoosely ? `(${sql})` : sql;
}

/** `wanted`, or with a number after it if that is taken. Flink's names are case-sensitive, but readers are not. */
export function freshName(wanted: string, taken: Iterable<string>): string {
  const lowerCase = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = wanted;
  for (let i = 2; lowerCase.has(name.toLowerCase()); i++) name = `${wanted}_${String(i)}`;
  return name;
}
