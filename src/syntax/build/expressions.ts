import { between, type Span } from '../../source/span.js';
import type { Expression, Operation, OperatorName, OrderItem } from '../ast.js';
import type * as P from '../generated/parse-tree.js';
import * as R from '../generated/rules.js';
import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';
import { operand } from './operands.js';
import { query } from './queries.js';
import { asToken, hasToken, directTokens, reject, required, spanOf, type ParseTree } from './parse-tree.js';

/** Calcite's operator precedence, from lowest to highest. */
const Precedence = {
  or: 1,
  and: 2,
  not: 3,
  is: 4,
  comparison: 5,
  like: 6,
  escape: 7,
  sum: 8,
  product: 9,
  sign: 10,
};

interface Operator {
  readonly name: OperatorName | 'AND' | 'OR' | 'ESCAPE';
  readonly precedence: number;
}

const INFIX = new Map<number, Operator>([
  [T.OR, { name: 'OR', precedence: Precedence.or }],
  [T.AND, { name: 'AND', precedence: Precedence.and }],
  [T.EQ, { name: '=', precedence: Precedence.comparison }],
  [T.NEQ, { name: '<>', precedence: Precedence.comparison }],
  [T.LT, { name: '<', precedence: Precedence.comparison }],
  [T.LTE, { name: '<=', precedence: Precedence.comparison }],
  [T.GT, { name: '>', precedence: Precedence.comparison }],
  [T.GTE, { name: '>=', precedence: Precedence.comparison }],
  [T.IS, { name: 'IS DISTINCT FROM', precedence: Precedence.comparison }],
  [T.OVERLAPS, { name: 'OVERLAPS', precedence: Precedence.comparison }],
  [T.BETWEEN, { name: 'BETWEEN', precedence: Precedence.like }],
  [T.LIKE, { name: 'LIKE', precedence: Precedence.like }],
  [T.ILIKE, { name: 'OTHER', precedence: Precedence.like }],
  [T.RLIKE, { name: 'OTHER', precedence: Precedence.like }],
  [T.SIMILAR, { name: 'SIMILAR TO', precedence: Precedence.like }],
  [T.ESCAPE, { name: 'ESCAPE', precedence: Precedence.escape }],
  [T.PLUS, { name: '+', precedence: Precedence.sum }],
  [T.MINUS, { name: '-', precedence: Precedence.sum }],
  [T.STAR, { name: '*', precedence: Precedence.product }],
  [T.SLASH, { name: '/', precedence: Precedence.product }],
  [T.PERCENT_SIGN, { name: '%', precedence: Precedence.product }],
  [T.CONCAT, { name: '||', precedence: Precedence.product }],
]);
const OTHER_INFIX: Operator = { name: 'OTHER', precedence: Precedence.comparison };
const PREFIX = new Map<number, Operator>([
  [T.NOT, { name: 'NOT', precedence: Precedence.not }],
  [T.PLUS, { name: '+', precedence: Precedence.sign }],
  [T.MINUS, { name: '-', precedence: Precedence.sign }],
]);
const IS_OPERATORS = new Map<number, OperatorName>([
  [T.NULL, 'IS NULL'],
  [T.UNKNOWN, 'IS NULL'],
  [T.TRUE, 'IS TRUE'],
  [T.FALSE, 'IS FALSE'],
  [T.JSON, 'IS JSON'],
]);

/** An operator on the stack, whose last operand is not complete yet. */
interface PendingOperator {
  name: Operator['name'];
  precedence: number;
  negated: boolean;
  start: number;
  operands: Expression[];
}

export function operation(
  span: Span,
  operator: OperatorName,
  operands: readonly Expression[],
  negated = false,
): Operation {
  return {
    kind: 'operation',
    source: span.source,
    start: span.start,
    end: span.end,
    operator,
    negated,
    operands,
  };
}

export function expression(rule: P.ExpressionContext | P.ArithmeticContext): Expression {
  const { children, built } = rule;
  if (built) return built;
  if (children.length === 1) return operand(children[0] as P.OperandContext);
  const stack = new OperatorStack();
  for (const child of children) {
    if (child.id === R.operand) stack.addOperand(operand(child));
    else if (child.id === R.infix) stack.addInfixRule(child);
    else if (child.id === R.postfix) stack.addPostfix(child);
    else stack.addToken(required(asToken(child)));
  }
  return stack.finish(0);
}

/** Builds an expression as soon as it is parsed, so that a huge statement's parse tree is never in memory as a whole. */
export function buildEagerly(rule: ParseTree): void {
  // `t.*` is built later, because its AST node depends on the parent rule.
  if (rule.id === R.expression && rule.last.type !== T.STAR) rule.replaceChildren(expression(rule));
}

export function expressions(rule: { expression(): P.ExpressionContext[] } | null): Expression[] {
  return rule?.expression().map(expression) ?? [];
}

export function orderItems(rule: { orderItem(): P.OrderItemContext[] } | null): OrderItem[] {
  return (rule?.orderItem() ?? []).map((item) => orderItem(expression(item.expression()), item.direction()));
}

