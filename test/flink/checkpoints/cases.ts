// The jobs whose checkpoints are measured. flint sees the DDL, the query and `traffic`, and nothing of the data.
import { createHash } from 'node:crypto';
import type { TableTraffic } from '../../../src/plan/estimate/context.js';
import { estimateState, totalSize } from '../../../src/plan/estimate/estimate.js';
import { lint } from '../../support/lint.js';

interface Table {
  readonly name: string;
  readonly columns: string;
  readonly traffic: Partial<TableTraffic> & { rowsPerSecond: number };
  /** How many values a column takes, at random. Any other column is new in each row. */
  readonly values?: Record<string, number>;
  readonly lengths?: Record<string, number>;
}

export interface Run {
  readonly name: string;
  readonly tables: readonly Table[];
  readonly query: string;
  /** How much event time has passed at the checkpoint. */
  readonly seconds: number;
}

export const RELEASE = '2.3';
export const RECORD = new URL('./measured.json', import.meta.url);

const TIME = "ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '5' SECOND";

/** Each at two scales: `scale` is 1 and then 4. */
const CASES: Record<string, (scale: number) => Omit<Run, 'name'>> = {
  'regular join, numbers only': (scale) => ({
    tables: [
      { name: 'a', columns: 'id BIGINT, total DECIMAL(10, 2)', traffic: { rowsPerSecond: 20 } },
      { name: 'b', columns: 'id BIGINT, amount INT', traffic: { rowsPerSecond: 10 } },
    ],
    query: 'SELECT a.total, b.amount FROM a JOIN b ON a.id = b.id',
    seconds: 600 * scale,
  }),
  'regular join, part of wide rows': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: 'id BIGINT, customer BIGINT, title STRING, note STRING, address STRING',
        traffic: { rowsPerSecond: 20, rowBytes: 616, keys: 5000 },
        values: { customer: 5000 },
        lengths: { title: 150, note: 300, address: 150 },
      },
      {
        name: 'b',
        columns: 'customer BIGINT, page STRING, agent STRING',
        traffic: { rowsPerSecond: 5, rowBytes: 208, keys: 5000 },
        values: { customer: 5000 },
        lengths: { page: 80, agent: 120 },
      },
    ],
    query: 'SELECT a.id, a.title, b.page FROM a JOIN b ON a.customer = b.customer',
    seconds: 600 * scale,
  }),
  'regular left join, string keys, TTL': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: 'id STRING, city STRING, n INT',
        traffic: { rowsPerSecond: 10 },
        lengths: { id: 36, city: 9 },
      },
      {
        name: 'b',
        columns: 'id STRING, state STRING',
        traffic: { rowsPerSecond: 10 },
        lengths: { id: 36, state: 6 },
      },
    ],
    query: `SELECT /*+ STATE_TTL('a' = '${scale * 15}min', 'b' = '${scale * 15}min') */ a.city, a.n, b.state FROM a LEFT JOIN b ON a.id = b.id`,
    seconds: 900 * scale,
  }),
  'interval join, one-sided': (scale) => ({
    tables: [
      { name: 'a', columns: `id BIGINT, total DOUBLE, ${TIME}`, traffic: { rowsPerSecond: 20 } },
      { name: 'b', columns: `id BIGINT, ${TIME}`, traffic: { rowsPerSecond: 20 } },
    ],
    query: `SELECT a.id, a.total FROM a JOIN b ON a.id = b.id AND b.ts BETWEEN a.ts AND a.ts + INTERVAL '${5 * scale}' MINUTE`,
    seconds: 900 * scale,
  }),
  'interval join, repeated keys': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: `device BIGINT, body STRING, ${TIME}`,
        traffic: { rowsPerSecond: 20 * scale, rowBytes: 140, keys: 2000 },
        values: { device: 2000 },
        lengths: { body: 120 },
      },
      {
        name: 'b',
        columns: `device BIGINT, level INT, ${TIME}`,
        traffic: { rowsPerSecond: 5 * scale, keys: 2000 },
        values: { device: 2000 },
      },
    ],
    query:
      "SELECT a.body, b.level FROM a JOIN b ON a.device = b.device AND a.ts BETWEEN b.ts - INTERVAL '4' MINUTE AND b.ts + INTERVAL '2' MINUTE",
    seconds: 900,
  }),
  'aggregate, a new key in each row': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: 'id BIGINT, n INT, note STRING',
        traffic: { rowsPerSecond: 20 },
        lengths: { note: 200 },
      },
    ],
    query: 'SELECT id, COUNT(*), SUM(n) FROM a GROUP BY id',
    seconds: 600 * scale,
  }),
  'aggregate, known keys': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: 'customer STRING, total DECIMAL(10, 2), city STRING',
        traffic: { rowsPerSecond: 20, keys: 4000 * scale },
        values: { customer: 4000 * scale },
        lengths: { customer: 20, city: 12 },
      },
    ],
    query: 'SELECT customer, SUM(total), AVG(total), MAX(city) FROM a GROUP BY customer',
    seconds: 900 * scale,
  }),
  'aggregate, by key and hour': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: `shop BIGINT, n INT, ${TIME}`,
        traffic: { rowsPerSecond: 2, keys: 1500 },
        values: { shop: 1500 },
      },
    ],
    query:
      "SELECT shop, DATE_FORMAT(ts, 'yyyy-MM-dd HH'), SUM(n) FROM a GROUP BY shop, DATE_FORMAT(ts, 'yyyy-MM-dd HH')",
    seconds: 3 * 3600 * scale,
  }),
  'aggregate, COUNT DISTINCT': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: 'page INT, visitor BIGINT',
        traffic: { rowsPerSecond: 30, keys: 100 },
        values: { page: 100 },
      },
    ],
    query: 'SELECT page, COUNT(DISTINCT visitor) FROM a GROUP BY page',
    seconds: 600 * scale,
  }),
  'tumbling window, near its end': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: `id BIGINT, n INT, ${TIME}`,
        traffic: { rowsPerSecond: 20, keys: 3000 * scale },
        values: { id: 3000 * scale },
      },
    ],
    query: `SELECT id, SUM(n) FROM TABLE(TUMBLE(TABLE a, DESCRIPTOR(ts), INTERVAL '${10 * scale}' MINUTE)) GROUP BY id, window_start, window_end`,
    seconds: 1200 * scale,
  }),
  'deduplication, last row': (scale) => ({
    tables: [
      {
        name: 'a',
        columns: `id BIGINT, body STRING, ${TIME}`,
        traffic: { rowsPerSecond: 20, rowBytes: 80 },
        lengths: { body: 64 },
      },
    ],
    query:
      'SELECT id, body FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY id ORDER BY ts DESC) AS r FROM a) WHERE r = 1',
    seconds: 600 * scale,
  }),
};

