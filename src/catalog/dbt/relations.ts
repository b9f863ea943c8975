// Turns dbt's models and sources into the relations that `ref()` and `source()` stand for.
import { GeneratedFile } from '../../source/generated-file.js';
import type { SourceFile } from '../../source/source-file.js';
import { textOf } from '../../source/span.js';
import type { Script } from '../../syntax/ast.js';
import { parseScript } from '../../syntax/parse.js';
import type { OptionMap, Table, View } from '../relation.js';
import { DEFAULT_NAMESPACE } from '../session/namespace.js';
import { NO_FALLBACK, SessionState, visibleRelation } from '../session/session-state.js';
import { isViewMaterialization, materializationOf } from './model-config.js';

/** A model that is a query. If its materialization is not known, it is read like a table. */
export function modelView(
  name: string,
  script: Script,
  materialization: string | undefined,
): View | undefined {
  const [node, ...more] = script.statements.filter((statement) => statement.kind === 'query');
  if (!node || more.length > 0) return undefined;
  return {
    kind: 'view',
    name,
    namespace: DEFAULT_NAMESPACE,
    origin: 'sibling',
    node,
    columns: [],
    query: node.query,
    scope: DEFAULT_NAMESPACE,
    materialized: !isViewMaterialization(materialization),
  };
}

/** The adapters create these from the query, or check that the declared columns are those of the query. */
const TABLES_FROM_QUERY = ['table', 'streaming_table', 'materialized_table'];

/** Whether the model's table has exactly the columns that flint sees in its query. */
export function queryGivesAllColumns({ placeholders }: Script, config: OptionMap): boolean {
  return (
    TABLES_FROM_QUERY.includes(materializationOf(config) ?? '') &&
    // These settings may declare or add columns.
    ![...config.keys()].some((key) => /^(columns|post[_-]hook)\b/.test(key)) &&
    placeholders.every((tag) => /^\{(#|\{-?\s*(ref|source|config)\s*\()/.test(textOf(tag)))
  );
}

/** The table that an adapter's CREATE TABLE declares. Undefined if the statement has a syntax error. */
export function generatedTable(
  name: string,
  ddl: SourceFile,
  vars: ReadonlyMap<string, string>,
): Table | undefined {
  const { statements, errors } = parseScript(ddl, { vars });
  const state = new SessionState('sibling', NO_FALLBACK);
  for (const statement of errors.length === 0 ? statements : []) state.apply(statement);
  const entry = state.entry({ namespace: DEFAULT_NAMESPACE, name });
  const relation = entry && visibleRelation(entry);
  return relation?.kind === 'table' ? relation : undefined;
}

/** The body of dbt-confluent's `streaming_source` is a list of columns, which the adapter wraps in CREATE TABLE. */
export function streamingSourceDdl(
  name: string,
  { source, placeholders }: Script,
  config: OptionMap,
): SourceFile {
  // Only the line ends of `config(…)` are kept, so that each column stays on its line.
  const columns = placeholders
    .map(textOf)
    .filter((tag) => /^\{\{-?\s*config\b/.test(tag))
    .reduce((text, tag) => text.replace(tag, tag.replace(/[^\r\n]/g, '')), source.text);
  const options = [...config].flatMap(([argument, { value }]) => {
    const key = argument === 'connector' ? argument : /^with\.(.+)/.exec(argument)?.[1];
    return key === undefined ? [] : `'${key}' = '${value.replace(/''?/g, "''")}'`;
  });
  return new GeneratedFile(
    source.path,
    `CREATE TABLE \`${name}\` (${columns}\n) WITH (${options.join(', ')})`,
  );
}
