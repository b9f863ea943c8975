import { between, type Span } from '../../source/span.js';
import type {
  Argument,
  Call,
  Expression,
  Identifier,
  Name,
  OrderItem,
  TableArgument,
  WindowFrame,
  WindowSpecification,
} from '../ast.js';
import type * as P from '../generated/parse-tree.js';
import * as R from '../generated/rules.js';
import * as T from '../generated/token-types.js';
import { expression, expressions, operation, orderItem, orderItems } from './expressions.js';
import { symbol, unitName, unitSymbol } from './literals.js';
import { identifier, name, nameOf } from './names.js';
import { buildColumnReference, scalarSubquery } from './operands.js';
import { dataType } from './types.js';
import { query } from './queries.js';
import {
  hasToken,
  optional,
  directTokens,
  reject,
  required,
  spanOf,
  subrules,
  upperText,
  type ParseTree,
} from './parse-tree.js';

/** Functions that take a time unit as a bare word, with the index of that argument. */
const UNIT_POSITIONS = new Map([
  ['TIMESTAMPADD', 0],
  ['TIMESTAMPDIFF', 0],
  ['DATE_TRUNC', 1],
  ['TIME_TRUNC', 1],
  ['TIMESTAMP_TRUNC', 1],
  ['DATETIME_TRUNC', 1],
  ['DATETIME_DIFF', 2],
  ['TIME_DIFF', 2],
  ['TIMESTAMP_DIFF', 2],
]);

export function callOf(
  span: Span,
  callee: Name,
  values: readonly Argument[],
  distinct = false,
  clauses?: P.CallClausesContext,
): Call {
  return {
    kind: 'call',
    source: span.source,
    start: span.start,
    end: span.end,
    name: callee,
    function: functionName(callee),
    arguments: values,
    distinct,
    filter: optional(clauses?.filter(), (filter) => expression(filter.expression())),
    over: clauses && over(clauses),
    withinGroup: optional(
      clauses?.within().find((within) => within.orderBy()),
      spanOf,
    ),
    nullTreatment: optional(clauses?.nullTreatment(), spanOf),
  };
}

function functionName(callee: Name): string {
  return required(callee.parts.at(-1)).text.toUpperCase();
}

export function positional(value: Expression): Argument {
  return {
    kind: 'argument',
    source: value.source,
    start: value.start,
    end: value.end,
    name: undefined,
    value,
  };
}

export function buildCall(callee: Name, list: P.CallArgumentsContext, clauses?: P.CallClausesContext): Call {
  const values = callArguments(list, UNIT_POSITIONS.get(functionName(callee)));
  return callOf(between(callee, (clauses ?? list).last), callee, values, hasToken(list, T.DISTINCT), clauses);
}

export function invocation(callee: Name, rule: P.InvocationContext): Expression {
  const result = buildCall(callee, rule.callArguments(), rule.callClauses());
  if (callee.parts.length > 1) return result;
  const values = result.arguments.map(({ value }) => value);
  if (result.function === 'MAP') return operation(result, 'MAP', values);
  if (result.function !== 'DESCRIPTOR') return result;
  return { kind: 'descriptor', ...between(result, result), columns: values.flatMap(descriptorColumn) };
}

function descriptorColumn(value: Expression): Identifier[] {
  if (value.kind === 'column') return value.parts.slice(-1);
  const { source, start, end } = value;
  const text = source.text.slice(start, end);
  return [
    { kind: 'identifier', source, start, end, text, quoted: false, templated: value.kind === 'placeholder' },
  ];
}

export function builtinCall(rule: P.BuiltinCallContext): Expression {
  const callee = nameOf([rule.first]);
  const called = rule.invocation();
  return called ? invocation(callee, called) : callOf(callee, callee, []);
}

export function specialCall(rule: P.SpecialCallContext): Call {
  const values = specialOperands(rule).map(positional);
  const result = callOf(spanOf(rule), nameOf([rule.first]), values, false, rule.callClauses());
  const returning = ['JSON_VALUE', 'JSON_QUERY'].includes(result.function) ? rule.jsonReturning() : null;
  return returning ? { ...result, returning: dataType(returning.dataType()) } : result;
}

function specialOperands(rule: ParseTree): Expression[] {
  return subrules(rule).flatMap((part) => {
    if (part.id === R.expression || part.id === R.arithmetic) return [expression(part)];
    if (part.id === R.timeUnit) return [unitSymbol(part.first)];
    if (part.id === R.trimSide) return [symbol(spanOf(part), part.first.text)];
    return part.id === R.jsonEntry || part.id === R.jsonBehavior ? specialOperands(part) : [];
  });
}

