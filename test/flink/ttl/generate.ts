// Jobs with unbounded state next to state that must not expire. No table is read twice, so each state is identified
// by its source tables.
import type { Random } from '../generate/random.js';

export interface TtlJob {
  readonly sql: string;
  /** The widest time bound that was written, in milliseconds, for each table whose rows have to wait that long. */
  readonly waits: ReadonlyMap<string, number>;
}

const COLUMNS = 'id BIGINT NOT NULL, k BIGINT, v BIGINT';
const KEY = 'PRIMARY KEY (id) NOT ENFORCED';
const TIME = 'ts TIMESTAMP(3), WATERMARK FOR ts AS ts';
const KAFKA = "'connector' = 'kafka', 'format' = 'json'";
const UPSERT = "'connector' = 'upsert-kafka', 'key.format' = 'json', 'value.format' = 'json'";

/** By the prefix of a table's name. */
const TABLES = {
  events: `(${COLUMNS}, ${TIME}, seen TIMESTAMP(3), pt AS PROCTIME()) WITH (${KAFKA})`,
  /** Events whose unbounded state is suppressed by a comment. */
  accepted: `(${COLUMNS}) WITH (${KAFKA})`,
  /** Events of an INSERT that has no finding. */
  quiet: `(${COLUMNS}) WITH (${KAFKA})`,
  keyed: `(${COLUMNS}, ${KEY}) WITH ('connector' = 'mysql-cdc')`,
  cdc: `(${COLUMNS}, ${KEY}) WITH ('connector' = 'mysql-cdc')`,
  upsert: `(${COLUMNS}, ${KEY}) WITH (${UPSERT})`,
  jdbc: `(${COLUMNS}, ${KEY}) WITH ('connector' = 'jdbc')`,
  file: `(${COLUMNS}) WITH ('connector' = 'filesystem', 'path' = '/data', 'format' = 'json')`,
  versions: `(${COLUMNS}, ${TIME}, ${KEY}) WITH (${UPSERT})`,
  sink: "(id BIGINT, v BIGINT) WITH ('connector' = 'blackhole')",
  keyedsink: `(id BIGINT, v BIGINT, ${KEY}) WITH (${UPSERT})`,
};

/** Whether the generator made this table as one whose rows must never expire. */
export const mustNotExpire = (table: string): boolean => !/^(events|keyed)_/.test(table);

const OPTIONS = [
  "SET 'table.optimizer.join-reorder-enabled' = 'true';",
  "SET 'table.optimizer.multi-join.enabled' = 'true';",
  "SET 'table.exec.state.ttl' = '0';",
  ['enabled', 'allow-latency', 'size']
    .map((key, i) => `SET 'table.exec.mini-batch.${key}' = '${['true', '1 s', '100'][i]}';`)
    .join('\n'),
];

class Writer {
  readonly statements: string[] = [];
  readonly waits = new Map<string, number>();
  private names = 0;

  constructor(readonly random: Random) {}

  table(kind: keyof typeof TABLES): string {
    const name = `${kind}_${++this.names}`;
    this.statements.push(`CREATE TABLE ${name} ${TABLES[kind]};`);
    return name;
  }

  dimension(): string {
    return this.table(this.random.pick(['cdc', 'cdc', 'upsert', 'jdbc', 'file']));
  }

  /** Rows with `id`, `k` and `v`: a table, or a query in parentheses or in a view. */
  stream(): string {
    if (this.random.chance(75)) return this.table('events');
    const query = this.random.pick([dedupe, groupBy, filtered, temporalJoin, eventJoin])(this);
    if (this.random.chance(60)) return `(${query})`;
    const name = `view_${++this.names}`;
    this.statements.push(`CREATE VIEW ${name} AS ${query};`);
    return name;
  }

  joinType(): string {
    return this.random.pick(['JOIN', 'JOIN', 'JOIN', 'LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN']);
  }

  ownHint(alias: string): string {
    return this.random.maybe(12, `/*+ STATE_TTL('${alias}' = '${this.random.pick(['90d', '0'])}') */ `);
  }
}

type Query = (writer: Writer) => string;

const filtered: Query = (w) => `SELECT id, k, v FROM ${w.table('events')} WHERE v > 3`;

const dedupe: Query = (w) =>
  `SELECT id, k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY id ORDER BY pt) AS n FROM ${w.table('events')}) WHERE n = 1`;

const topN: Query = (w) =>
  `SELECT id, k, v FROM (SELECT id, k, v, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS n FROM ${w.stream()} a) WHERE n <= 3`;

const groupBy: Query = (w) => {
  const call = w.random.pick(['COUNT(*)', 'SUM(v)', 'COUNT(DISTINCT v)']);
  return `SELECT k AS id, MAX(id) AS k, ${call} AS v FROM ${w.stream()} a GROUP BY a.k`;
};

const distinct: Query = (w) => `SELECT DISTINCT id, k, v FROM ${w.stream()} a`;

const over: Query = (w) =>
  `SELECT id, k, SUM(v) OVER (PARTITION BY k ORDER BY ts ROWS ${w.random.pick(['5', 'UNBOUNDED'])} PRECEDING) AS v FROM ${w.table('events')}`;

const temporalJoin: Query = (w) =>
  `SELECT a.id, a.k, b.v FROM ${w.table('events')} a JOIN ${w.table('versions')} FOR SYSTEM_TIME AS OF a.ts b ON b.id = a.k`;

