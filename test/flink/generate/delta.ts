// Joins of Fluss tables. A case starts out as one that converts, and then takes changes that may block it.
import { clauses, type Draft, primaryKey, withClause } from './draft.js';
import { enableMiniBatch } from './job.js';
import { type Connector, connectors } from './tables.js';

interface FlussTable {
  name: string;
  key: string;
  partition?: string;
  options: Record<string, string>;
  extras: string[];
  /** The query that the join reads instead of the table, where `$` is the table. */
  through?: string;
  hint?: string;
}

interface Job {
  left: FlussTable;
  right: FlussTable;
  type: string;
  on: string;
  where?: string;
  /** Of the columns `k`, `id`, `v`, `w` and `rk`, `rid`, `rv`, `rw`, which are all integers. */
  items: Record<string, string>;
  nextJoin?: string;
  /** A query over the join, which is `$`. */
  after?: string;
  sinkKey: string;
  sinkConnector?: Connector | 'none';
  secondSinkKey?: string;
  onConflict?: string;
}

type Change = (job: Job, side: FlussTable, draft: Draft) => unknown;

const firstRow = { 'table.merge-engine': 'first_row' };

function startingJob(draft: Draft): Job {
  const { random } = draft;
  const modes = [
    firstRow,
    { 'table.delete.behavior': 'ignore' },
    { 'table.delete.behavior': 'IGNORE' },
    { 'table.delete.behavior': 'disable' },
  ];
  const table = (name: string, key: string): FlussTable => {
    const mode = draft.since('2.2') ? random.pick([firstRow, ...modes]) : firstRow;
    return { name, key, options: { ...mode, ...(key === 'k' ? {} : { 'bucket.key': 'k' }) }, extras: [] };
  };
  const [leftKey, rightKey, on, sinkKey] = random.pick([
    ['k, id', 'k', 'a.k = b.k', 'k, id'],
    ['k, id', 'k', 'b.k = a.k', 'k, id'],
    ['k', 'k', 'a.k = b.k', 'k'],
    ['k', 'k, id', 'a.k = b.k', 'rk, rid'],
    ['k, id', 'k, id', 'a.k = b.k', 'k, id, rk, rid'],
    ['k, id', 'k, id', 'a.id = b.id AND a.k = b.k', 'k, id'],
  ] as const);
  const items = Object.fromEntries(
    ['k', 'id', 'v', 'w'].flatMap((name) => [
      [name, `a.${name}`],
      [`r${name}`, `b.${name}`],
    ]),
  );
  return { left: table('l', leftKey), right: table('r', rightKey), type: 'JOIN', on, items, sinkKey };
}

function setMode(side: FlussTable, mode: Record<string, string>): void {
  delete side.options['table.merge-engine'];
  delete side.options['table.delete.behavior'];
  Object.assign(side.options, mode);
}

const tableChanges: Change[] = [
  (_, side) => setMode(side, {}),
  (_, side) => setMode(side, { 'table.delete.behavior': 'allow' }),
  (_, side) => setMode(side, { 'table.delete.behavior': 'ignore' }),
  (_, side) =>
    setMode(side, { 'table.merge-engine': 'versioned', 'table.merge-engine.versioned.ver-column': 'v' }),
  (_, side) => setMode(side, { 'table.delete.behavior': 'ignore', 'table.changelog.image': 'wal' }),
  (_, side) => Object.assign(side, { key: '', options: {}, partition: undefined }),
  (_, side) => delete side.options['bucket.key'],
  (_, side) => Object.assign(side, { key: 'id, k', options: { ...side.options, 'bucket.key': 'k' } }),
  (_, side) => Object.assign(side, { key: 'k, id', options: { ...side.options, 'bucket.key': 'id' } }),
  (_, side) =>
    Object.assign(side, { key: 'w, k, id', partition: 'w', options: { ...side.options, 'bucket.key': 'k' } }),
  (job) => {
    for (const side of [job.left, job.right]) Object.assign(side, { key: `w, ${side.key}`, partition: 'w' });
    job.on += ' AND a.w = b.w';
    job.sinkKey = job.sinkKey.replace(/\b(r?)k\b/g, '$1w, $1k');
  },
  (_, side) => (side.options['lookup.async'] = 'false'),
  (_, side) => (side.hint = "/*+ OPTIONS('lookup.async' = 'false') */"),
  (_, side) =>
    Object.assign(side.options, { 'lookup.cache': 'PARTIAL', 'lookup.partial-cache.max-rows': '1000' }),
  (_, side) => (side.extras = ['ts TIMESTAMP(3)', 'WATERMARK FOR ts AS ts']),
  (_, side) => (side.extras = ['pt AS PROCTIME()']),
  (_, side) => (side.extras = ['unused STRING']),
  (_, side) =>
    Object.assign(side, { extras: ['twice AS v * 2'], through: 'SELECT k, id, twice AS v, w FROM $' }),
];

