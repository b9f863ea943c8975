import { describe, expect, it } from 'vitest';
import { isBatch, stateTtlOption } from '../../src/catalog/options/settings.js';
import { nameOf, parse, run, valuesOf } from './support.js';

describe('names', () => {
  it('follow USE', () => {
    const { columns, session } = run(`
      CREATE TABLE t (a INT);
      CREATE CATALOG lake WITH ('type' = 'paimon');
      USE CATALOG lake;
      CREATE TABLE t (b INT);
      USE sales;
      CREATE TABLE t (c INT);`);
    expect(session.namespace).toEqual({ catalog: 'lake', database: 'sales' });
    expect(columns('t')).toBe('c');
    expect(columns('`default`.t')).toBe('b');
    expect(columns('default_catalog.default_database.t')).toBe('a');
    expect(columns('T')).toBeUndefined();
    expect(session.resolve(nameOf('t'))).toMatchObject({ catalogType: 'paimon' });
  });

  it.each([
    ['CREATE TABLE t (b INT)', 'b'],
    ['CREATE TABLE IF NOT EXISTS t (b INT)', 'a'],
    ['CREATE TEMPORARY TABLE IF NOT EXISTS t (b INT)', 'b'],
    ['CREATE TEMPORARY TABLE t (b INT); CREATE TABLE t (c INT)', 'b'],
    ['CREATE TEMPORARY TABLE t (b INT); DROP TEMPORARY TABLE t', 'a'],
    ['DROP TABLE t', undefined],
    ['DROP VIEW IF EXISTS t', 'a'],
    ['DROP DATABASE default_database CASCADE', undefined],
    ['CREATE TABLE t (b INT INT INT)', undefined],
    ['USE other', undefined],
    ['ALTER TABLE t RENAME TO u', undefined],
    ['ALTER TABLE t ADD (b INT, c INT FIRST, d INT AFTER a)', 'c a d b'],
    ['ALTER TABLE t ADD b INT; ALTER TABLE t MODIFY a BIGINT', 'a b'],
    ['ALTER TABLE t ADD b INT; ALTER TABLE t DROP a', 'b'],
    ['EXPLAIN CREATE OR REPLACE TABLE t AS SELECT 1', 'a'],
  ])('after %s, t has the columns %s', (sql, expected) => {
    expect(run(`CREATE TABLE t (a INT);\n${sql};`).columns('t')).toBe(expected);
  });

  it('give the same object until the relation changes', () => {
    const { session, find } = run('CREATE TABLE t (a INT); CREATE VIEW v AS SELECT * FROM t;');
    const [table, view] = [find('t'), find('v')];
    session.apply(parse("ALTER TABLE t SET ('k' = 'v')").statements[0]);
    expect(find('v')).toBe(view);
    expect(find('t')).not.toBe(table);
  });

  it('in a view resolve in the database that was current when it was created', () => {
    const { find, columns } = run(
      'CREATE TABLE t (a INT); USE db; CREATE TABLE t (b INT); CREATE VIEW default_database.v AS SELECT * FROM t; USE default_database;',
    );
    expect(columns('t', find('v')!.scope)).toBe('b');
  });

  it('are declared bounded by a simple or a qualified entry', () => {
    const { session } = run('USE sales;', { boundedTables: ['regions', 'sales.rates', 'hr.staff'] });
    const bounded = ['x.regions', 'rates', 'staff', 'hr.staff', 'orders'].map((name) =>
      session.isDeclaredBounded(nameOf(name)),
    );
    expect(bounded).toEqual([true, true, false, true, false]);
  });
});