export function callArguments(rule: P.CallArgumentsContext, unitPosition?: number): Argument[] {
  const subquery = rule.subquery();
  if (subquery) return [positional(scalarSubquery(subquery))];
  const items = rule.argument();
  // What follows the ORDER BY of an aggregate is a sort key.
  const lastValue = items.findIndex((item) => hasToken(item, T.ORDER) && !isSubqueryArgument(item));
  const values = lastValue < 0 ? items : items.slice(0, lastValue + 1);
  if (values.length === 1 && isQualifiedStar(required(values[0]))) return [];
  return values.map((item, index) => {
    const { source, start, end } = spanOf(item);
    const label = optional(item.identifier(), identifier);
    return {
      kind: 'argument',
      source,
      start,
      end,
      name: label,
      value: argumentValue(item, index === unitPosition),
    };
  });
}

function isSubqueryArgument(rule: P.ArgumentContext): boolean {
  return rule.expression(0)?.first.type === T.QUERY_PAREN;
}

function isQualifiedStar(rule: ParseTree): boolean {
  return rule.last.type === T.STAR;
}

function argumentValue(rule: P.ArgumentContext, isUnit: boolean): Expression {
  const written = rule.expression(0);
  if (written)
    return rule.children.length === 1 ? plainArgument(written, isUnit) : argumentWithClauses(rule, written);
  const start = required(rule.children.at(rule.identifier() ? 2 : 0));
  if (start.id === R.reservedUnit) return isUnit ? unitSymbol(start.first) : reject(start.first);
  const keyword = required(directTokens(rule).at(-1));
  const span = between(keyword, rule.last);
  if (keyword.type === T.DEFAULT) return symbol(span, keyword.text);
  if (keyword.type !== T.TABLE) return { kind: 'model-argument', ...span, name: name(required(rule.name())) };
  const table = optional(rule.name(), name) ?? query(required(rule.subquery()).query());
  return tableArgument(span, table, rule.tablePartition(), tableOrder(rule.tableOrder()));
}

function plainArgument(rule: P.ExpressionContext, isUnit: boolean): Expression {
  const value = expression(rule);
  const word = isUnit && value.kind === 'column' && value.parts.length === 1 ? value.parts[0] : undefined;
  return word && !word.templated ? symbol(word, unitName(word.text)) : value;
}

/** An argument with `name =>` before it, or with clauses such as PARTITION BY after it. */
function argumentWithClauses(rule: P.ArgumentContext, written: P.ExpressionContext): Expression {
  const value = expression(written);
  const [partition, key, direction] = [rule.tablePartition(), rule.expression(1), rule.direction()];
  if (direction && !key) reject(direction.first);
  if (value.kind !== 'scalar-subquery') return partition ? reject(partition.first) : value;
  if (!partition && !key) return value;
  const order = key ? [orderItem(expression(key), direction)] : tableOrder(rule.tableOrder());
  return tableArgument(between(value, rule.last), value.query, partition, order);
}

export function tableArgument(
  span: Span,
  table: TableArgument['table'],
  partition: P.TablePartitionContext | null,
  orderBy: readonly OrderItem[],
): TableArgument {
  return {
    kind: 'table-argument',
    ...span,
    table,
    partitionBy: partition?.name().map(buildColumnReference) ?? [],
    orderBy,
  };
}

function tableOrder(rule: P.TableOrderContext | null): OrderItem[] {
  const key = rule?.name();
  return rule && key ? [orderItem(buildColumnReference(key), rule.direction())] : orderItems(rule);
}

function over(clauses: P.CallClausesContext): WindowSpecification | undefined {
  const base = optional(clauses.identifier(), identifier);
  if (!base) return optional(clauses.window(), window);
  return { kind: 'window-specification', ...between(base, base), base, partitionBy: [], orderBy: [] };
}

export function window(rule: P.WindowContext): WindowSpecification {
  return {
    kind: 'window-specification',
    ...spanOf(rule),
    base: optional(rule.identifier(), identifier),
    partitionBy: expressions(rule.partitionBy()),
    orderBy: orderItems(rule.orderBy()),
    frame: optional(rule.frame(), frame),
  };
}

function frame(rule: P.FrameContext): WindowFrame {
  const unit = hasToken(rule, T.ROWS) ? 'ROWS' : 'RANGE';
  const first = required(rule.frameBound(0));
  const [from, to] = [frameBound(first), optional(rule.frameBound(1), frameBound) ?? 'current'];
  const laterBounds = rule
    .frameBound()
    .slice(from === 'following' ? 0 : 1)
    .map(frameDistance)
    .filter((distance) => typeof distance === 'object');
  const preceding = from === 'following' ? 'current' : frameDistance(first);
  return { kind: 'window-frame', ...spanOf(rule), unit, preceding, laterBounds, from, to };
}

function frameBound(bound: P.FrameBoundContext): WindowFrame['from'] {
  if (!bound.arithmetic()) return 'current';
  return hasToken(bound, T.FOLLOWING) ? 'following' : 'preceding';
}

function frameDistance(bound: P.FrameBoundContext): WindowFrame['preceding'] {
  const distance = bound.arithmetic();
  if (!distance) return 'current';
  return upperText(distance.first) === 'UNBOUNDED' ? 'unbounded' : expression(distance);
}
