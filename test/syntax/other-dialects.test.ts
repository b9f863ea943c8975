// Flink's own answers to these statements are recorded for fixtures/syntax-error/other-dialects.sql.
import { expect, test } from 'vitest';
import { errors, parse } from './helpers.js';

test.each([
  ['CREATE TABLE t1 (id INT, clean BOOLEAN DEFAULT TRUE)', 'no column defaults'],
  ['CREATE TABLE t2 (id INT NOT NULL DEFAULT 0)', 'no column defaults'],
  ['ALTER TABLE t ADD c INT DEFAULT 0', 'no column defaults'],
  ['CREATE TABLE t3 (id INT AUTO_INCREMENT, b INT)', 'no auto-increment'],
  ['CREATE TABLE t4 (id INT GENERATED ALWAYS AS IDENTITY)', 'no auto-increment'],
  ['CREATE TABLE t5 (id INT, b INT GENERATED ALWAYS AS (id + 1))', 'computed column'],
  ['CREATE TABLE t6 (id INT, p TIMESTAMP(3) AS PROCTIME())', 'computed column'],
  ['CREATE TABLE t7 (id INT REFERENCES t (a))', 'no foreign keys'],
  ['CREATE TABLE t8 (id INT, FOREIGN KEY (id) REFERENCES t (a))', 'no foreign keys'],
  ['CREATE TABLE t9 (id INT CHECK (id > 0))', 'no CHECK constraints'],
  ['CREATE TABLE t10 (id INT, CONSTRAINT c CHECK (id > 0))', 'no CHECK constraints'],
  ['CREATE TABLE t11 (id INT, KEY by_id (id))', 'no indexes'],
  ['CREATE TABLE t12 (id INT UNSIGNED)', 'no unsigned types'],
  ['CREATE TABLE t13 (id INT(11))', 'no length or precision'],
  ['CREATE TABLE t14 (id VARCHAR(10) COLLATE utf8_bin)', 'no column collations'],
  ['CREATE TABLE t15 (ts TIMESTAMP ON UPDATE CURRENT_TIMESTAMP)', 'no ON UPDATE'],
  ['CREATE TABLE t16 (ids INT[])', 'array types'],
  ['CREATE TABLE t17 (id INT) ENGINE=InnoDB', 'only in a WITH clause'],
  ['CREATE TABLE t18 (id INT) PARTITION BY (id)', 'PARTITIONED BY'],
  ['CREATE TABLE t19 (ts TIMESTAMP(3) WITH TIME ZONE)', 'WITH TIME ZONE'],
  ['SELECT a::STRING FROM t', 'no `::`'],
  ['SELECT a FROM t WHERE a == 1', 'no `==`'],
  ['SELECT a FROM t WHERE a <=> 1', 'no `<=>`'],
  ['SELECT TOP 10 a FROM t', 'no SELECT TOP'],
  ['SELECT a FROM t LIMIT 5, 10', 'only one number'],
  ['SELECT DISTINCT ON (a) a, b FROM t', 'no DISTINCT ON'],
  ['SELECT * EXCEPT (a) FROM t', 'cannot exclude columns'],
  ['INSERT INTO t (a) VALUES (1) ON DUPLICATE KEY UPDATE a = 1', 'no ON DUPLICATE KEY'],
  ['SELECT a FROM t EMIT CHANGES', 'no EMIT CHANGES'],
  ['SELECT a FROM t MINUS SELECT a FROM t', 'no MINUS'],
  ['SELECT x.a FROM t x LEFT SEMI JOIN t y ON x.a = y.a', 'no LEFT SEMI JOIN'],
  ['SELECT a FROM t CROSS APPLY TABLE(f(a))', 'no CROSS APPLY'],
  ['SELECT a FROM t LATERAL VIEW explode(b) x AS c', 'no LATERAL VIEW'],
])('explains %s', (sql, message) => {
  expect(parse(sql).errors).toMatchObject([
    { message: expect.stringContaining(message), help: expect.any(String) },
  ]);
});

test.each([
  ['CREATE TABLE t (a INT, default STRING)', 'default: `default` is a reserved word in Flink SQL'],
  ['CREATE TABLE t (a INT, WATERMARK FOR AS a)', 'AS: expected a name, but found `AS`'],
  ['CREATE TABLE t AS SELECT a FROM s GROUP BY a DEFAULT 1', 'DEFAULT: unexpected `DEFAULT`'],
])('does not mistake %s for another dialect', (sql, expected) => {
  expect(errors(sql)).toEqual([expected]);
});
