// Seeded pairs of jobs: a job, and the same job after one edit.
import { Random } from '../generate/random.js';
import { Choices, type Meaning } from './choices.js';
import { ANY_INPUT, APPEND_INPUT, type Column, type Query } from './queries.js';

export interface Pair {
  readonly name: string;
  readonly operator: string;
  readonly edit: string;
  readonly meaning: Meaning;
  readonly before: string;
  readonly after: string;
}

const QUERIES = { ...ANY_INPUT, ...APPEND_INPUT };
/** The usual operators come up more often. */
const OPERATORS = [
  ...Object.keys(QUERIES),
  'aggregate',
  'regular join',
  'window aggregate',
  'aggregate',
  'regular join',
];
const EDITS_PER_JOB = 8;

const TYPES: Record<string, string> = {
  id: 'BIGINT',
  shop_id: 'BIGINT',
  user_id: 'BIGINT',
  quantity: 'INT',
  fee: 'INT',
  tip: 'INT',
};

const option = (key: string, value: string) => (value ? `, '${key}' = '${value}'` : '');
const kafka = (topic: string, format = 'json') =>
  `'connector' = 'kafka', 'topic' = '${topic}', 'properties.bootstrap.servers' = 'localhost:9092', 'properties.group.id' = 'g', 'format' = '${format}'`;
const upsertKafka = (topic: string) =>
  `'connector' = 'upsert-kafka', 'topic' = '${topic}', 'properties.bootstrap.servers' = 'localhost:9092', 'key.format' = 'json', 'value.format' = 'json'`;
const jdbc = (table: string) =>
  `'connector' = 'jdbc', 'url' = 'jdbc:postgresql://localhost/shop', 'table-name' = '${table}'`;
const primaryKey = (columns: string) => `, PRIMARY KEY (${columns}) NOT ENFORCED`;

function settings(choices: Choices, operator: string, backends: readonly string[]): string[] {
  const miniBatch = choices.rarely('mini-batch', 'same', 5, '', 'true');
  const aggregates = operator.includes('aggregate');
  return Object.entries({
    'state.backend.type': choices.pick('backend', 'same', backends),
    'parallelism.default': choices.rarely('parallelism', 'same', 4, '1', '2'),
    'pipeline.max-parallelism': choices.rarely('max parallelism', 'same', 10, '', '64', '128'),
    'pipeline.operator-chaining.enabled': choices.rarely('chaining', 'same', 12, '', 'false'),
    'table.exec.uid.generation': choices.rarely('uids', 'same', 12, '', 'ALWAYS'),
    'table.exec.state.ttl': choices.pick('ttl', 'same', ['', '', '1h', '2h']),
    'table.exec.mini-batch.enabled': miniBatch,
    'table.exec.mini-batch.allow-latency': miniBatch && '1s',
    'table.exec.mini-batch.size': miniBatch && '100',
    'table.optimizer.agg-phase-strategy': aggregates && choices.rarely('phases', 'same', 6, '', 'ONE_PHASE'),
    'table.optimizer.distinct-agg.split.enabled':
      aggregates && choices.rarely('split', 'same', 6, '', 'true'),
    'table.optimizer.multi-join.enabled':
      operator === 'regular join' && choices.rarely('multi-join', 'same', 6, '', 'true'),
    'table.exec.sink.require-on-conflict': 'false',
  }).flatMap(([key, value]) => (value ? [`SET '${key}' = '${value}';`] : []));
}

function ordersTable(
  choices: Choices,
  connector: string,
  types: Record<string, string>,
  mayUpdate: boolean,
  sql: string,
): string {
  const topic = connector === 'datagen' ? '' : choices.rarely('topic', 'changed', 9, 'orders', 'orders-v2');
  const options = {
    kafka: kafka(topic),
    debezium: kafka(topic, 'debezium-json'),
    upsert: upsertKafka(topic),
    datagen: "'connector' = 'datagen', 'rows-per-second' = '4', 'fields.status.length' = '2'",
  }[connector];
  const columns = [
    `id BIGINT, user_id BIGINT${choices.rarely('not null', 'same', 5, '', ' NOT NULL')}, shop_id BIGINT`,
    `amount ${types['amount']}, quantity INT, status ${types['status']}, city STRING`,
    `${choices.rarely('unused column', 'same', 3, '', 'note STRING, ')}ts TIMESTAMP(3)`,
  ];
  if (/\bpt\b/.test(sql) || choices.rarely('computed column', 'same', 3, 'no', 'yes') === 'yes')
    columns.push('pt AS PROCTIME()');
  if (!mayUpdate || choices.pick('watermark', 'same', ['no', 'yes']) === 'yes')
    columns.push(`WATERMARK FOR ts AS ts - INTERVAL '${choices.pick('delay', 'same', ['5', '9'])}' SECOND`);
  const key = connector === 'upsert' || connector === 'debezium' ? primaryKey('id') : '';
  return `CREATE TABLE orders (${columns.join(', ')}${key}) WITH (${options});`;
}

