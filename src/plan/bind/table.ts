import { boundsAllScans } from '../../catalog/connectors/job-options.js';
import type { Span } from '../../source/span.js';
import { hasKnownColumns, type Table, type View } from '../../catalog/relation.js';
import type * as ast from '../../syntax/ast.js';
import { derivedFrom } from '../../syntax/incremental/move-spans.js';
import { withFreshColumns } from '../logical/build.js';
import type { Rel, LogicalScan, TableUse, TimeKind } from '../logical/rel.js';
import { withStoredSchema, type ViewSchema } from '../logical/view-schema.js';
import { mayBeTime } from '../properties/time-attributes.js';
import { isCall, newColumn, wildcardColumn, type Column, type Scalar } from '../scalar/scalar.js';
import { typeNamed, typeOf, withNullability, type SqlType } from '../scalar/types.js';
import { modifiedInputRefusal } from '../validate/ddl/modified-column.js';
import { checkColumnList, checkViewColumns } from '../validate/columns.js';
import { simpleName, type Binder, type BindContext } from './binder.js';
import { bindExpression, type ExpressionContext } from './expression.js';
import { bindQuery } from './query.js';
import { Scope } from './scope.js';

export interface BoundTable {
  readonly rel: Rel;
  /** The columns that `*` expands to. */
  readonly columns: readonly Column[];
}

/** Binds a reference to a table, view or common table expression. Each reference gets its own columns. */
export function bindTable(
  name: ast.Name,
  hints: ast.HintBlock | undefined,
  bindContext: BindContext,
): BoundTable {
  const { binder } = bindContext;
  const common =
    name.parts.length === 1 && !name.dbt ? bindContext.commonTables.get(simpleName(name)) : undefined;
  const relation = common ? undefined : binder.resolve(name, bindContext.namespace);
  const query = common ?? (relation?.kind === 'view' ? bindView(relation, binder) : undefined);
  if (query && !(relation?.kind === 'view' && relation.materialized)) {
    const rel = withFreshColumns(query, [], name);
    return { rel, columns: rel.columns };
  }
  const use = binder.tableUse(name, relation?.kind === 'table' ? relation : undefined, hints);
  if (!use.table) {
    const isComplete = relation?.kind === 'view' && relation.givesAllColumns === true;
    return scanWithoutDdl(use, name, query?.columns ?? [], isComplete, bindContext);
  }
  const { rel, columns } = scanOf(use.table, use, name, binder);
  const watermark = hasKnownColumns(use.table) ? bindWatermark(use.table, rel, binder) : undefined;
  return { rel: watermark ? { ...rel, watermark } : rel, columns };
}

export function bindView(view: View, binder: Binder): Rel | undefined {
  return binder.queryOf(view, queryOfView);
}

function queryOfView(view: View, binder: Binder, stored: ViewSchema | undefined): Rel {
  const rel = bindQuery(view.query, binder.contextIn(view.scope));
  // A view that the Table API creates may repeat a name.
  if (view.node.source.origin?.isGenerated(view.node.start)) return withDistinctNames(rel, view.node);
  // The column list was checked when the view was created, and `*` may have more columns by now.
  if (stored) return withStoredSchema(withViewColumns(rel, view), stored, view.query);
  if (view.columns.length > 0) checkColumnList(view.columns, rel.columns, binder);
  else checkViewColumns(view.query, rel.columns, binder);
  return withViewColumns(rel, view);
}

/** Numbers a repeated name as Calcite does: `id`, `id0`, `id1`. */
function withDistinctNames(rel: Rel, node: Span): Rel {
  const names = new Set<string>();
  for (const { name } of rel.columns) {
    let distinct = name;
    for (let suffix = 0; names.has(distinct); suffix++) distinct = `${name}${suffix}`;
    names.add(distinct);
  }
  const isRenamed = rel.columns.some(({ name, wildcard }, index) => !wildcard && name !== [...names][index]);
  return isRenamed
    ? withFreshColumns(
        rel,
        Array.from(names, (text) => ({ text })),
        node,
      )
    : rel;
}

const withViewColumns = (rel: Rel, { columns, node }: View): Rel =>
  columns.length > 0 ? withFreshColumns(rel, columns, node) : rel;

/** `known` are the columns of a dbt model's query. `isComplete` says that the model's table has no others. */
function scanWithoutDdl(
  use: TableUse,
  name: ast.Name,
  known: readonly Column[],
  isComplete: boolean,
  { binder, namespace }: BindContext,
): BoundTable {
  const named = known
    .filter((column) => !column.wildcard)
    .map((column) => newColumn(column.name, withNullability(column.type, undefined), name));
  const isClosed = isComplete && named.length > 0 && named.length === known.length;
  const columns = isClosed ? named : [...named, wildcardColumn(name)];
  const hasImplicitRowtime =
    isClosed &&
    binder.session.platform === 'confluent' &&
    named.every((column) => column.name !== '$rowtime');
  const all = hasImplicitRowtime ? [...columns, rowtimeColumn(name)] : columns;
  const rel: LogicalScan = {
    kind: 'scan',
    ...use,
    node: name,
    columns: all,
    hasConflictingDdl: binder.hasConflictingDdl(name, namespace),
    declaredBounded: binder.isDeclaredBounded(name) || boundsAllScans(binder.session.connectorSettings),
    lowCardinalityColumns: binder.lowCardinalityColumns(name),
    definitions: new Map(),
    computed: new Map(),
    timeAttributes: new Map(all.filter(mayBeTime).map((column) => [column, 'unknown'])),
    primaryKey: undefined,
  };
  return { rel, columns };
}

