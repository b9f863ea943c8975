import { describe, expect, test } from 'vitest';
import { textOf } from '../../src/source/span.js';
import { suggest } from '../../src/util/suggest.js';
import { withCommentsInGaps } from '../support/gaps.js';
import { errors, kinds, parse } from './helpers.js';

const RESERVED = 'is a reserved word in Flink SQL';

describe('a broken statement gets one error, at the right token', () => {
  test.each([
    ['SELEC a FROM t', 'SELEC: unexpected `SELEC`; did you mean `SELECT`?'],
    ['SELECT a FORM t', 'FORM: unexpected `FORM`; did you mean `FROM`?'],
    ['SELECT * FROM t WHER a = 1', 'WHER: unexpected `WHER`; did you mean `WHERE`?'],
    ['SELECT * FROM (SELECTT a FROM t)', 'SELECTT: unexpected `SELECTT`; did you mean `SELECT`?'],
    ['SELECT * FROM a JION b ON p', 'JION: unexpected `JION`; did you mean `JOIN`?'],
    ['SELECT * FROM a x LEFFT JOIN b ON p', 'LEFFT: unexpected `LEFFT`; did you mean `LEFT`?'],
    ['CREATE TABEL t (a INT)', 'TABEL: unexpected `TABEL`; did you mean `TABLE`?'],
    ['CREAT TABLE t (a INT)', 'CREAT: unexpected `CREAT`; did you mean `CREATE`?'],
    ['CREATE TEMPORY VIEW v AS SELECT 1', 'TEMPORY: unexpected `TEMPORY`; did you mean `TEMPORARY`?'],
    ['CREATE TABLE t (a STRNG)', 'STRNG: unexpected `STRNG`; did you mean `STRING`?'],
    ['SELECT * FROM a JOIN b OM a.k = b.k', 'OM: unexpected `OM`; did you mean `ON`?'],
    ['SELECT k FROM t GROUPBY k', 'GROUPBY: unexpected `GROUPBY`; did you mean `GROUP BY`?'],
    ['CREATE TABLE t (a, b INT)', ',: expected a data type, but found `,`'],
    ['USE CATALOG', 'CATALOG: the statement is incomplete after `CATALOG`'],
    ['SHOW TABELS', 'TABELS: unexpected `TABELS`; did you mean `TABLES`?'],
    ['SELECT t.value FROM t', `value: \`value\` ${RESERVED}`],
    ['SELECT date, a FROM t', `date: \`date\` ${RESERVED}`],
    ['SELECT MAX(day) FROM t', `day: \`day\` ${RESERVED}`],
    ['SELECT * FROM order', `order: \`order\` ${RESERVED}`],
    ['SELECT * FROM t WHERE from = 1', `from: \`from\` ${RESERVED}`],
    [
      'SELECT * FROM TABLE(VALUES (1)) AS t (n)',
      'VALUES: a query is not allowed here, but `VALUES` starts one',
    ],
    ['SELECT FROM t', 'FROM: expected an expression, but found `FROM`'],
    ['SELECT a AS FROM t', 'FROM: expected a name, but found `FROM`'],
    ['INSERT INTO VALUES (1)', 'VALUES: expected a name, but found `VALUES`'],
    ['CREATE VIEW AS SELECT 1', 'AS: expected a name, but found `AS`'],
    ['SELECT a, FROM t', ',: trailing comma before `FROM`'],
    ['SELECT a,, b FROM t', ',: two commas in a row'],
    ['SELECT t.a t.b FROM t', 't: a comma seems to be missing before `t`'],
    ['SELECT CASE WHEN f(a)\n g(a) ELSE 1 END FROM t', 'g: expected `,` or THEN, but found `g`'],
    ['SELECT CASE WHEN f(a b) THEN 1 END FROM t', 'b: a comma seems to be missing before `b`'],
    ['SELECT * FROM t WHERE', 'WHERE: expected an expression after `WHERE`, but the statement ends'],
    ['SELECT * FROM t WHERE AND a', 'AND: expected an expression, but found `AND`'],
    ['SELECT * FROM t GROUP a', 'a: expected BY, but found `a`'],
    ['SELECT * FROM a JOIN ON p', 'ON: expected a table, but found `ON`'],
    ['SELECT f(a FROM t', 'FROM: expected `,` or `)`, but found `FROM`'],
    ['SELECT * FROM (SELECT 1', '(: this `(` is not closed'],
    ['SELECT f(a)) FROM t', '): this `)` has no matching `(`'],
    ['SELECT "a" FROM t', '"a": Flink SQL does not use double quotes'],
    ['SELECT\u00A0a', '\u00A0: unexpected non-breaking space (U+00A0)'],
    ['SELECT a，b', '，: unexpected full-width comma (U+FF0C)'],
    ['SELECT ‘a’', '‘: unexpected curly quote (U+2018)'],
    ['SELECT 😀', '😀: unexpected character `😀` (U+1F600)'],
    ['SELECT \u001B', '\u001B: unexpected character U+001B'],
    ['END', 'END: this END has no matching statement set'],
  ])('%s', (sql, expected) => {
    expect(errors(sql)).toEqual([expected]);
    expect(errors(withCommentsInGaps(sql, 'block'))).toEqual([expected]);
    expect(kinds(parse(`SELECT 1; ${sql}; SELECT 2`))).toEqual(['query', 'broken', 'query']);
  });

  test.each([
    ['SELECT a::INT', 'CAST'],
    ['SELECT * FROM a LEFT SEMI JOIN b ON p', 'EXISTS'],
    ["SELECT * FROM a x /*+ OPTIONS('a' = 'b') */", 'before its alias'],
    ['SELECT * FROM a x FOR SYSTEM_TIME AS OF p', 'before its alias'],
    ['SELECT * FROM a WHERE b == 1', 'single `=`'],
    ['SELECT f(a\nFROM t', 'line 1'],
  ])('gives help for %s', (sql, help) => {
    expect(parse(sql).errors[0].help).toContain(help);
  });
});