export function orderItem(key: Expression, direction: P.DirectionContext | null): OrderItem {
  const span = between(key, direction ? direction.last : key);
  return { kind: 'order-item', ...span, expression: key, descending: hasToken(direction, T.DESC) };
}

/**
 * Applies precedence to a flat list of operands and operators. It does not recurse, so the list can have any length.
 */
class OperatorStack {
  readonly #pending: PendingOperator[] = [];
  #current: Expression | undefined;

  addOperand(value: Expression): void {
    this.#current = value;
  }

  addToken(token: Token): void {
    if (this.#current) this.#addInfix(required(INFIX.get(token.type)), false, []);
    else
      this.#pending.push({
        ...required(PREFIX.get(token.type)),
        negated: false,
        start: token.start,
        operands: [],
      });
  }

  addInfixRule(rule: P.InfixContext): void {
    const first = rule.first;
    const keyword = first.type === T.NOT ? required(directTokens(rule)[1]) : first;
    const operator = INFIX.get(keyword.type) ?? OTHER_INFIX;
    if (operator.name === 'ESCAPE') return this.#addEscape(first);
    if (rule.children.length === 1) return this.#addInfix(operator, false, []);
    const lower = rule.arithmetic();
    const name = hasToken(rule, T.SYMMETRIC) ? 'BETWEEN SYMMETRIC' : operator.name;
    this.#addInfix({ ...operator, name }, hasToken(rule, T.NOT), lower ? [expression(lower)] : []);
  }

  addPostfix(rule: P.PostfixContext): void {
    if (rule.first.type === T.IS) this.#current = isOperation(this.finish(Precedence.is), rule);
    else
      this.#current = inOrQuantified(
        this.finish(hasToken(rule, T.IN) ? Precedence.like : Precedence.comparison),
        rule,
      );
  }

  /** Applies the pending operators with at least this precedence, and returns the result. */
  finish(precedence: number): Expression {
    let result = required(this.#current);
    while ((this.#pending.at(-1)?.precedence ?? -1) >= precedence)
      result = apply(required(this.#pending.pop()), result);
    this.#current = undefined;
    return result;
  }

  #addInfix({ name, precedence }: Operator, negated: boolean, middle: readonly Expression[]): void {
    const isLogical = name === 'AND' || name === 'OR';
    const left = this.finish(isLogical ? precedence + 1 : precedence);
    const top = this.#pending.at(-1);
    if (isLogical && top?.name === name) top.operands.push(left);
    else this.#pending.push({ name, precedence, negated, start: left.start, operands: [left, ...middle] });
  }

  #addEscape(keyword: Token): void {
    const pattern = this.finish(Precedence.escape);
    const like = this.#pending.at(-1);
    if (like?.precedence !== Precedence.like || like.operands.length > 1) reject(keyword);
    like.operands.push(pattern);
  }
}

function apply({ name, negated, start, operands: earlier }: PendingOperator, last: Expression): Expression {
  const { source, end } = last;
  const operands = earlier.concat(last);
  if (name === 'AND' || name === 'OR')
    return { kind: 'logical', source, start, end, operator: name, operands };
  return {
    kind: 'operation',
    source,
    start,
    end,
    operator: name === 'ESCAPE' ? 'OTHER' : name,
    negated,
    operands,
  };
}

function isOperation(tested: Expression, rule: ParseTree): Expression {
  const negated = hasToken(rule, T.NOT);
  const keyword = required(directTokens(rule)[negated ? 2 : 1]);
  if (keyword.type === T.IDENTIFIER && keyword.text.toUpperCase() !== 'A') reject(keyword);
  return operation(
    between(tested, spanOf(rule)),
    IS_OPERATORS.get(keyword.type) ?? 'OTHER',
    [tested],
    negated,
  );
}

/** IN, and a comparison with ALL or SOME. */
function inOrQuantified(tested: Expression, rule: P.PostfixContext): Expression {
  const span = between(tested, spanOf(rule));
  const subquery = rule.subquery();
  const [first, second] = [rule.first, directTokens(rule)[1]];
  const negated = first.type === T.NOT;
  if (hasToken(rule, T.IN)) {
    if (!subquery)
      return {
        kind: 'in-list',
        ...span,
        operand: tested,
        negated,
        items: expressions(rule.expressionList()),
      };
    const keywords = between(first, second ?? first);
    return {
      kind: 'in-subquery',
      ...span,
      operand: tested,
      negated,
      keywords,
      query: query(subquery.query()),
    };
  }
  if (!subquery) return operation(span, 'OTHER', [tested, ...expressions(rule.expressionList())]);
  const operator = required(INFIX.get(first.type)).name as OperatorName;
  const quantifier = second?.type === T.ALL ? 'ALL' : 'SOME';
  return {
    kind: 'quantified',
    ...span,
    operand: tested,
    operator,
    quantifier,
    query: query(subquery.query()),
  };
}
