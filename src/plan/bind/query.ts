import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import { computed, project, withFreshColumns } from '../logical/build.js';
import type { Rel } from '../logical/rel.js';
import { setOperation } from '../logical/set-operation.js';
import { newColumn, reference, type Column, type OrderKey } from '../scalar/scalar.js';
import { commonType, UNKNOWN_TYPE } from '../scalar/types.js';
import type { BindContext } from './binder.js';
import { bindExpression } from './expression.js';
import { Scope } from './scope.js';
import { bindSelect } from './select.js';
import { bindTable } from './table.js';

/** `top` is the statement's own query. Anywhere else Flink drops an ORDER BY that has no LIMIT. */
export function bindQuery(query: ast.Query, frame: BindContext, top = false): Rel {
  switch (query.kind) {
    case 'select':
      return bindSelect(query, frame, undefined);
    case 'parenthesized-query':
      return bindQuery(query.query, frame, top);
    case 'with':
      return bindQuery(query.body, withCommonTables(query.tables, frame), top);
    case 'ordered':
      return top || query.limit || query.offset ? bindOrdered(query, frame) : bindQuery(query.query, frame);
    case 'set-operation':
      return setOperation(
        query,
        query.operands.map((operand) => bindQuery(operand, frame)),
      );
    case 'explicit-table':
      return visibleColumns(bindTable(query.name, undefined, frame), query);
    case 'values':
      return bindValues(query, frame);
  }
}

function visibleColumns({ rel, columns }: { rel: Rel; columns: readonly Column[] }, node: Span): Rel {
  return project(
    rel,
    columns.map((column) => computed(column.name, reference(column))),
    node,
  );
}

function withCommonTables(tables: readonly ast.CommonTable[], frame: BindContext): BindContext {
  const commonTables = new Map(frame.commonTables);
  const inner = { ...frame, commonTables };
  for (const table of tables) {
    const rel = bindQuery(table.query, inner);
    commonTables.set(
      table.name.text,
      table.columns.length > 0 ? withFreshColumns(rel, table.columns, table) : rel,
    );
  }
  return inner;
}

function bindValues(query: ast.Values, frame: BindContext): Rel {
  const context = { frame, scope: new Scope([], [], frame.outer) };
  const rows = query.rows.map((row) => row.map((value) => bindExpression(value, context).type));
  const columns = (rows[0] ?? []).map((_, i) =>
    newColumn(`EXPR$${String(i)}`, commonType(rows.map((row) => row[i] ?? UNKNOWN_TYPE)), query),
  );
  return { kind: 'values', rows: rows.length, columns, node: query };
}

function bindOrdered(ordered: ast.Ordered, frame: BindContext): Rel {
  if (ordered.query.kind === 'select' && !ordered.query.distinct)
    return bindSelect(ordered.query, frame, ordered);
  const input = bindQuery(ordered.query, frame);
  const orderBy = ordered.orderBy.flatMap(({ expression, descending }) => {
    const name = expression.kind === 'column' ? expression.parts.at(-1)?.text : undefined;
    const column =
      expression.kind === 'literal'
        ? input.columns[Number(expression.value) - 1]
        : input.columns.find((each) => each.name === name);
    return column ? [{ value: reference(column, expression), descending }] : [];
  });
  return sorted(input, orderBy, ordered, frame);
}

export function sorted(
  input: Rel,
  orderBy: readonly OrderKey[],
  ordered: ast.Ordered,
  frame: BindContext,
): Rel {
  const limit =
    ordered.limit && bindExpression(ordered.limit, { frame, scope: new Scope([], [], undefined) });
  return { kind: 'sort', input, orderBy, limit, columns: input.columns, node: ordered.clauses };
}
