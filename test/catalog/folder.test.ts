import { describe, expect, it, vi } from 'vitest';
import { Folder } from '../../src/catalog/siblings/folder.js';
import { SourceFile } from '../../src/source/source-file.js';
import { folderOf, run } from './support.js';

const beside = (files: Record<string, string>, sql = '') =>
  run(sql, { folder: folderOf({ ...files, 'job.sql': sql }) });

describe('sibling files', () => {
  it('agree even if they are formatted differently', () => {
    const { table } = beside({
      'b.sql':
        "create table `t` (\n a integer not null, -- id\n primary key (a) not enforced\n) with ('y'='2', 'x'='1', 'properties.group.id'='b')",
      'a.sql': "CREATE TABLE IF NOT EXISTS t (a INT PRIMARY KEY NOT ENFORCED) WITH ('x' = '1', 'y' = '2');",
    });
    expect(table('t')).toMatchObject({ origin: 'sibling', node: { source: { path: 'a.sql' } } });
  });

  it.each(['(a BIGINT)', '(a INT NOT NULL)', '(a INT, b INT)', "(a INT) WITH ('connector' = 'jdbc')"])(
    'disagree on %s',
    (other) => {
      expect(
        beside({ 'a.sql': 'CREATE TABLE t (a INT)', 'b.sql': `CREATE TABLE t ${other}` }).find('t'),
      ).toBeUndefined();
    },
  );

  it('do not pass on their SETs, nor what is commented out or dropped', () => {
    const { session, find } = beside({
      'a.sql':
        "SET 'k' = 'v'; CREATE /* one */ TABLE t (a INT); -- CREATE TABLE u (a INT);\nCREATE TABLE w (a INT); DROP TABLE w;",
    });
    expect(['t', 'u', 'w'].map((name) => find(name)?.name)).toEqual(['t', undefined, undefined]);
    expect(session.settings.size).toBe(0);
  });

  it.each(['DROP TABLE IF EXISTS t;', 'CREATE TABLE t (a INT INT INT);'])(
    'are not searched after %s',
    (sql) => {
      expect(beside({ 'a.sql': 'CREATE TABLE t (a INT)' }, sql).find('t')).toBeUndefined();
    },
  );

  it('do not include the saved copy of the script', () => {
    const folder = folderOf({ 'job.sql': 'CREATE TABLE t (stale INT)', 'a.sql': 'CREATE TABLE t (a INT)' });
    expect(run('', { folder }).columns('t')).toBe('a');
    expect(run('', { folder }, 'other.sql').find('t')).toBeUndefined();
  });

  it('are found under names that are quoted, Chinese or templated', () => {
    const folder = folderOf(
      {
        'a.sql': 'CREATE TABLE `a-b` (a INT); CREATE TABLE 订单 (b INT); CREATE TABLE ${db}.${p}_t (c INT);',
      },
      { p: 'dev' },
    );
    expect(['`a-b`', '订单', 'dev_t'].map((name) => run('', { folder }).columns(name))).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  it("can alter another file's table, which is then incomplete", () => {
    const { table } = beside({
      '1.sql': 'CREATE TABLE t (ts TIMESTAMP(3))',
      '2.sql': 'ALTER TABLE t ADD WATERMARK FOR ts AS ts',
    });
    expect(table('t')).toMatchObject({ complete: false, watermark: { column: { text: 'ts' } } });
  });
});

describe('namespaces across files', () => {
  const fluss = "CREATE CATALOG f WITH ('type' = 'fluss');";

  it.each([
    [`${fluss} USE CATALOG f; USE db; CREATE TABLE t (a INT)`, '', 't', 'a'],
    [`${fluss} USE CATALOG f; CREATE TABLE t (a INT)`, 'USE CATALOG f;', 't', 'a'],
    ['CREATE TABLE t (a INT)', '', 'cat.db.t', 'a'],
    ['CREATE TABLE cat.db.t (a INT)', '', 'db.t', 'a'],
    ['CREATE TABLE one.t (a INT)', 'USE two;', 't', undefined],
    ['CREATE TABLE one.t (a INT); CREATE TABLE two.t (b INT)', '', 't', undefined],
    ['CREATE TABLE one.t (a INT); CREATE TABLE two.t (b INT)', '', 'two.t', 'b'],
    ['CREATE TABLE t (a INT); CREATE TABLE two.t (b INT)', '', 't', 'a'],
    ['CREATE TABLE t (a INT)', 'INSERT INTO lake.db.t SELECT * FROM t;', 'lake.db.t', undefined],
    ["CREATE TABLE t (a INT) WITH ('connector' = 'kafka')", `${fluss} USE CATALOG f;`, 't', undefined],
  ])('%s | %s | %s', (ddl, sql, name, expected) => {
    expect(beside({ 'ddl.sql': ddl }, sql).columns(name)).toBe(expected);
  });

  it.each([
    [{ 'a.sql': fluss, 'b.sql': 'USE CATALOG f; CREATE TABLE t (a INT)' }, ''],
    [{ 'a.sql': fluss }, 'USE CATALOG f; CREATE TABLE t (a INT);'],
    [{ 'b.sql': 'CREATE TABLE t (a INT)' }, `${fluss} USE CATALOG f;`],
  ])('carry the type of a catalog: %j', (files, sql) => {
    const { table } = beside(files, sql);
    expect(table('t').catalogType).toBe('fluss');
    expect(table('t')).toBe(table('t'));
  });
});

describe("names inside a sibling file's declarations", () => {
  it('resolve through LIKE', () => {
    const { columns } = beside({
      'a.sql': 'CREATE TABLE t (c INT) LIKE u',
      'b.sql': 'CREATE TABLE u (b INT) LIKE w',
      'c.sql': 'CREATE TABLE w (a INT)',
    });
    expect(columns('t')).toBe('a b c');
  });

  it('resolve a cycle of LIKE clauses the same way in any lookup order', () => {
    const files = { 'a.sql': 'CREATE TABLE t (a INT) LIKE u', 'b.sql': 'CREATE TABLE u (b INT) LIKE t' };
    const other = beside(files);
    other.find('u');
    expect(other.columns('t')).toBe(beside(files).columns('t'));
    expect(other.table('t').complete).toBe(false);
  });

  it("refer to the tables of the view's file, unless several files declare the view", () => {
    const view = 'CREATE VIEW v AS SELECT * FROM t;';
    const alone = beside({ 'a.sql': `CREATE TABLE t (a INT); ${view}`, 'b.sql': 'CREATE TABLE t (b INT);' });
    expect(alone.columns('t', alone.find('v')!.scope)).toBe('a');
    const both = beside({
      'a.sql': `CREATE TABLE t (a INT); ${view}`,
      'b.sql': `CREATE TABLE t (b INT); ${view}`,
    });
    expect(both.columns('t', both.find('v')!.scope)).toBeUndefined();
  });
});

describe('ref()', () => {
  it.each([
    ['', true],
    ["{{ config(materialized='streaming_table') }}", true],
    ["{{ config(materialized='view') }}", false],
    ["{{ config(materialized='ephemeral') }}", false],
  ])('reads a model with %j', (config, materialized) => {
    const { find } = beside({ 'models/m.sql': `${config}\nSELECT 1 AS a` });
    expect(find("{{ ref('m') }}")).toMatchObject({ kind: 'view', materialized });
    expect(find('m')).toBeUndefined();
  });
});

describe('dependents of a view', () => {
  it('mention it in code and do not declare it', () => {
    const files = {
      'v.sql': 'CREATE VIEW v AS SELECT 1',
      'user.sql': 'SELECT * FROM `v`',
      'own.sql': 'CREATE VIEW v AS SELECT 2; SELECT * FROM v',
      'comment.sql': 'SELECT * FROM vv -- not v',
    };
    const users = folderOf(files).dependents('v', new SourceFile('v.sql', files['v.sql']));
    expect(users.map(({ source, statements }) => [source.path, statements[0].kind])).toEqual([
      ['user.sql', 'query'],
    ]);
  });
});

describe('a folder with edits', () => {
  const files = {
    'a.sql': 'CREATE TABLE a (x INT); CREATE TABLE gone (x INT);',
    'b.sql': 'CREATE TABLE b (x INT); SELECT * FROM v;',
    'c.sql': 'CREATE TABLE c (x INT);',
  };
  const edits = (texts) =>
    new Map(Object.entries<string>(texts).map(([path, text]) => [path, new SourceFile(path, text)]));

  it('uses the edited files, and ignores files outside the folder', () => {
    const folder = folderOf(files).withEdits(
      edits({
        'a.sql': 'CREATE TABLE a (y INT); CREATE TABLE c (y INT); SELECT * FROM v;',
        'z.sql': 'CREATE TABLE z (x INT)',
      }),
    );
    const { columns } = run('', { folder });
    expect(['a', 'gone', 'b', 'c', 'z'].map((name) => columns(name))).toEqual([
      'y',
      undefined,
      'x',
      undefined,
      undefined,
    ]);
    expect(folder.dependents('v', new SourceFile('job.sql', '')).map(({ source }) => source.path)).toEqual([
      'a.sql',
      'b.sql',
    ]);
  });

  it('keeps the trees of the other files', () => {
    const folder = folderOf(files);
    const edited = folder.withEdits(edits({ 'a.sql': '' }));
    expect(run('', { folder: edited }).find('b').node).toBe(run('', { folder }).find('b').node);
    expect(run('', { folder }).columns('a')).toBe('x');
  });
});

describe('reading sibling files', () => {
  it('starts only when a script uses a name that it does not declare', () => {
    const readFiles = vi.fn(() => []);
    const { find } = run('CREATE TABLE t (a INT);', { folder: new Folder(readFiles) });
    find('t');
    expect(readFiles).not.toHaveBeenCalled();
    ['u', 'w'].forEach((name) => find(name));
    expect(readFiles).toHaveBeenCalledOnce();
  });

  it('is done once for a name, however many scripts look it up', () => {
    const touched = vi.fn(Reflect.get);
    const files = Array.from({ length: 30 }, (_, n) => new SourceFile(`${n}.sql`, 'CREATE TABLE t (a INT)'));
    const folder = new Folder(() => files.map((file) => new Proxy(file, { get: touched })));
    const first = run('', { folder }).find('t');
    expect(touched.mock.calls.some(([, key]) => key === 'text')).toBe(true);
    touched.mockClear();
    expect(run('', { folder }, 'other.sql').find('t')).toBe(first);
    expect(touched.mock.calls.some(([, key]) => key === 'text')).toBe(false);
    expect(touched.mock.calls.length).toBeLessThan(files.length);
  });
});
