import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import { makeCall, castTo } from '../scalar/build.js';
import { call, newColumn, reference, wildcardColumn, type Scalar } from '../scalar/scalar.js';
import { isKnownType, UNKNOWN_TYPE, type SqlType } from '../scalar/types.js';
import { commonTypeOrUnknown } from '../types/common-type.js';
import { computed, distinct, logicalJoin, project, unnamedInput } from './build.js';
import { describeQuery } from './describe.js';
import type { InputSyntax, Rel } from './rel.js';

export function setOperation(syntax: ast.SetOperation, operands: readonly Rel[]): Rel {
  const node = syntax.keywords[0] ?? syntax;
  if (syntax.operator === 'UNION') {
    if (syntax.all) return union(operands, node);
    // UNION already removes duplicates, so Flink drops the DISTINCT of an operand.
    const inputs = operands.map((rel) =>
      rel.kind === 'aggregate' && rel.calls.length === 0 ? rel.input : rel,
    );
    return distinct(union(inputs, node), 'set-operation', node);
  }
  if (!syntax.all)
    return operands.reduce((left, right, position) => asSemiOrAntiJoin(syntax, position, [left, right]));
  // INTERSECT ALL and EXCEPT ALL count each row, and repeat it as often as the counts allow.
  const all = union(operands, node);
  const input = distinct(all, 'set-operation', node, true);
  const counted = input.columns.map((column) => reference(column));
  return {
    kind: 'correlate',
    input,
    name: `${syntax.operator} ALL`,
    operands: counted,
    columns: all.columns,
    node,
  };
}

function union(operands: readonly Rel[], node: Span): Rel {
  const inputs = aligned(operands, node, (value, type) => castTo(value, type, value.node));
  const columns = (inputs[0]?.columns ?? []).map((column, i) =>
    newColumn(column.name, typeAt(inputs, i), column.node, column.wildcard),
  );
  return { kind: 'union', inputs, columns, node };
}

/** INTERSECT and EXCEPT are a semi and an anti join on all columns. */
function asSemiOrAntiJoin(syntax: ast.SetOperation, position: number, operands: readonly [Rel, Rel]): Rel {
  const node = syntax.keywords[position - 1] ?? syntax;
  // Flink casts even where only nullability differs, and then no longer knows that rows are unique.
  const [left = operands[0], right = operands[1]] = aligned(operands, node, (value, type) =>
    value.type.nullable === false && type.nullable === true
      ? call('CAST', [value], type, value.node)
      : castTo(value, type, value.node),
  );
  const side = (at: number): InputSyntax => unnamedInput(describeQuery(syntax.operands[at] ?? syntax));
  const joined = logicalJoin({
    type: syntax.operator === 'INTERSECT' ? 'semi' : 'anti',
    left,
    right,
    conditions: left.columns.map((column, i) =>
      makeCall('<=>', [reference(column, node), reference(right.columns[i] ?? column, node)], node),
    ),
    node,
    origin: { kind: 'set-operation', syntax },
    block: undefined,
    sides: [side(0), side(position)],
  });
  return distinct(joined, 'set-operation', node);
}

const typeAt = (inputs: readonly Rel[], position: number): SqlType =>
  commonTypeOrUnknown(inputs.map((input) => input.columns[position]?.type ?? UNKNOWN_TYPE));

/** Gives all operands the same number of columns, of the same types. */
function aligned(
  inputs: readonly Rel[],
  node: Span,
  convert: (value: Scalar, type: SqlType) => Scalar,
): Rel[] {
  const first = inputs[0]?.columns ?? [];
  const comparable = inputs.every(
    ({ columns }) =>
      columns.length === first.length && columns.every((column, i) => column.wildcard === first[i]?.wildcard),
  );
  if (!comparable) return inputs.map((input) => asOneColumn(input, node));
  const types = first.map((_, i) => typeAt(inputs, i));
  return inputs.map((input) => {
    const items = input.columns.map((column, i) => {
      const type = types[i] ?? UNKNOWN_TYPE;
      return computed(column.name, isKnownType(type) ? convert(reference(column), type) : reference(column));
    });
    return project(input, items, node);
  });
}

/** Collapses an operand into one wildcard column. This is used when unknown columns prevent matching by position. */
function asOneColumn(input: Rel, node: Span): Rel {
  const values = input.columns.map((column) => reference(column));
  const [first, ...others] = values;
  const value =
    first?.column.wildcard && others.length === 0 ? first : call('ROW', values, UNKNOWN_TYPE, node);
  return project(input, [{ column: wildcardColumn(node), value }], node);
}