describe('LIKE', () => {
  const base = `CREATE TABLE base (id INT, ts TIMESTAMP(3) METADATA, twice AS id * 2, WATERMARK FOR ts AS ts,
    PRIMARY KEY (id) NOT ENFORCED) PARTITIONED BY (id) WITH ('a' = '1', 'b' = '2');`;

  it('inherits everything, and overwrites options', () => {
    const { table, columns } = run(`${base} CREATE TABLE t (more INT) WITH ('b' = '3') LIKE base;`);
    expect(columns('t')).toBe('id ts twice more');
    expect(valuesOf(table('t').options)).toEqual({ a: '1', b: '3' });
    expect(table('t')).toMatchObject({
      complete: true,
      partitionedBy: ['id'],
      primaryKey: {},
      watermark: {},
    });
  });

  it('lets the option for one feature override ALL', () => {
    const { table, columns } = run(`${base} CREATE TABLE t LIKE base (INCLUDING GENERATED EXCLUDING ALL);`);
    expect(columns('t')).toBe('id twice');
    expect(table('t')).toMatchObject({ partitionedBy: [], primaryKey: undefined, watermark: undefined });
    expect(table('t').options.size).toBe(0);
  });

  it('of an unknown table is not complete', () => {
    expect(run('CREATE TABLE t (a INT) LIKE missing;').table('t').complete).toBe(false);
  });
});

describe('ALTER TABLE', () => {
  it('renames a column in the key too', () => {
    const { table } = run(
      'CREATE TABLE t (a INT PRIMARY KEY NOT ENFORCED); ALTER TABLE t RENAME a TO b; ALTER TABLE t RENAME TO u;',
    );
    expect(table('u')).toMatchObject({ name: 'u', primaryKey: { columns: [{ text: 'b' }] } });
  });

  it('sets and resets options', () => {
    const { table } = run(
      "CREATE TABLE t (a INT) WITH ('a' = '1'); ALTER TABLE t SET ('b' = '2'); ALTER TABLE t RESET ('a');",
    );
    expect(valuesOf(table('t').options)).toEqual({ b: '2' });
  });
});

describe('settings', () => {
  const options = new Map([['a', 'outside']]);

  it.each([
    ["SET 'a' = '1'; SET b=2;", { a: '1', b: '2' }],
    ["SET 'a' = '1'; SET b=2; RESET 'a';", { a: 'outside', b: '2' }],
    ["SET 'a' = '1'; SET b=2; RESET;", { a: 'outside' }],
  ])('after %s', (sql, expected) => {
    expect(valuesOf(run(sql, { options }).session.settings)).toEqual(expected);
  });

  it('are a snapshot', () => {
    const { session } = run("SET 'execution.runtime-mode' = 'Batch';");
    const before = session.settings;
    session.apply(parse('CREATE TABLE t (a INT)').statements[0]);
    expect(session.settings).toBe(before);
    session.apply(parse('RESET').statements[0]);
    expect([isBatch(before), isBatch(session.settings)]).toEqual([true, false]);
  });

  it("come from dbt's config, but not from its table options", () => {
    const { session } = run(
      `{{ config(execution_config={'table.exec.state.ttl': '1 d'}, with={'table.log.ttl': '2d'}) }} SELECT 1`,
    );
    expect(valuesOf(session.settings)).toEqual({ 'table.exec.state.ttl': '1 d' });
  });

  it('count a placeholder as a TTL', () => {
    expect(stateTtlOption(run("SET 'sql.state-ttl' = '${TTL}';").session.settings)?.templated).toBe(true);
  });
});

describe('schema scripts', () => {
  const schemas = [
    parse("SET 'a' = '1'; CREATE TABLE t (a INT);", 'one.sql'),
    parse('CREATE TABLE u (b INT);', 'two.sql'),
  ];

  it('run first, once, and are not changed by a script', () => {
    const first = run('', { schemas });
    expect(run('DROP TABLE t; RESET;', { schemas }).find('t')).toBeUndefined();
    const second = run('', { schemas });
    expect(second.find('t')).toBe(first.find('t'));
    expect(second.find('t')?.origin).toBe('schema');
    expect(valuesOf(second.session.settings)).toEqual({ a: '1' });
  });

  it('stop at the script itself', () => {
    const { columns } = run('', { schemas }, 'two.sql');
    expect([columns('t'), columns('u')]).toEqual(['a', undefined]);
  });

  it('are found from a catalog that they do not name', () => {
    expect(run('USE CATALOG prod;', { schemas }).columns('t')).toBe('a');
  });
});
