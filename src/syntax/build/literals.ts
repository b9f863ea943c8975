import type { Span } from '../../source/span.js';
import type { Expression, Literal } from '../ast.js';
import type * as P from '../generated/parse-tree.js';
import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';
import { expressions, operation } from './expressions.js';
import { text, unquote } from './names.js';
import { buildColumnReference } from './operands.js';
import { hasToken, optional, directTokens, copySpan, required, spanOf, upperText } from './parse-tree.js';

const TYPES = new Map<number, Literal['type']>([
  [T.NUMBER, 'number'],
  [T.DECIMAL, 'number'],
  [T.STRING_LITERAL, 'string'],
  [T.BINARY_LITERAL, 'binary'],
  [T.TRUE, 'boolean'],
  [T.FALSE, 'boolean'],
  [T.NULL, 'null'],
  [T.UNKNOWN, 'null'],
  [T.DATE, 'date'],
  [T.TIME, 'time'],
  [T.TIMESTAMP, 'timestamp'],
]);

function literalOf(
  { source, start, end }: Span,
  type: Literal['type'],
  value: string,
  templated = false,
): Literal {
  return { kind: 'literal', source, start, end, type, value, templated };
}

/** A literal of one token, `?` or a placeholder. */
export function tokenLiteral(token: Token): Expression {
  const type = TYPES.get(token.type);
  if (!type) return { kind: 'placeholder', ...copySpan(token) };
  if (type === 'null') return literalOf(token, type, 'NULL');
  return literalOf(
    token,
    type,
    type === 'boolean' ? upperText(token) : unquote(token),
    token.template !== undefined,
  );
}

export function buildLiteral(rule: P.LiteralContext): Expression {
  if (rule.children.length === 1) return tokenLiteral(rule.first);
  const typed = optional(rule.string(), text);
  if (typed)
    return literalOf(spanOf(rule), required(TYPES.get(rule.first.type)), typed.value, typed.templated);
  const pieces = directTokens(rule).slice(0, hasToken(rule, T.UESCAPE) ? -2 : undefined);
  const templated = pieces.some((piece) => piece.template);
  return literalOf(
    spanOf(rule),
    required(TYPES.get(rule.first.type)),
    pieces.map(unquote).join(''),
    templated,
  );
}

export function symbol(span: Span, word: string): Literal {
  return literalOf(span, 'symbol', word.toUpperCase());
}

export function unitSymbol(token: Token): Literal {
  return token.template ? literalOf(token, 'symbol', token.text, true) : symbol(token, unitName(token.text));
}

export function unitName(word: string): string {
  return word.toUpperCase().replace(/^SQL_TSI_|S$/g, '');
}

export function interval(rule: P.IntervalContext): Expression {
  const [unit = '', , toUnit] = directTokens(rule.intervalUnits()).map((token) => unitName(token.text));
  const sign = hasToken(rule, T.MINUS) ? '-' : '';
  const name = rule.name();
  const isComputed = rule.expressionList() !== null || (name !== null && !name.first.template);
  if (isComputed) {
    // As in Calcite, `INTERVAL n DAY` is `n * INTERVAL '1' DAY`.
    const factor = name ? buildColumnReference(name) : required(expressions(rule.expressionList())[0]);
    const one = { value: `${sign}1`, unit, toUnit, templated: false };
    return operation(spanOf(rule), '*', [
      factor,
      { kind: 'interval', ...spanOf(rule.intervalUnits()), ...one },
    ]);
  }
  const amount = name ? name.first : required(directTokens(rule).at(-1));
  const value = (sign + unquote(amount)).replace(/^--/, '');
  const units = rule.intervalUnits();
  const precision = units.precision(0);
  return {
    kind: 'interval',
    ...spanOf(rule),
    value,
    unit,
    toUnit,
    leadingUnit: amount.type === T.STRING_LITERAL ? copySpan(units.first) : undefined,
    precision:
      precision && units.children[1] === precision ? spanOf(required(precision.count()[0])) : undefined,
    templated: amount.template !== undefined,
  };
}