const inputChanges: Change[] = [
  'SELECT * FROM $',
  'SELECT w, v, id, k FROM $',
  'SELECT * FROM $ WHERE v > 0',
  'SELECT * FROM $ WHERE k > 0',
  'SELECT k, id, v + 1 AS v, w FROM $',
  'SELECT k + 1 AS k, id, v, w FROM $',
  'SELECT k, id, RAND_INTEGER(10) AS v, w FROM $',
  'SELECT * FROM $ WHERE v > RAND_INTEGER(10)',
  'SELECT k, id, MAX(v) AS v, MAX(w) AS w FROM $ GROUP BY k, id',
  'SELECT k, id, v, w FROM $ WHERE v > 5 UNION ALL SELECT k, id, v, w FROM $ WHERE v < 0',
  'SELECT k, id, v, w FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM $) WHERE rn = 1',
].map((query) => (_, side) => (side.through = query));

const joinChanges: Change[] = [
  (job, _, { random }) => (job.type = random.pick(['LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN'])),
  (job, _, { random }) =>
    (job.on += ` AND ${random.pick(['a.v = b.v', 'a.v > b.v', 'a.k > b.id', 'a.id <> b.k', 'a.v + b.v > RAND_INTEGER(9)'])}`),
  (job, _, { random }) => (job.on += ` AND ${random.pick(['a.v = b.v', 'a.v > b.v', 'a.id = b.id'])}`),
  (job, _, { random }) =>
    (job.on = random.pick([
      'a.v = b.v',
      'a.id = b.k',
      'a.k + 1 = b.k',
      'a.k > b.k',
      'a.k IS NOT DISTINCT FROM b.k',
    ])),
  (job, _, { random }) =>
    (job.where = random.pick([
      'a.v > 5',
      'b.v > 5',
      'a.k > 5',
      'a.id > 5',
      'a.v > b.v',
      'a.v > 0 OR b.v > 0',
    ])),
  (job, _, { random }) =>
    (job.items['v'] = random.pick([
      'a.v + b.v',
      'a.v + RAND_INTEGER(10)',
      'a.v + CAST(UNIX_TIMESTAMP() AS INT)',
    ])),
  (job) => (job.items['rw'] = '0'),
  (job) => (job.items['k'] = 'b.k'),
  (job) => (job.after = 'SELECT DISTINCT * FROM $'),
  (job) => (job.after = 'SELECT * FROM $ UNION ALL SELECT k, k, id, id, v, v, w, w FROM l'),
  (job, _, draft) =>
    (job.nextJoin = `JOIN ${thirdTable(draft)} c ON ${draft.random.pick(['a', 'b'])}.k = c.k`),
  (job, _, draft) =>
    (job.nextJoin = `JOIN ${thirdTable(draft)} c ON a.${draft.random.pick(['k', 'v'])} = c.k`),
  (job, _, draft) => {
    job.after = `SELECT ${Object.keys(job.items)
      .map((name) => `j.${name}`)
      .join(
        ', ',
      )} FROM (SELECT *, PROCTIME() AS pt FROM $) j JOIN ${thirdTable(draft)} FOR SYSTEM_TIME AS OF j.pt AS c ON j.v = c.k`;
  },
];