function otherTables(choices: Choices, sql: string): string[] {
  const user = 'uid BIGINT, name STRING, country STRING';
  const tables: Record<string, () => string> = {
    users: () =>
      choices.pick('users', 'changed', ['upsert', 'append']) === 'upsert'
        ? `(${user}${primaryKey('uid')}) WITH (${upsertKafka('users')})`
        : `(${user}) WITH (${kafka('users')})`,
    versions: () =>
      `(${user}, since TIMESTAMP(3), WATERMARK FOR since AS since${primaryKey('uid')}) WITH (${upsertKafka('versions')})`,
    profiles: () => `(${user}${primaryKey('uid')}) WITH (${jdbc('profiles')})`,
    payments: () =>
      `(payer BIGINT, fee INT, tip INT, paid_at TIMESTAMP(3), WATERMARK FOR paid_at AS paid_at) WITH (${kafka('payments')})`,
    regions: () => `(code BIGINT, region STRING) WITH (${kafka('regions')})`,
    refunds: () => `WITH ('topic' = 'refunds') LIKE orders (OVERWRITING OPTIONS)`,
  };
  return Object.entries(tables).flatMap(([name, body]) =>
    new RegExp(`\\b${name}\\b`).test(sql) ? [`CREATE TABLE ${name} ${body()};`] : [],
  );
}

/** A second stateful operator on top of the first. */
function secondStep(choices: Choices, first: Query): Query {
  const [key, ...rest] = first.columns as [Column, ...Column[]];
  const all = first.columns.map(({ name }) => name).join(', ');
  const step = choices.rarely('second step', 'changed', 3, '', 'aggregate', 'top-n', 'join');
  if (step === 'aggregate') {
    const calls = rest.map(({ name }) => `MAX(${name}) AS ${name}, `).join('');
    const columns = [...first.columns, { value: '', name: 'n', type: 'BIGINT' }];
    return {
      sql: `SELECT ${key.name}, ${calls}COUNT(*) AS n FROM (${first.sql}) GROUP BY ${key.name}`,
      columns,
      keyLength: 1,
    };
  }
  if (step === 'top-n') {
    const number = `ROW_NUMBER() OVER (ORDER BY ${first.columns.at(-1)!.name} DESC) AS place`;
    return {
      ...first,
      sql: `SELECT ${all} FROM (SELECT *, ${number} FROM (${first.sql})) WHERE place <= 10`,
    };
  }
  if (step !== 'join') return first;
  const on = key.type === 'STRING' || key.type.startsWith('VARCHAR') ? 'region' : 'code';
  const condition = key.type.startsWith('TIME') ? `HOUR(${key.name}) = code` : `${key.name} = ${on}`;
  const columns = [...first.columns, { value: '', name: 'region', type: 'STRING' }];
  return {
    ...first,
    columns,
    sql: `SELECT ${all}, region FROM (${first.sql}) LEFT JOIN regions ON ${condition}`,
  };
}

function sink(choices: Choices, { sql, columns, keyLength }: Query): [ddl: string, insert: string] {
  const connector = choices.pick('sink', 'same', [
    'blackhole',
    'blackhole',
    'print',
    'kafka',
    'upsert-kafka',
    'jdbc',
  ]);
  const keyed = connector === 'upsert-kafka' || connector === 'jdbc';
  const key = columns.slice(0, Math.max(keyLength, 1)).map(({ name }) => name);
  const widens = choices.rarely('wider sink', 'same', 5, 'no', 'yes') === 'yes';
  const declared = columns.map(({ name, type }) => `${name} ${widens && type === 'INT' ? 'BIGINT' : type}`);
  const extra = choices.rarely('constant column', 'output', 6, '', "'eu'", "'us'");
  const filter = choices.rarely(
    'last filter',
    'same',
    5,
    '',
    ` WHERE CAST(${columns.at(-1)!.name} AS STRING) <> 'x'`,
  );
  const parallelism = keyed ? choices.rarely('sink parallelism', 'same', 6, '', '1', '2') : '';
  const options =
    {
      kafka: kafka('results', 'debezium-json'),
      'upsert-kafka': upsertKafka('results'),
      jdbc: jdbc('results'),
    }[connector as string] ?? `'connector' = '${connector}'`;
  return [
    `CREATE TABLE results (${declared.join(', ')}${extra && ', site STRING'}${keyed ? primaryKey(key.join(', ')) : ''}) WITH (${options}${option('sink.parallelism', parallelism)});`,
    `INSERT INTO results ${extra || filter ? `SELECT *${extra && `, ${extra}`} FROM (${sql})${filter}` : sql};`,
  ];
}