test.each([
  'CREATE TABLE # (a INT)',
  'CREATE TABLE IF NOT EXISTS d.# (a INT)',
  'CREATE TABLE t (a INT, # STRING)',
  'CREATE TABLE t (a ROW<# INT>)',
  'CREATE VIEW # (a) AS SELECT 1',
  'ALTER TABLE t ADD # INT',
  'INSERT INTO # (a) SELECT 1',
  'WITH # (a) AS (SELECT 1) SELECT 1',
  'SELECT a FROM t AS # (b)',
  'SELECT a AS # FROM t',
])('a reserved word is explained as the name in %s', (template) => {
  for (const word of [
    'check',
    'default',
    'result',
    'user',
    'count',
    'from',
    'in',
    'identity',
    'collate',
    'minus',
  ]) {
    const sql = template.replace('#', word);
    expect(errors(sql), sql).toEqual([`${word}: \`${word}\` ${RESERVED}`]);
  }
});

describe('an unclosed string, name, comment or statement', () => {
  test.each([
    ["SELECT 'a FROM t;\nSELECT 2", "'a FROM t: this string is not closed"],
    ["SELECT 'a FROM t;\nSELECT 'b'", "'a FROM t: this string is not closed"],
    ["CREATE TABLE t WITH (\n'a' = 'b,\n'c' = 'd'\n);\nSELECT 'e'", "'b,: this string is not closed"],
    ['SELECT `a FROM t;\nSELECT 2', '`a FROM t: this quoted name is not closed'],
  ])('%j breaks only its own statement', (sql, expected) => {
    expect([errors(sql), kinds(parse(sql))]).toEqual([[expected], ['broken', 'query']]);
  });

  test('a string may span several lines', () => {
    expect(errors("SELECT 'a\nb', FROM t")).toEqual([',: trailing comma before `FROM`']);
  });

  test('a full-width semicolon ends its statement', () => {
    const sql = 'SELECT 1；SELECT 2';
    expect([errors(sql), kinds(parse(sql))]).toEqual([
      ['；: unexpected full-width semicolon (U+FF1B)'],
      ['query', 'query'],
    ]);
  });

  test('an unclosed comment is reported at its start', () => {
    expect(errors('SELECT 1; /* a; SELECT 2')).toEqual(['/*: this comment is not closed']);
  });

  test('statements without semicolons are reported and still parsed', () => {
    const sql =
      "SET a='b'\nSET c.d=e\nCREATE TABLE t (a INT) WITH ('a' = 'b')\nINSERT INTO t SELECT * FROM s\nSELECT 1";
    expect(kinds(parse(sql))).toEqual(['set', 'set', 'create-table', 'insert', 'query']);
    expect(errors(sql)).toEqual(
      ['SET', 'CREATE', 'INSERT', 'SELECT'].map(
        (word) => `${word}: a semicolon is missing before \`${word}\``,
      ),
    );
  });
});

