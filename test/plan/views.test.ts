import { describe, expect, test } from 'vitest';
import { lint } from '../support/lint.js';
import { joinsOf, plan, stream } from './support.js';

const tables = stream('a') + stream('b');
const view = 'CREATE VIEW v AS SELECT a.id FROM a JOIN b ON a.k = b.k;\n';
const ttl = "SET 'table.exec.state.ttl' = '1h';\n";

describe('a join in a view', () => {
  test('is checked against the settings of each statement that uses it', () => {
    expect(joinsOf(`${tables}${view} SELECT * FROM v; ${ttl} SELECT * FROM v`)).toEqual([
      'regular-join hash unbounded',
      'regular-join hash ttl',
    ]);
  });

  test('that nothing uses is checked against the settings at the end of the script', () => {
    expect(joinsOf(tables + view)).toEqual(['regular-join hash unbounded']);
    expect(joinsOf(tables + view + ttl)).toEqual(['regular-join hash ttl']);
  });

  test('is checked against the sibling files that use it', () => {
    expect(joinsOf(tables + view, { 'user.sql': `${ttl} SELECT * FROM v JOIN a ON v.id = a.id` })).toEqual([
      'regular-join hash ttl',
    ]);
  });

  test('follows a table that is created again', () => {
    const again =
      "DROP TABLE a; DROP TABLE b; CREATE TABLE a (id BIGINT, k INT) WITH ('connector' = 'jdbc'); CREATE TABLE b (k INT) WITH ('connector' = 'jdbc');";
    expect(joinsOf(`${tables}${view} SELECT * FROM v; ${again} SELECT * FROM v`)).toEqual([
      'regular-join hash unbounded',
      'regular-join hash bounded',
    ]);
  });
});

describe('a view', () => {
  const timesBound = (between: string) =>
    lint(`${tables}${view}${between} SELECT 1 FROM v`).plan.blocks.length - 1;

  test.each([
    'DROP TABLE a',
    'ALTER TABLE b DROP WATERMARK',
    'ALTER TABLE other RENAME TO a',
    'CREATE TABLE a (,)',
    'DROP DATABASE d',
  ])('is bound again after %s', (statement) => expect(timesBound(`${statement};`)).toBe(2));

  test.each(['DROP VIEW IF EXISTS other', 'ALTER TABLE other DROP WATERMARK', 'SELEC 1'])(
    'is not bound again after %s',
    (statement) => expect(timesBound(`${statement};`)).toBe(1),
  );
});

describe('cyclic and deeply nested views', () => {
  const chain = (count: number, body: (earlier: string, i: number) => string) =>
    `${stream('v0')}${Array.from({ length: count }, (_, i) => `CREATE VIEW v${i + 1} AS ${body(`v${i}`, i)};\n`).join('')}SELECT * FROM v${count};`;

  test('may refer to each other', () => {
    const sql =
      'CREATE VIEW x AS SELECT * FROM y; CREATE VIEW y AS SELECT x.* FROM x JOIN b ON x.k = b.k; SELECT * FROM y';
    expect(joinsOf(sql)).toEqual(['regular-join hash unbounded']);
  });

  test('are planned once each where 40 of them join the one before to itself', () => {
    const { joins, notChecked } = plan(
      chain(40, (earlier) => `SELECT l.id, r.k, l.ts FROM ${earlier} l JOIN ${earlier} r ON l.id = r.id`),
    );
    expect(notChecked).toEqual([]);
    expect(new Set(joins.map(({ operator }) => operator.node.start)).size).toBe(40);
    expect(joins.length).toBeLessThanOrEqual(40 * 4);
  });

  test('may double an expression 60 times under a filter', () => {
    const sql = chain(60, (earlier) => `SELECT id + id AS id, k, ts FROM ${earlier} WHERE id > 0`);
    expect(plan(sql).statements).toHaveLength(1);
  });

  test('need few plans even if each use has a different filter', () => {
    const body = (earlier: string, i: number) =>
      `SELECT * FROM ${earlier} WHERE id <> ${i} UNION ALL SELECT * FROM ${earlier} WHERE k <> ${i}`;
    const { statements, notChecked } = plan(chain(40, body));
    expect(notChecked).toEqual([]);
    expect(statements[0]!.operators.length).toBeLessThan(50_000);
  });

  test('are not checked past a chain of 2,000', () => {
    const { statements, notChecked } = plan(chain(2001, (earlier) => `SELECT * FROM ${earlier}`));
    expect(statements).toEqual([]);
    expect(notChecked.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('more than 2000 levels deep'),
    ]);
  });
});