function job(choices: Choices, usualOperator: string, backends: readonly string[]): string {
  const family = usualOperator in ANY_INPUT ? ANY_INPUT : APPEND_INPUT;
  const operator = choices.pick('operator', 'changed', Object.keys(family));
  const types: Record<string, string> = {
    ...TYPES,
    amount: choices.pick('amount type', 'same', [
      'INT',
      'BIGINT',
      'DECIMAL(10, 2)',
      'DECIMAL(12, 2)',
      'DOUBLE',
    ]),
    status: choices.rarely('status type', 'same', 3, 'STRING', 'VARCHAR(20)', 'VARCHAR(40)'),
  };
  const connector = choices.pick('connector', 'changed', [
    'kafka',
    'kafka',
    'kafka',
    'datagen',
    ...(family === ANY_INPUT ? ['upsert', 'debezium'] : []),
  ]);
  const filter = choices.pick('filter', 'same', [
    '',
    '',
    '',
    ' WHERE quantity > 0',
    ' WHERE quantity > -5',
    " WHERE city = 'v1'",
  ]);
  const union =
    connector === 'kafka'
      ? choices.rarely('union', 'changed', 12, '', ' UNION ALL SELECT * FROM refunds')
      : '';
  const rows = `SELECT * FROM orders${filter}${union}`;
  const layout = choices.pick('layout', 'same', ['view', 'subquery']);
  const direct = filter || union ? `(${rows})` : 'orders';
  const first = QUERIES[operator]!({
    choices,
    orders: layout === 'view' ? 'chosen' : direct,
    namedOrders: layout === 'view' || direct !== 'orders' ? 'chosen' : 'orders',
    typeOf: (name) => types[name] ?? 'STRING',
  });
  const [results, insert] = sink(choices, secondStep(choices, first));
  const copy = choices.rarely(
    'second insert',
    'same',
    8,
    '',
    'SELECT id, quantity FROM orders',
    'SELECT id, MAX(quantity) FROM orders GROUP BY id',
  );
  return [
    ...settings(choices, operator, backends),
    ordersTable(choices, connector, types, family === ANY_INPUT, insert),
    ...otherTables(choices, insert + union),
    results,
    ...(insert.includes('chosen') ? [`CREATE VIEW chosen AS ${rows};`] : []),
    ...(copy
      ? [
          "CREATE TABLE audit (id BIGINT, quantity INT) WITH ('connector' = 'blackhole');",
          `EXECUTE STATEMENT SET BEGIN\n${insert}\nINSERT INTO audit ${copy};\nEND;`,
        ]
      : [insert]),
    '',
  ].join('\n');
}

/** Edits of the query are the most common, and each job has many options. */
const RARE_EDITS = [
  'backend',
  'max parallelism',
  'chaining',
  'uids',
  'parallelism',
  'operator',
  'topic',
  'connector',
  'delay',
  'layout',
  'alias',
  'union',
];

function pairsOf(name: string, index: number, backends: readonly string[], only?: RegExp): Pair[] {
  const operator = OPERATORS[index % OPERATORS.length]!;
  const backend = index % 7 === 3 ? backends.at(-1)! : 'hashmap';
  const choices = new Choices(name, { operator, backend });
  const before = job(choices, operator, backends);
  if (only && !only.test(before)) return [];
  const kept = Object.fromEntries([...choices.made.values()].map((choice) => [choice.name, choice.value]));
  const random = new Random(`${name}/edits`);
  const weighted = [...choices.made.values()]
    .filter(({ values }) => values.length > 1)
    .map((choice) => [RARE_EDITS.includes(choice.name) ? 1 : 3, choice] as const);
  const pairs = new Map<string, Pair>();
  while (pairs.size < EDITS_PER_JOB) {
    const choice = random.weighted(weighted);
    const value = random.pick([...new Set(choice.values)].filter((each) => each !== choice.value));
    const after = job(new Choices(name, { ...kept, [choice.name]: value }), operator, backends);
    if (after === before || pairs.has(after)) continue;
    const edit = `${choice.name}: ${choice.value || 'none'} -> ${value || 'none'}`;
    // A second step keeps the output of the first in its state.
    const isKept = choice.meaning === 'output' && kept['second step'] && choice.name !== 'constant column';
    const meaning = isKept ? 'changed' : choice.meaning;
    pairs.set(after, { name: `${name}.${pairs.size}`, operator, edit, meaning, before, after });
  }
  return [...pairs.values()];
}

/** `only` gives up after this many jobs. */
const MAX_JOBS = 100_000;

/**
 * Consecutive pairs share their old job, so that one savepoint serves several edits. `only` selects the old jobs by
 * their script.
 */
export function generatePairs(seed: string, count: number, release: string, only?: RegExp): Pair[] {
  // The RocksDB of Flink 1.20 starts a child process when it loads, which the harness does not allow.
  const backends = release === '1.20' ? ['hashmap'] : ['hashmap', 'rocksdb'];
  const pairs: Pair[] = [];
  for (let index = 0; pairs.length < count; index++) {
    if (only && index === MAX_JOBS) throw new Error(`too few generated jobs match ${String(only)}`);
    pairs.push(...pairsOf(`${seed}.${index}`, index, backends, only));
  }
  return pairs.slice(0, count);
}