const eventJoin: Query = (w) =>
  `SELECT ${w.ownHint('b')}a.id, a.k, b.v FROM ${w.stream()} a ${w.joinType()} ${w.stream()} b ON ${w.random.pick(['a.id = b.k', 'a.id = b.k', 'a.v + 1 = b.k', 'a.id > b.k'])}`;

const dimensionJoin: Query = (w) => {
  const inputs = [`${w.random.chance(20) ? w.table('keyed') : w.stream()} a`, `${w.dimension()} b`];
  const [left, right] = w.random.chance(25) ? inputs.toReversed() : inputs;
  return `SELECT a.id, a.k, b.v FROM ${left} ${w.joinType()} ${right} ON b.id = a.k`;
};

const chain: Query = (w) => {
  const first = w.stream();
  const [second, third] = ['b', 'c'].map((alias) => {
    const join = w.random.pick(['JOIN', 'JOIN', 'LEFT JOIN']);
    return w.random.chance(35)
      ? `${join} ${w.dimension()} ${alias} ON ${alias}.id = a.k`
      : `${join} ${w.stream()} ${alias} ON ${alias}.k = a.${w.random.pick(['k', 'id'])}`;
  });
  return `SELECT ${w.ownHint('a')}a.id, b.k, c.v FROM ${first} a ${second} ${third}`;
};

const subquery: Query = (w) => {
  const joined = w.random.chance(50) ? ` JOIN ${w.table('events')} b ON b.k = a.id` : '';
  const inner = w.random.chance(35) ? w.dimension() : w.table('events');
  const condition = w.random.pick([
    `a.k IN (SELECT id FROM ${inner})`,
    `a.id NOT IN (SELECT id FROM ${inner})`,
    `EXISTS (SELECT 1 FROM ${inner} c WHERE c.id = a.k)`,
    `NOT EXISTS (SELECT 1 FROM ${inner} c WHERE c.id = a.k)`,
  ]);
  return `SELECT a.id, a.k, a.v FROM ${w.table('events')} a${joined} WHERE ${condition}`;
};

const aggregatedJoin: Query = (w) => {
  const condition = w.random.pick(['a.id = b.k', 'a.id = b.k', 'a.id > b.k', 'a.v + 1 = b.k', 'TRUE']);
  return `SELECT a.k AS id, COUNT(*) AS k, SUM(b.v) AS v FROM ${w.table('events')} a JOIN ${w.table('events')} b ON ${condition} GROUP BY a.k`;
};

const timeBoundJoin: Query = (w) => {
  const [early, late] = [w.table('events'), w.table('events')];
  const hours = w.random.pick([1, 12, 30, 72]);
  w.waits.set(early, hours * 3_600_000);
  const bound = w.random.pick([
    `b.seen BETWEEN a.seen AND a.seen + INTERVAL '${hours}' HOUR`,
    `a.seen > b.seen - INTERVAL '${hours}' HOUR`,
    `TIMESTAMPDIFF(HOUR, a.seen, b.seen) < ${hours}`,
  ]);
  return `SELECT a.id, a.k, b.v FROM ${early} a JOIN ${late} b ON a.id = b.k AND ${bound}`;
};

const setOperation: Query = (w) =>
  `SELECT id, k, v FROM ${w.table('events')} ${w.random.pick(['UNION', 'INTERSECT', 'EXCEPT'])} SELECT id, k, v FROM ${w.table('events')}`;

const QUERIES: readonly (readonly [number, Query])[] = [
  [4, eventJoin],
  [5, dimensionJoin],
  [5, chain],
  [4, subquery],
  [2, aggregatedJoin],
  [2, timeBoundJoin],
  [2, groupBy],
  [1, distinct],
  [1, dedupe],
  [1, topN],
  [1, over],
  [1, setOperation],
];

function insert(w: Writer, query: string, canMaterialize: boolean): string {
  const sink = w.table(canMaterialize && w.random.chance(20) ? 'keyedsink' : 'sink');
  return `INSERT INTO ${sink} SELECT id, k + v FROM (${query});`;
}

function otherInsert(w: Writer): string {
  const count = (table: string, key: string): string =>
    `SELECT ${key} AS id, SUM(id) AS k, COUNT(*) AS v FROM ${table} GROUP BY ${key}`;
  return w.random.pick([
    () => `-- flint-ignore unbounded-state\n${insert(w, count(w.table('accepted'), 'k'), false)}`,
    () => insert(w, count(w.table('quiet'), 'MOD(k, 4)'), false),
    () => insert(w, count(w.table('upsert'), 'MOD(k, 4)'), false),
    () => insert(w, temporalJoin(w), false),
    () => insert(w, w.random.weighted(QUERIES)(w), false),
  ])();
}

export function generateJob(random: Random, release: string): TtlJob {
  const w = new Writer(random);
  // From 2.3 on a materializer needs an ON CONFLICT clause.
  const first = insert(w, random.weighted(QUERIES)(w), true).replace(/(?<=INTO keyedsink.*);$/, () =>
    release === '2.3' ? ' ON CONFLICT DO DEDUPLICATE;' : ';',
  );
  const job = random.chance(30) ? `EXECUTE STATEMENT SET\nBEGIN\n${first}\n${otherInsert(w)}\nEND;` : first;
  const options = random.chance(30) ? [random.pick(OPTIONS)] : [];
  return { sql: `${[...w.statements, ...options, job].join('\n')}\n`, waits: w.waits };
}