describe('a table with a small mistake is still declared', () => {
  test.each([
    ["(a INT, b INT,) WITH ('k' = 'v', 'l' = 'w',)", ',: trailing comma before `)`'],
    ["(a INT b INT) WITH ('k' = 'v', 'l' = 'w')", 'b: a comma seems to be missing before `b`'],
    ["(a INT, b INT) WITH ('k' = 'v'\n'l' = 'w')", "'l': a comma seems to be missing before `'l'`"],
    ["(value INT, count INT) WITH ('k' = 'v', 'l' = 'w')", `value: \`value\` ${RESERVED}`],
    [
      "(a INT, b INT) WITH (scan.k-1 = 'v', 'l' = 2)",
      'scan.k-1: the key of an option must be in single quotes',
    ],
    ["(a INT，b INT) WITH ('k' = 'v', 'l' = 'w')", '，: unexpected full-width comma (U+FF0C)'],
  ])('%s', (rest, expected) => {
    const sql = `CREATE TABLE t ${rest}`;
    expect(errors(sql)).toEqual([expected]);
    expect(parse(sql).statements).toMatchObject([{ elements: [{}, {}], options: { options: [{}, {}] } }]);
  });

  test.each([
    'CREATE TABLE IF NOT EXISTS d.t (a INT INT INT)',
    'CREATE TEMPORARY VIEW d.t AS SELECT FROM',
    'CREATE TABEL d.t (a INT)',
  ])('the name is still read from the broken %s', (sql) => {
    expect(textOf(parse(sql).statements[0].declares)).toBe('d.t');
  });
});

describe('statement sets', () => {
  const [a, b] = ['INSERT INTO a SELECT 1', 'INSERT INTO b SELECT 2'];

  test.each([
    [`EXECUTE STATEMENT SET BEGIN ${a}; INSERT INTO x SELECT (1; ${b}; END; SELECT 3`],
    [`EXECUTE STATEMENT SET BEGIN INSERT INTO x SELEC 1; ${a}; ${b}; END; SELECT 3`],
    [`EXECUTE STATMENT SET BEGIN INSERT INTO x SELECT 1; ${a}; ${b}; END; SELECT 3`],
    [`EXECUTE STATEMENT SET BEGIN ${a}\n${b}; END; SELECT 3`],
    [`EXECUTE STATEMENT SET BEGIN ${a}; ${b} END; SELECT 3`],
    [`EXECUTE STATEMENT SET BEGIN ${a}; ${b}; SELECT 3`],
    [`BEGIN STATEMENT SET; ${a}; ${b}; ENDD; SELECT 3`],
  ])('one error and both inserts in %s', (sql) => {
    const script = parse(sql);
    expect(script.errors).toHaveLength(1);
    const [set, last] = script.statements.slice(-2);
    expect([...set.inserts, last].map(textOf)).toEqual([a, b, 'SELECT 3']);
  });
});

test('suggest gives the closest candidate, or none', () => {
  expect(suggest('unbouned-jion', ['non-equi-join', 'unbounded-join'])).toBe('unbounded-join');
  expect(suggest('form', ['FOR', 'FROM'])).toBe('FOR');
  expect(suggest('limit', ['FROM', 'LIKE'])).toBeUndefined();
});
