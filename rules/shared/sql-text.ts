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

/** The text of a span, with the edits that are inside it applied. */
export function edited(span: Span, edits: readonly Edit[]): string {
  const inside = edits
    .filter((edit) => contains(span, edit))
    .map((edit) => ({ ...edit, start: edit.start - span.start, end: edit.end - span.start }));
  const text = applyEdits(textOf(span), inside);
  if (text === undefined) throw new Error('the edits of a fix overlap');
  return text;
}

/** The tokens of a span, including comments. The span must not start or end inside a token. */
export function tokensOf(span: Span): TokenSpan[] {
  const { source, start } = span;
  return tokenize(new SourceFile(source.path, textOf(span))).map((token) => ({
    kind: token.kind,
    source,
    start: start + token.start,
    end: start + token.end,
  }));
}

/** The SQL on one line, without comments. */
export function singleLineSql(sql: string): string {
  return rejoin(
    sql,
    () => false,
    (gap) => (gap === '' ? '' : ' '),
  )
    .replace(/^\( /, '(')
    .replace(/ \)$/, ')');
}

/** Prepares SQL to be duplicated. It keeps the layout and the suppression comments, and drops other comments. */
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

/** Flattens nested ANDs or ORs into their operands, looking through parentheses. */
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

/** Puts `sql`, the text of the expression, in parentheses if it needs them as an operand of `=`. */
export function asOperand(expression: ast.Expression, sql: string): string {
  const bindsLoosely =
    expression.kind === 'operation'
      ? !ARITHMETIC.includes(expression.operator)
      : ['logical', 'in-list', 'in-subquery', 'quantified'].includes(expression.kind);
  return bindsLoosely ? `(${sql})` : sql;
}

/** Adds a number to `wanted` if it is taken. Case is ignored, because names that differ only in case confuse readers. */
export function freshName(wanted: string, taken: Iterable<string>): string {
  const lowerCase = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = wanted;
  for (let i = 2; lowerCase.has(name.toLowerCase()); i++) name = `${wanted}_${String(i)}`;
  return name;
}