const jobChanges: Change[] = [
  (job, _, { random }) =>
    (job.sinkKey = random.pick(['k', 'v', 'k, id, v', 'rk', 'k, id, rid', 'k, id, rk, rid'])),
  (job, _, { random }) => (job.sinkKey = random.pick(['', 'id', 'k, id, rk'])),
  (job, _, { random }) => (job.sinkConnector = random.pick(['upsertKafka', 'jdbc', 'blackhole'])),
  (job, _, { random }) => (job.sinkConnector = random.pick(['print', 'debezium', 'none'])),
  (job, _, { random }) => (job.secondSinkKey = random.pick([job.sinkKey, ''])),
  (_, __, draft) => enableMiniBatch(draft),
  (_, __, draft) =>
    draft.set('table.optimizer.delta-join.strategy', draft.random.pick(['NONE', 'NONE', 'AUTO', 'FORCE'])),
  (_, __, draft) => draft.set('table.exec.sink.upsert-materialize', draft.random.pick(['NONE', 'FORCE'])),
  (_, __, draft) => draft.set('table.exec.source.cdc-events-duplicate', 'true'),
  (_, __, draft) => draft.set('table.optimizer.multi-join.enabled', 'true'),
  (_, __, draft) => draft.set('table.exec.state.ttl', '1 d'),
];

function thirdTable(draft: Draft): string {
  const name = draft.newName('third');
  draft.createTable(name, ['k INT', primaryKey('k')], firstRow);
  return name;
}

/** Declares a table, and returns what the join reads. */
function declare(draft: Draft, { name, key, partition, options, extras, through, hint }: FlussTable): string {
  const elements = ['k INT', 'id INT', 'v INT', 'w INT', ...extras, primaryKey(key)].filter(Boolean);
  draft.statements.push(
    `CREATE TABLE ${name} (${elements.join(', ')})${partition ? ` PARTITIONED BY (${partition})` : ''}${withClause(options)}`,
  );
  const scan = hint ? `${name} ${hint}` : name;
  if (!through) return scan;
  const query = through.replaceAll('$', scan);
  if (draft.random.chance(50)) return `(${query})`;
  draft.statements.push(`CREATE TEMPORARY VIEW ${name}_view AS ${query}`);
  return `${name}_view`;
}

function insertInto(draft: Draft, job: Job, key: string, query: string): string {
  const name = draft.newName('sink');
  const elements = [...Object.keys(job.items).map((column) => `${column} INT`), primaryKey(key)];
  // Fluss's own tables without a key take no updates.
  const connector = job.sinkConnector === 'none' ? undefined : key ? job.sinkConnector : 'blackhole';
  if (connector) draft.createTable(name, elements, connectors[connector], 'CREATE TEMPORARY');
  else draft.createTable(name, elements, {});
  return clauses(`INSERT INTO ${name}`, query, job.onConflict);
}

export function deltaCase(draft: Draft): void {
  const { random } = draft;
  draft.statements.push(
    "CREATE CATALOG lake WITH ('type' = 'fluss', 'bootstrap.servers' = 'localhost:9123')",
    'USE CATALOG lake',
  );
  const job = startingJob(draft);
  const changes = random.weighted([
    [4, 0],
    [14, 1],
    [2, 2],
  ]);
  for (const change of random
    .shuffled([...tableChanges, ...inputChanges, ...joinChanges, ...jobChanges])
    .slice(0, changes)) {
    change(job, random.pick([job.left, job.right]), draft);
  }
  if (changes > 0 && draft.since('2.3')) {
    // Many changes lose the upsert key. This keeps Flink from rejecting those cases for that reason.
    const updates = [job.left, job.right].some(
      ({ key, options }) => key && options['table.merge-engine'] !== 'first_row',
    );
    const takesClause = updates && job.sinkKey && !job.sinkConnector && job.secondSinkKey === undefined;
    if (takesClause && random.chance(50)) job.onConflict = 'ON CONFLICT DO DEDUPLICATE';
    else draft.set('table.exec.sink.require-on-conflict', 'false');
  }
  const join = clauses(
    `SELECT ${random.maybe(8, "/*+ STATE_TTL('a' = '1d') */ ")}${Object.entries(job.items)
      .map(([name, item]) => `${item} AS ${name}`)
      .join(', ')}`,
    `FROM ${declare(draft, job.left)} a ${job.type} ${declare(draft, job.right)} b ON ${job.on}`,
    job.nextJoin,
    job.where && `WHERE ${job.where}`,
  );
  const query = job.after?.replace('$', `(${join})`) ?? join;
  if (job.sinkConnector === 'none') return void draft.statements.push(query);
  const keys = job.secondSinkKey === undefined ? [job.sinkKey] : [job.sinkKey, job.secondSinkKey];
  const inserts = keys.map((key) => insertInto(draft, job, key, query));
  draft.statements.push(
    inserts.length > 1 ? `EXECUTE STATEMENT SET BEGIN\n${inserts.join(';\n')};\nEND` : inserts[0]!,
  );
}
