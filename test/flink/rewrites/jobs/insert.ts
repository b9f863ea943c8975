// Turns the rows of a FROM clause into a whole job: what is computed from them, the sink, and the options.
import type { FlinkRelease } from '../../client/answers.js';
import type { Random } from '../../generate/random.js';
import { type Job, MAIN_SINK, MASKED_COLUMN, type Step } from './job.js';
import { ddlOf, DEBEZIUM_KAFKA, JSON_KAFKA, type Table, UPSERT_KAFKA } from './tables.js';

export interface Rows {
  readonly tables: readonly Table[];
  readonly steps: readonly Step[];
  /** `FROM … WHERE …`, in which the table `a` is visible. */
  readonly from: string;
  /** Never NULL. Together they are unique where all tables have keys. */
  readonly ids: readonly string[];
  /** Whether the rows can be retracted although all tables are append-only. */
  readonly retracts?: boolean;
  readonly hint?: string;
  readonly traits?: readonly string[];
}

interface Query {
  readonly sql: (extraColumn: string) => string;
  /** Names and types of the sink's columns. */
  readonly columns: readonly string[];
  /** The primary key of an upsert sink. */
  readonly key: readonly string[];
  readonly updates: boolean;
  /** Whether rows with one key differ, so that only an upsert sink makes sense. */
  readonly overwrites?: boolean;
  readonly trait?: string;
}

function everyRow({ from, ids, hint = '' }: Rows): Query {
  return {
    sql: (extra) => `SELECT ${hint}${ids.map((id, i) => `${id} AS k${i}`).join(', ')}, a.v${extra} ${from}`,
    columns: [...ids.map((_, i) => `k${i} INT`), 'v STRING'],
    key: ids.map((_, i) => `k${i}`),
    updates: false,
  };
}

/** A column that several rows of `a` share. */
function groupOf({ ids }: Rows): string {
  return ids.length > 1 ? ids.at(-1)! : 'MOD(a.id, 2)';
}

function lastWriteWins(rows: Rows): Query {
  return {
    sql: (extra) => `SELECT ${rows.hint ?? ''}${groupOf(rows)} AS k0, a.v${extra} ${rows.from}`,
    columns: ['k0 INT', 'v STRING'],
    key: ['k0'],
    updates: false,
    overwrites: true,
    trait: "sink key is not the query's",
  };
}

function aggregate(rows: Rows, call: string, trait?: string): Query {
  const group = groupOf(rows);
  return {
    sql: (extra) =>
      `SELECT ${rows.hint ?? ''}${group} AS k0, COUNT(*) AS n, ${call} AS v${extra} ${rows.from} GROUP BY ${group}`,
    columns: ['k0 INT', 'n BIGINT', 'v STRING'],
    key: ['k0'],
    updates: true,
    ...(trait && { trait }),
  };
}

function distinct(rows: Rows): Query {
  return {
    sql: (extra) =>
      `SELECT k0, v${extra} FROM (SELECT DISTINCT ${groupOf(rows)} AS k0, COALESCE(a.v, '') AS v ${rows.from})`,
    columns: ['k0 INT', 'v STRING'],
    key: ['k0', 'v'],
    updates: true,
  };
}

function firstRow(rows: Rows, order: string, trait?: string): Query {
  const time = order.startsWith('pt') ? ', PROCTIME() AS pt' : '';
  const input = `SELECT ${groupOf(rows)} AS k0, a.v${time} ${rows.from}`;
  const ranked = `SELECT k0, v, ROW_NUMBER() OVER (PARTITION BY k0 ORDER BY ${order}) AS n FROM (${input})`;
  return {
    sql: (extra) => `SELECT k0, v${extra} FROM (${ranked}) WHERE n = 1`,
    columns: ['k0 INT', 'v STRING'],
    key: ['k0'],
    updates: true,
    ...(trait && { trait }),
  };
}

function pickQuery(rows: Rows, random: Random, canDeduplicate: boolean): Query {
  const ordered = random.pick(['LAST_VALUE(a.v)', 'FIRST_VALUE(a.v)', 'LISTAGG(a.v)']);
  return random.weighted([
    [10, everyRow(rows)],
    [4, aggregate(rows, random.pick(['MAX(a.v)', 'MIN(a.v)', 'CAST(SUM(a.y) AS STRING)']))],
    [1, distinct(rows)],
    [1, firstRow(rows, 'v DESC')],
    [2, lastWriteWins(rows)],
    [2, aggregate(rows, ordered, 'order-sensitive aggregate')],
    [
      canDeduplicate ? 2 : 0,
      firstRow(rows, random.pick(['pt ASC', 'pt DESC']), 'deduplication by processing time'),
    ],
  ]);
}

