// test/long/parts.long.ts makes the same comparison for every fixture.
import { expect, it } from 'vitest';
import { job, series, stream } from '../../bench/shapes.js';
import { compareParts } from '../support/compare-parts.js';
import { lint } from '../support/lint.js';

const TABLES = stream('a') + stream('b');
const JOIN = 'SELECT a.id FROM a JOIN b ON a.id = b.id;\n';
const READERS = 'SELECT * FROM v;\nSELECT v.id FROM v JOIN b ON v.id = b.id;\n';

it.each([
  ['independent jobs', series(3, job)],
  ['jobs that share tables', TABLES + JOIN + JOIN],
  ['a view that every job reads', `CREATE VIEW v AS SELECT 1 AS id;\n${READERS}`],
  ['a finding in a view that some jobs read', `${TABLES}CREATE VIEW v AS ${JOIN}${READERS}${JOIN}`],
  ['a view that is dropped unread', `${TABLES}CREATE VIEW v AS ${JOIN}${JOIN}DROP VIEW v;\n${JOIN}`],
  [
    'a WITH clause that hides its own table',
    `${TABLES}${JOIN}WITH a AS (SELECT id FROM a) SELECT id FROM a;`,
  ],
  ['settings', `${TABLES}SET 'table.exec.state.ttl' = '1h';\n${JOIN}RESET;\n${JOIN}`],
  ['a table that is altered', `${TABLES}${JOIN}ALTER TABLE b ADD PRIMARY KEY (id) NOT ENFORCED;\n${JOIN}`],
  ['mistakes', `${TABLES}SELEC 1;\n${JOIN}SELECT amont FROM a;\n${JOIN}`],
  ['suppression comments', `${TABLES}${JOIN}-- flint-ignore unbounded-join\n${JOIN}`],
])('gives the same report in parts as whole for %s', (_, sql) => {
  expect(compareParts(sql, { levels: { 'invalid-connector-option': 'off' } })).toBe(true);
});

it.each([
  [
    'a finding in a view that every job reads',
    `CREATE VIEW v AS SELECT t.id FROM t JOIN u ON t.id = u.id;\n${READERS}`,
  ],
  [
    'a table that is LIKE the table of a job',
    `CREATE TABLE c AS SELECT 1 AS id;\nCREATE TABLE v LIKE c;\n${READERS}`,
  ],
  ['an error in a shared table', `${stream('a', 'id INT')}${stream('b')}${JOIN}${JOIN}`],
  ['a comment that one part does not need', `-- flint-ignore-file unbounded-join\n${TABLES}${JOIN}${JOIN}`],
])('checks the script whole for %s', (_, sql) => {
  expect(compareParts(sql)).toBe(false);
});

const changes = (name: string) =>
  `CREATE TABLE ${name} (id INT PRIMARY KEY NOT ENFORCED, n INT) WITH ('connector' = 'mysql-cdc');\n`;
const profiles = (name: string, columns: string) =>
  `CREATE TABLE ${name} (id INT PRIMARY KEY NOT ENFORCED, ${columns})
   WITH ('connector' = 'jdbc', 'url' = 'jdbc:mysql://db.invalid/d', 'table-name' = 'profiles');\n`;

it.each([
  [
    'NULL for the columns of the other',
    `CREATE TABLE p (id INT PRIMARY KEY NOT ENFORCED, x INT, y INT) WITH ('connector' = 'jdbc');
     INSERT INTO p SELECT id, n, CAST(NULL AS INT) FROM a;\nINSERT INTO p SELECT id, CAST(NULL AS INT), n FROM b;`,
  ],
  [
    'a table each for the same rows',
    `${profiles('p', 'x INT')}${profiles('q', 'y INT')}INSERT INTO p SELECT * FROM a;\nINSERT INTO q SELECT * FROM b;`,
  ],
])('checks the script whole for two writers with %s', (_, jobs) => {
  const sql = changes('a') + changes('b') + jobs;
  const options = { rules: ['wrong-result'] };
  expect(lint(sql, options).findings).toHaveLength(1);
  expect(compareParts(sql, options)).toBe(false);
});
