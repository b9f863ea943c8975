// Flink cannot be asked about a script with placeholders, so these cases are not fixtures.
import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const errors = (sql: string) =>
  lint(sql, { flinkVersion: '1.20' })
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ rule }) => rule);

describe('a placeholder for a length or precision', () => {
  it.each([
    ['TIMESTAMP(?), WATERMARK FOR t AS t', '6', ''],
    ['TIMESTAMP_LTZ(?), WATERMARK FOR t AS t', '6', ''],
    ['TIMESTAMP(3), u AS CAST(t AS TIMESTAMP(?)), WATERMARK FOR u AS u', '6', ''],
    ['VARCHAR(?)', '1', ", 'fields.t.length' = '5'"],
  ])('causes no error in %s', (columns, refused, options) => {
    const sql = `CREATE TABLE a (t ${columns}) WITH ('connector' = 'datagen'${options}); SELECT * FROM a;`;
    expect(errors(sql.replace('?', refused))).toHaveLength(1);
    expect(errors(sql.replace('?', '${size}'))).toEqual([]);
  });
});

describe('a placeholder for the runtime mode', () => {
  const script = (mode: string, query: string) => `
    SET 'execution.runtime-mode' = '${mode}';
    CREATE TABLE a (id INT, t TIMESTAMP(3)) WITH ('connector' = 'datagen', 'number-of-rows' = '5');
    CREATE TABLE b (id INT, n BIGINT) WITH ('connector' = 'filesystem', 'path' = '/b', 'format' = 'csv');
    ${query};`;

  it.each([
    'SELECT id FROM a ORDER BY id',
    'SELECT id FROM a ORDER BY id OFFSET 2 ROWS',
    'SELECT SUM(id) OVER (ORDER BY id) FROM a',
    "SELECT COUNT(*) FROM a GROUP BY TUMBLE(t, INTERVAL '1' HOUR)",
    'INSERT INTO b SELECT id, COUNT(*) FROM a GROUP BY id',
    "SET 'table.exec.mini-batch.enabled' = 'true'; SELECT COUNT(*) FROM a GROUP BY id",
  ])('causes no error in %s', (query) => {
    expect(errors(script('streaming', query))).not.toEqual([]);
    expect(errors(script('${mode}', query))).toEqual([]);
  });

  it('does not hide what both modes refuse', () => {
    expect(errors(script('${mode}', 'SELECT UPPER(id) FROM a'))).toEqual(['type-mismatch']);
  });
});