const NON_DETERMINISTIC = [
  ['CURRENT_TIMESTAMP', 'TIMESTAMP_LTZ(3)'],
  ['NOW()', 'TIMESTAMP_LTZ(3)'],
  ['RAND()', 'DOUBLE'],
  ['UUID()', 'STRING'],
] as const;

const SINK_OPTIONS = {
  append: [JSON_KAFKA],
  upsert: [UPSERT_KAFKA, UPSERT_KAFKA, "'connector' = 'jdbc'"],
  retract: [DEBEZIUM_KAFKA, DEBEZIUM_KAFKA, "'connector' = 'print'"],
};

export const set = (key: string, value: string | number): string => `SET '${key}' = '${value}';\n`;

export function pickParallelism(random: Random): string {
  return set('parallelism.default', random.pick([1, 1, 2, 2, 3]));
}

export function insertJob(rows: Rows, random: Random, release: FlinkRelease): Job {
  const inputUpdates = rows.retracts === true || rows.tables.some(({ mode }) => mode !== 'append');
  // Flink 1.20 deduplicates only append-only rows.
  const query = pickQuery(rows, random, !inputUpdates || release !== '1.20');
  const updates = query.updates || inputUpdates;
  const sink = random.weighted<keyof typeof SINK_OPTIONS>([
    [updates || query.overwrites ? 0 : 4, 'append'],
    [3, 'upsert'],
    [query.overwrites ? 0 : 3, 'retract'],
  ]);
  const stamp = random.chance(sink === 'retract' ? 6 : 25) ? random.pick(NON_DETERMINISTIC) : undefined;
  const elements = [
    ...query.columns,
    ...(stamp ? [`${MASKED_COLUMN} ${stamp[1]}`] : []),
    ...(sink === 'upsert' ? [`PRIMARY KEY (${query.key.join(', ')}) NOT ENFORCED`] : []),
  ];
  const sinkDdl = `CREATE TABLE ${MAIN_SINK} (${elements.join(', ')}) WITH (${random.pick(SINK_OPTIONS[sink])});\n`;
  const isSinkUnknown = random.chance(6);
  const materialize =
    sink === 'upsert' && random.chance(22) ? random.pick(['NONE', 'NONE', 'FORCE']) : undefined;
  const resolves = stamp !== undefined && sink === 'upsert' && random.chance(20);
  // Flink 2.3 refuses a sink key that is not the upsert key, unless the statement or an option allows it.
  const hasUpsertKey =
    query.updates || (!query.overwrites && rows.tables.every(({ mode }) => /cdc|upsert/.test(mode)));
  const conflict =
    release === '2.3' && sink === 'upsert' && (!hasUpsertKey || random.chance(60))
      ? random.pick(['clause', 'clause', 'option'])
      : undefined;
  const options = [
    pickParallelism(random),
    materialize ? set('table.exec.sink.upsert-materialize', materialize) : '',
    resolves ? set('table.optimizer.non-deterministic-update.strategy', 'TRY_RESOLVE') : '',
    conflict === 'option' ? set('table.exec.sink.require-on-conflict', 'false') : '',
  ];
  const statements = statementsFor(
    query.sql(stamp ? `, ${stamp[0]} AS ${MASKED_COLUMN}` : ''),
    conflict === 'clause' ? ' ON CONFLICT DO DEDUPLICATE' : '',
    random,
  );
  const traits = [
    ...(rows.traits ?? []),
    `${sink} sink`,
    ...new Set(rows.tables.map(({ mode }) => `${mode} source`)),
    query.trait,
    stamp && 'non-deterministic column',
    isSinkUnknown && 'sink DDL not shown',
    materialize && `materializer ${materialize}`,
    resolves && 'TRY_RESOLVE',
  ];
  return {
    files: [[...rows.tables.map(ddlOf), isSinkUnknown ? '' : sinkDdl, ...options, statements].join('')],
    ...(isSinkUnknown && { catalog: sinkDdl }),
    steps: rows.steps,
    traits: traits.filter((trait) => typeof trait === 'string'),
  };
}

function statementsFor(query: string, conflict: string, random: Random): string {
  const insert = `INSERT INTO ${MAIN_SINK} ${query}${conflict};\n`;
  const copy = `CREATE TABLE copied (id INT, v STRING) WITH (${DEBEZIUM_KAFKA});\n`;
  return random.weighted([
    [8, insert],
    [
      1,
      `CREATE TEMPORARY VIEW found AS ${query};\nINSERT INTO ${MAIN_SINK} SELECT * FROM found${conflict};\n`,
    ],
    [1, `${copy}EXECUTE STATEMENT SET BEGIN\n${insert}INSERT INTO copied SELECT id, v FROM a;\nEND;\n`],
  ]);
}
