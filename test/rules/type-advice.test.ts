import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint.js';

const TABLES = `
  CREATE TABLE o (id BIGINT, price DECIMAL(12, 2), tags ARRAY<STRING>, ts TIMESTAMP(3), ltz TIMESTAMP_LTZ(3))
    WITH ('connector' = 'datagen');
  CREATE TABLE s (id BIGINT, note STRING, price DECIMAL(12, 2), place ROW<city STRING, zip INT>)
    WITH ('connector' = 'blackhole');`;
const rules = ['type-mismatch', 'sink-schema-mismatch', 'unknown-column'];
const findings = (sql: string) => lint(`${TABLES} ${sql};`, { rules }).findings;

describe('the help for a refused value', () => {
  it.each([
    ['SELECT TO_TIMESTAMP(id) FROM o', 'TO_TIMESTAMP_LTZ(id, 3)'],
    ["SELECT TO_TIMESTAMP(id, 'yyyyMMdd') FROM o", 'CAST(id AS STRING)'],
    ["SELECT DATE_FORMAT(id, 'yyyy') FROM o", 'DATE_FORMAT(TO_TIMESTAMP_LTZ(id, 3)'],
    ['SELECT IF(id > 0, price, NULL) FROM o', 'CAST(NULL AS DECIMAL(12, 2))'],
    ['SELECT IF(id > 0, NULL, id) FROM o', 'CAST(NULL AS BIGINT)'],
    ['SELECT ts - ltz FROM o', 'TIMESTAMPDIFF(SECOND, ltz, CAST(ts AS TIMESTAMP_LTZ(3)))'],
    ["SELECT id FROM o WHERE 'a' IN (tags)", "ARRAY_CONTAINS(tags, 'a')"],
    [
      'SELECT ROW_NUMBER() OVER (ORDER BY id) AS rn FROM o WHERE rn = 1',
      'compute the OVER call in a subquery',
    ],
    ['SELECT COUNT(*) AS n FROM o WHERE n > 1', 'in HAVING'],
    ['INSERT INTO s (id, note) SELECT id, id FROM o', 'CAST(id AS STRING)'],
    ['INSERT INTO s (note, id) SELECT id, 1 FROM o', 'move `id`'],
    ['INSERT INTO s (id, price) SELECT id, NULL FROM o', 'CAST(NULL AS DECIMAL(12, 2))'],
    ['INSERT INTO s (price, id) VALUES (1.5, NULL)', 'CAST(NULL AS BIGINT)'],
    ["INSERT INTO s (place) SELECT ROW('Oslo') FROM o", 'has 1 field, but the column has 2'],
  ])('in %s names %s', (sql, help) => {
    expect(findings(sql).map((finding) => finding.help)).toEqual([expect.stringContaining(help)]);
  });

  it.each(['TO_TIMESTAMP(id)', 'TO_DATE(id)', 'IF(id > 0, NULL, my_function(id))'])(
    'has no fix in %s',
    (call) => {
      expect(findings(`SELECT ${call} FROM o`).map(({ fix }) => fix)).toEqual([undefined]);
    },
  );
});