export const RUNS: readonly Run[] = Object.entries(CASES).flatMap(([name, at]) =>
  [1, 4].map((scale) => ({ name: `${name} ×${scale}`, ...at(scale) })),
);

export const ddlOf = ({ name, columns }: Table): string =>
  `CREATE TABLE ${name} (${columns}) WITH ('connector' = 'kafka')`;

/** Ties a measurement to the job that it was taken from. */
export const digestOf = (run: Run): string =>
  createHash('sha256').update(JSON.stringify(run)).digest('hex').slice(0, 12);

/** flint's figure for the moment of the checkpoint. */
export function estimatedBytes({ tables, query, seconds }: Run): number {
  const { plan } = lint([...tables.map(ddlOf), query].join(';\n'), { rules: [], flinkVersion: RELEASE });
  const traffic = new Map(
    tables.map(({ name, traffic }) => [name, { rowBytes: undefined, keys: undefined, ...traffic }]),
  );
  const { steadyBytes, bytesPerDay } = totalSize(
    plan.statements.flatMap((statement) => [...estimateState(statement, traffic).values()]),
  );
  return Math.round(steadyBytes + (bytesPerDay * seconds) / 86_400);
}

export const isWithinFactorOfTwo = (estimated: number, measured: number): boolean =>
  estimated <= 2 * measured && measured <= 2 * estimated;
