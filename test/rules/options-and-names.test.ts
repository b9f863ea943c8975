import { describe, expect, it } from 'vitest';
import { textOf } from '../../src/source/span.js';
import { lint } from '../support/lint.js';

describe('unknown-column on a SELECT without FROM', () => {
  const NO_FROM = 'this SELECT has no FROM clause';
  const findingsOf = (sql: string) =>
    lint(`CREATE TABLE t (a INT, b INT) WITH ('connector' = 'kafka');\n${sql};`, {
      rules: ['unknown-column'],
    }).findings.map(({ at, message }) => [textOf(at), message]);

  it.each([
    ['SELECT a, b, c', 'a'],
    ['SELECT 1, t.a, t.*, b', 't'],
    ['SELECT a ORDER BY b', 'a'],
    ['SELECT a FROM (SELECT *)', '*'],
    ['SELECT a FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY b ORDER BY c))', 'b'],
    ['SELECT a FROM t WHERE a IN (SELECT x + y)', 'x'],
  ])('reports %s once', (sql, at) => {
    expect(findingsOf(sql)).toEqual([[at, NO_FROM]]);
  });

  it('reports each such SELECT', () => {
    expect(findingsOf('SELECT a, b UNION ALL SELECT c, d')).toEqual([
      ['a', NO_FROM],
      ['c', NO_FROM],
    ]);
  });

  it.each(['SELECT 1, CURRENT_DATE', 'SELECT (SELECT a + b) FROM t', 'SELECT *, a {{ from_clause }}'])(
    'accepts %s',
    (sql) => {
      expect(findingsOf(sql)).toEqual([]);
    },
  );

  it('still names the column if FROM is not the cause', () => {
    expect(findingsOf('SELECT 1 AS x, x + 1')).toEqual([['x', 'unknown column `x`']]);
    expect(findingsOf('SELECT (SELECT t.c) FROM t')).toEqual([['c', 'unknown column `c`']]);
  });
});

describe('deprecated-option on a table option', () => {
  const TABLE = "CREATE TABLE t (a INT) WITH ('connector' = 'kafka', 'sink.semantic' = 'none');";
  const firstFinding = (sql: string) =>
    lint(sql, { rules: ['deprecated-option'], flinkVersion: '1.20' }).findings[0];

  it('has a fix and no note if nothing overrides it', () => {
    const { fix, notes } = firstFinding(`${TABLE}\nINSERT INTO t VALUES (1);`);
    expect([fix?.safety, notes]).toEqual(['safe', []]);
  });

  it.each([
    "SELECT * FROM t /*+ OPTIONS('sink.semantic' = 'at-least-once') */;",
    "CREATE TABLE u WITH ('sink.semantic' = 'at-least-once') LIKE t;",
    "ALTER TABLE t SET ('sink.semantic' = 'at-least-once');",
  ])('says why there is no fix after %s', (override) => {
    const { fix, notes } = firstFinding(`${TABLE}\n${override}`);
    expect(fix).toBeUndefined();
    expect(notes).toEqual([expect.stringMatching(/^no automatic fix: .* may override `sink.semantic`/)]);
  });
});
