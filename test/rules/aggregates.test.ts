import { describe, expect, it } from 'vitest';
import { textOf } from '../../src/source/span.js';
import { lint } from '../support/lint.js';

const DDL = `
CREATE TABLE trips (id BIGINT, k BIGINT, city STRING, fare INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'format' = 'json');
CREATE TABLE drivers (k BIGINT, name STRING, depot BIGINT, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'kafka', 'format' = 'debezium-json');
CREATE TABLE log (n BIGINT) WITH ('connector' = 'kafka', 'format' = 'json');`;

const check = (rule, sql) => lint(sql, { rules: [rule], schemas: [DDL], flinkVersion: '2.2' });
const spansOf = (rule, sql) => check(rule, sql).findings.map(({ at }) => textOf(at));
const tumble = (time) => `TABLE(TUMBLE(TABLE trips, DESCRIPTOR(${time}), INTERVAL '1' MINUTE))`;

describe('changelog-mismatch', () => {
  it.each([
    'SELECT id FROM trips ORDER BY fare LIMIT 0',
    'SELECT DISTINCT n FROM (VALUES (1), (2)) AS v (n)',
    `SELECT COUNT(*) FROM ${tumble('ts')} GROUP BY window_start, window_end, ROLLUP (city)`,
  ])('accepts %s', (query) => {
    expect(spansOf('changelog-mismatch', `INSERT INTO log ${query};`)).toEqual([]);
  });

  it.each([
    [`${tumble('ts')} GROUP BY ROLLUP (window_start, window_end)`, 'a grouping set leaves out'],
    [`${tumble('pt')} WHERE HOUR(window_end) > 8 GROUP BY window_start, window_end`, 'a filter or function'],
    [
      `(SELECT DISTINCT window_start, window_end, k FROM ${tumble('pt')}) GROUP BY window_start, window_end`,
      'does not directly follow',
    ],
    [
      "TABLE(SESSION(TABLE trips PARTITION BY city, DESCRIPTOR(ts), INTERVAL '1' MINUTE)) GROUP BY window_start, window_end, k",
      'partition keys',
    ],
  ])('says why this is not a window aggregation: %s', (from, reason) => {
    const { findings } = check('changelog-mismatch', `INSERT INTO log SELECT COUNT(*) FROM ${from};`);
    expect(
      findings.flatMap(({ label, related }) => [label, ...related.map(({ text }) => text)]).join(),
    ).toContain(reason);
  });
});

describe('unbounded-state', () => {
  it('reports a split aggregate once', () => {
    const sql = `SET 'table.optimizer.distinct-agg.split.enabled' = 'true';
      SELECT city, COUNT(DISTINCT k) FROM trips GROUP BY city;`;
    expect(spansOf('unbounded-state', sql)).toEqual(['GROUP BY city']);
  });

  it('reports an aggregate that moves below a join once, although it has a hint', () => {
    const sql = `SELECT /*+ STATE_TTL('j' = '1d') */ name
      FROM (SELECT name FROM drivers d JOIN trips t ON t.k = d.k) j GROUP BY name;`;
    expect(spansOf('unbounded-state', sql)).toEqual(['GROUP BY name']);
  });
});

it.each([
  ['k', '10 rows for each key'],
  ['SUM(fare)', 'every row'],
])('a Top-N of an aggregate that is ordered by %s keeps %s', (order, contents) => {
  const { plan } = check(
    'unbounded-state',
    `SELECT k, SUM(fare) FROM trips GROUP BY k ORDER BY ${order} LIMIT 10;`,
  );
  const rank = plan.operators.find(({ operator }) => operator.kind === 'top-n')!;
  expect(rank.operator.inputStates[0]!.contents).toBe(contents);
});

it.each([
  ['(city), (city), (k)', 1],
  ['(city), (city), (k), (k)', 0],
  ['(city, k), (city, k), (k)', 0],
])('GROUPING SETS (%s) has %i unsupported operations', (sets, count) => {
  const sql = `SELECT COUNT(*) FROM trips GROUP BY GROUPING SETS (${sets});`;
  expect(spansOf('unsupported-operation', sql)).toHaveLength(count);
});