const rowtimeColumn = (node: Span): Column =>
  newColumn('$rowtime', typeNamed('TIMESTAMP_LTZ', false, 3), node);

/** The columns that CREATE TABLE AS takes from its query. */
function queriedColumns(table: Table, binder: Binder): readonly Column[] {
  if (!isQueriedTable(table)) return [];
  return binder.queryOf(table, queryOfTable)?.columns ?? [wildcardColumn(table.node)];
}

type QueriedTable = Table & { readonly query: ast.Query };

const isQueriedTable = (table: Table): table is QueriedTable => table.query !== undefined;

function queryOfTable({ query, scope }: QueriedTable, binder: Binder): Rel {
  return bindQuery(query, binder.contextIn(scope));
}

export function scanOf(
  table: Table,
  use: TableUse,
  name: ast.Name,
  binder: Binder,
): BoundTable & { readonly rel: LogicalScan } {
  const keyNames = table.primaryKey?.columns.map((column) => column.text) ?? [];
  const typed = (columnName: string, type: SqlType): SqlType =>
    keyNames.includes(columnName) ? withNullability(type, false) : type;
  const stored = new Map(
    table.columns.all.flatMap((node) =>
      node.type
        ? [
            [
              node,
              newColumn(node.name.text, typed(node.name.text, typeOf(node.type, binder.target)), node),
            ] as const,
          ]
        : [],
    ),
  );
  const declaredNames = new Set(Array.from(stored.values(), (column) => column.name));
  const queried = queriedColumns(table, binder)
    .filter((column) => !declaredNames.has(column.name))
    .map((column) => newColumn(column.name, typed(column.name, column.type), column.node, column.wildcard));
  const wildcards = table.complete ? [] : [wildcardColumn(name)];
  const implicit = use.facts?.implicitRowtime && !declaredNames.has('$rowtime');
  const hidden = implicit ? [rowtimeColumn(table.node.name)] : [];

  let context: ExpressionContext | undefined;
  const ownColumns = (): ExpressionContext =>
    contextOfColumns(table, name, [...stored.values(), ...queried, ...wildcards], hidden, binder);
  const definitions = new Map<Column, ast.ColumnDefinition>();
  const computed = new Map<Column, Scalar>();
  for (const node of table.columns.all) {
    const expression = node.computed;
    const value =
      expression &&
      binder.refusingAs(modifiedInputRefusal(node, table), () =>
        bindExpression(expression, (context ??= ownColumns())),
      );
    const column = value ? newColumn(node.name.text, value.type, node) : stored.get(node);
    if (column) definitions.set(column, node);
    if (column && value) computed.set(column, value);
  }

  const columns = [...definitions.keys(), ...queried, ...wildcards];
  const all = hidden.length > 0 ? [...columns, ...hidden] : columns;
  const key = keyNames.flatMap((keyName) => all.find((column) => column.name === keyName) ?? []);
  const rel: LogicalScan = {
    kind: 'scan',
    ...use,
    node: name,
    columns: all,
    declaredBounded: binder.isDeclaredBounded(name),
    lowCardinalityColumns: binder.lowCardinalityColumns(name),
    definitions,
    computed,
    timeAttributes: declaredTimeAttributes(table, all, computed, use.facts?.implicitRowtime ?? false),
    primaryKey: key.length > 0 && key.length === keyNames.length ? key : undefined,
  };
  return { rel, columns };
}

/** Binds the computed columns and the watermark of a table, as CREATE TABLE does. */
export function bindSchema(
  table: Table,
  binder: Binder,
): { scan: LogicalScan; watermarkValue: Scalar | undefined } {
  const { name } = table.node;
  const { rel: scan } = scanOf(table, binder.tableUse(name, table, undefined), name, binder);
  return { scan, watermarkValue: bindWatermark(table, scan, binder) };
}

function bindWatermark(table: Table, { columns }: LogicalScan, binder: Binder): Scalar | undefined {
  const { watermark, node } = table;
  return (
    watermark && bindExpression(watermark.expression, contextOfColumns(table, node.name, columns, [], binder))
  );
}

function contextOfColumns(
  table: Table,
  name: ast.Name,
  columns: readonly Column[],
  hidden: readonly Column[],
  binder: Binder,
): ExpressionContext {
  const item = derivedFrom(name, (): ast.TableReference => ({ ...name, kind: 'table', name }));
  const scope = new Scope(
    [{ input: { item, name: [], columns }, hidden, nullGenerating: false, needsFullPath: true }],
    [],
    undefined,
  );
  return { bindContext: binder.contextIn(table.namespace), scope };
}

function declaredTimeAttributes(
  table: Table,
  columns: readonly Column[],
  computed: ReadonlyMap<Column, Scalar>,
  implicitRowtime: boolean,
): LogicalScan['timeAttributes'] {
  const rowtime = table.watermark?.column.text ?? (implicitRowtime ? '$rowtime' : undefined);
  const hiddenWatermark = table.watermark ? table.watermark.column.templated : !table.complete;
  const times = new Map<Column, TimeKind | 'unknown'>();
  for (const column of columns) {
    const value = computed.get(column);
    if (column.name === rowtime) times.set(column, 'rowtime');
    else if (value && isCall(value, 'PROCTIME')) times.set(column, 'proctime');
    else if (column.wildcard || (hiddenWatermark && mayBeTime(column))) times.set(column, 'unknown');
  }
  return times;
}
