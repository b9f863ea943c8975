import { describe, expect, test } from 'vitest';
import { joinsOf, plan, stream } from './support.js';

describe('a table with no DDL', () => {
  test.each([
    ['is an unbounded stream', 'SELECT * FROM a JOIN b ON a.k = b.k', ['regular-join hash unbounded']],
    [
      'has no key where none is written',
      'SELECT * FROM a JOIN b ON a.k < b.k',
      ['regular-join single unbounded'],
    ],
    [
      'may own any unqualified name',
      'SELECT * FROM a, b, c WHERE x = y',
      ['regular-join hash unbounded?', 'regular-join hash unbounded?'],
    ],
    [
      'gets no key from a comparison with a literal',
      'SELECT * FROM a, b WHERE x = 1',
      ['regular-join single unbounded'],
    ],
    [
      'may share columns in a NATURAL JOIN',
      'SELECT * FROM a NATURAL JOIN b',
      ['regular-join hash unbounded?'],
    ],
    [
      'may be correlated by an unqualified name',
      'SELECT * FROM a WHERE EXISTS (SELECT 1 FROM b WHERE x = y)',
      ['regular-join hash unbounded?'],
    ],
    [
      'may have NOT NULL columns',
      'SELECT * FROM a WHERE k NOT IN (SELECT k FROM b)',
      ['regular-join hash unbounded?'],
    ],
    [
      'is assumed to have the time attributes that the condition uses',
      "SELECT * FROM a JOIN b ON a.k = b.k AND b.t BETWEEN a.t AND a.t + INTERVAL '1' DAY",
      ['interval-join hash bounded?'],
    ],
    [
      'has no time attribute in a range of numbers',
      'SELECT * FROM a JOIN b ON a.k = b.k AND b.n BETWEEN a.n AND a.n + 1',
      ['regular-join hash unbounded'],
    ],
    [
      'loses its time attributes in a regular join',
      "SELECT * FROM a JOIN b ON a.k = b.k JOIN c ON a.k = c.k AND c.t BETWEEN a.t AND a.t + INTERVAL '1' DAY",
      ['regular-join hash unbounded', 'regular-join hash unbounded'],
    ],
    [
      'may be a windowed view',
      'SELECT * FROM a JOIN b ON a.k = b.k AND a.window_start = b.window_start AND a.window_end = b.window_end',
      ['window-join hash bounded?'],
    ],
  ])('%s', (_, sql, expected) => {
    expect(joinsOf(sql)).toEqual(expected);
  });

  test('cannot give NOT IN a key where the other side is known to be nullable', () => {
    expect(joinsOf(`${stream('a')} SELECT * FROM a WHERE k NOT IN (SELECT k FROM b)`)).toEqual([
      'regular-join single unbounded',
    ]);
  });

  test('is listed, and none of its names is unresolved', () => {
    const { unknownTables, unresolved } = plan(
      `${stream('a')} INSERT INTO db.copies SELECT x, b.y, a.z FROM a, b`,
    );
    expect(unknownTables).toEqual(['b', 'db.copies']);
    expect(unresolved.map(({ name }) => name.text)).toEqual(['z']);
  });

  test('has an unknown changelog mode', () => {
    const [statement] = plan(`${stream('copies')} INSERT INTO copies SELECT * FROM a`).statements;
    expect(statement!.refusedUpdates).toEqual([]);
    expect(statement!.root.changelog).toBeUndefined();
  });
});

describe('a placeholder', () => {
  const tables = stream('a') + stream('b');

  test.each([
    ['may be the join condition', 'SELECT * FROM a JOIN b ON ${condition}', ['regular-join hash unbounded?']],
    [
      'may be the WHERE clause of a comma join',
      'SELECT * FROM a, b WHERE ${condition}',
      ['regular-join hash unbounded?'],
    ],
    [
      'in a string is only a value',
      "SELECT * FROM a, b WHERE CAST(a.k AS STRING) = '${k}'",
      ['regular-join single unbounded'],
    ],
    [
      'as a TTL is a TTL',
      "SET 'table.exec.state.ttl' = '${TTL}'; SELECT * FROM a JOIN b ON a.k = b.k",
      ['regular-join hash ttl'],
    ],
  ])('%s', (_, sql, expected) => {
    expect(joinsOf(tables + sql)).toEqual(expected);
  });

  test('as the connector may make a table bounded', () => {
    const table = "CREATE TABLE c (k INT) WITH ('connector' = '${connector}');";
    expect(plan(`${table} SELECT * FROM c`).statements[0]!.root.boundedness).toBe('unknown');
  });
});
