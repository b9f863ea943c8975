import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixInPlace } from '../../src/project/fix-in-place.js';
import { Project } from '../../src/project/project.js';
import { replaceFile } from '../../src/project/files/write.js';
import { BROKEN, CLEAN, DDL, FIX_ALL, JOIN, STALE, Workspace } from './workspace.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

const FORMS = {
  'UTF-8': (sql) => Buffer.from(`-- 订单 🚚\n${sql}`),
  'UTF-8 with a mark': (sql) => Buffer.from(`\uFEFF${sql}`),
  CRLF: (sql) => Buffer.from(`-- a\n${sql}`.replaceAll('\n', '\r\n')),
  CR: (sql) => Buffer.from(`-- a\n${sql}`.replaceAll('\n', '\r')),
  'UTF-16LE': (sql) => Buffer.from(`\uFEFF-- 订单 🚚\n${sql}`, 'utf16le'),
  'UTF-16BE': (sql) => Buffer.from(`\uFEFF-- 订单\n${sql}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (sql) => Buffer.from(sql, 'utf16le'),
  GBK: (sql) => latin1(`-- \xB6\xA9\xB5\xA5\xB1\xED\n${sql}`),
  'Windows-1252': (sql) => latin1(`-- caf\xE9 \x80 \x93x\x94\n${sql}`),
};

describe.each(Object.entries(FORMS))('a file in %s', (_, stored) => {
  it('is fixed in the same form', async () => {
    const space = new Workspace({ 'a.sql': stored(STALE) });
    expect((await space.flint(['check', ...FIX_ALL])).code).toBe(0);
    expect(space.bytes('a.sql')).toEqual(stored(CLEAN));
  });

  it('is piped through in the same form', async () => {
    const { code, bytes, stderr } = await new Workspace().flint(['check', ...FIX_ALL, '-'], {
      stdin: stored(STALE),
    });
    expect([code, bytes, stderr]).toEqual([0, stored(CLEAN), expect.stringContaining('Fixed 1 finding')]);
  });

  it('has a diff that git applies', async () => {
    const space = new Workspace({ '订 单/a.sql': stored(STALE) });
    const { code, bytes } = await space.flint(['check', '--diff', '--unsafe-fixes']);
    expect([code, space.bytes('订 单/a.sql')]).toEqual([1, stored(STALE)]);
    execFileSync('git', ['apply'], { cwd: space.root, input: bytes, stdio: 'pipe' });
    expect(space.bytes('订 单/a.sql')).toEqual(stored(CLEAN));
    expect(await space.flint(['check', '--diff', '--unsafe-fixes'])).toMatchObject({ code: 0, stdout: '' });
  });
});

describe('writing', () => {
  it('keeps the mode, the owner and a symbolic link, and leaves nothing behind', async () => {
    const space = new Workspace({ 'real/a.sql': STALE });
    fs.chmodSync(space.path('real/a.sql'), 0o751);
    if (process.getuid() === 0) fs.chownSync(space.path('real/a.sql'), 1234, 4321);
    fs.symlinkSync('real/a.sql', space.path('link.sql'));
    const { mode, uid, gid } = fs.statSync(space.path('link.sql'));
    await space.flint(['check', ...FIX_ALL, 'link.sql']);
    expect(space.text('real/a.sql')).toBe(CLEAN);
    expect(fs.lstatSync(space.path('link.sql')).isSymbolicLink()).toBe(true);
    expect(fs.statSync(space.path('link.sql'))).toMatchObject({ mode, uid, gid });
    expect(fs.readdirSync(space.path('real'))).toEqual(['a.sql']);
  });

  it('fixes a file once when a link to it is checked too', async () => {
    const space = new Workspace({ 'real/a.sql': STALE });
    fs.symlinkSync('real/a.sql', space.path('link.sql'));
    expect(await space.flint(['check', ...FIX_ALL])).toMatchObject({ code: 0, stderr: '' });
    expect(space.text('link.sql')).toBe(CLEAN);
  });

  it('does not touch a file that needs no fix, or whose only fix is unsafe', async () => {
    const space = new Workspace({ 'a.sql': CLEAN, 'b.sql': STALE });
    const inodes = () => ['a.sql', 'b.sql'].map((name) => fs.statSync(space.path(name)).ino);
    const before = inodes();
    expect((await space.flint(['check', '--fix'])).code).toBe(1);
    expect(inodes()).toEqual(before);
  });

  it('leaves a read-only file alone, reports its finding and fixes the others', async () => {
    const space = new Workspace({ 'a.sql': STALE, 'b.sql': STALE });
    fs.chmodSync(space.path('a.sql'), 0o444);
    const { code, stdout, stderr } = await space.flint(['check', ...FIX_ALL, '--format', 'json']);
    expect([code, stderr]).toEqual([2, 'error: a.sql was not fixed: it is read-only\n']);
    expect(JSON.parse(stdout)).toMatchObject({
      findings: [{ file: 'a.sql' }],
      summary: { files: 2, fixed: 1 },
    });
    expect([space.text('a.sql'), space.text('b.sql')]).toEqual([STALE, CLEAN]);
  });

  it('leaves alone a file that is saved while flint runs', async () => {
    const space = new Workspace({ 'a.sql': STALE });
    const saved = `SELECT 2;\n${STALE}`;
    const progress = () => space.write({ 'a.sql': saved });
    const results = await fixInPlace(new Project({ cwd: space.root }), {
      paths: [space.path('a.sql')],
      unsafe: true,
      progress,
    });
    expect(results.flatMap(({ error }) => error ?? [])).toEqual([
      'a.sql was not fixed: it has changed since flint read it',
    ]);
    expect(space.text('a.sql')).toBe(saved);
  });

  it('checks for changes again just before it replaces the file', () => {
    const space = new Workspace({ 'a.sql': 'theirs' });
    expect(() => replaceFile(space.path('a.sql'), 'ours', Buffer.from('old'))).toThrow('has changed');
    expect([space.text('a.sql'), fs.readdirSync(space.root)]).toEqual(['theirs', ['a.sql']]);
  });

  it('writes nothing when the configuration of any file is bad', async () => {
    const space = new Workspace({ 'a.sql': STALE, 'z/b.sql': CLEAN, 'z/flint.yaml': 'rulez: {}' });
    expect((await space.flint(['check', ...FIX_ALL])).code).toBe(2);
    expect(space.text('a.sql')).toBe(STALE);
  });

  it('passes text through that it cannot fix, or that is excluded', async () => {
    const space = new Workspace({ 'flint.yaml': 'exclude: old' });
    expect(await space.flint(['check', '--fix', '-'], { stdin: BROKEN })).toMatchObject({
      code: 1,
      stdout: BROKEN,
    });
    const excluded = await space.flint(['check', ...FIX_ALL, '--stdin-filename', 'old/a.sql'], {
      stdin: STALE,
    });
    expect(excluded).toMatchObject({ code: 0, stdout: STALE });
  });
});

describe('a TTL', () => {
  it.each([
    [['--fix'], '', undefined],
    [['--fix', '--state-ttl', '36h'], '', '36h'],
    [['--fix'], 'stateTtl: 7d', '7d'],
    [['--fix', '--state-ttl', '36h'], 'stateTtl: 7d', '36h'],
    [FIX_ALL, '', '24h'],
  ])('with %j and %j is %s', async (flags, config, ttl) => {
    const space = new Workspace({ 'a.sql': DDL + JOIN, 'flint.yaml': config });
    expect((await space.flint(['check', ...flags])).code).toBe(ttl ? 0 : 1);
    expect(/STATE_TTL\('o' ?= ?'(\w+)'/.exec(space.text('a.sql'))?.[1]).toBe(ttl);
  });
});

describe.each([
  ['a sibling file', 'jobs/views.sql', ''],
  ['a schema', 'ddl/views.sql', 'schema: ddl\n'],
])('a view in %s', (_, views, config) => {
  const VIEW = `${DDL}CREATE VIEW paid AS ${JOIN}`;
  const files = {
    [views]: VIEW,
    'jobs/a.sql': 'SELECT * FROM paid;',
    'jobs/b.sql': 'SELECT total FROM paid;',
    'flint.yaml': config,
  };
  const FIX = ['check', '--fix', '--state-ttl', '36h'];

  it('has its finding reported once, whichever files are checked', async () => {
    const space = new Workspace(files);
    for (const paths of [[], ['jobs/a.sql'], ['jobs/b.sql', 'jobs/a.sql'], [views]]) {
      expect(await space.findings(paths)).toEqual([`${views}:3 unbounded-join`]);
    }
  });

  it.each(['exclude: views.sql', 'overrides: [{ files: views.sql, rules: { unbounded-join: off } }]'])(
    'falls under %s',
    async (more) => {
      const space = new Workspace({ ...files, 'flint.yaml': config + more });
      expect(await space.report()).toMatchObject({ findings: [], summary: { unknownTables: [] } });
    },
  );

  it('is not written unless it is checked', async () => {
    const space = new Workspace(files);
    await space.flint([...FIX, 'jobs/a.sql']);
    expect(space.text(views)).toBe(VIEW);
  });

  it('is checked and fixed with the settings of its dependents when it is the only requested file', async () => {
    const careful = "SET 'table.exec.state.ttl' = '1d'; SELECT * FROM paid;";
    const space = new Workspace({ ...files, 'jobs/a.sql': careful, 'jobs/b.sql': careful + BROKEN });
    expect(await space.report([views])).toMatchObject({ findings: [], summary: { files: 1 } });
    space.write(files);
    expect(await space.flint([...FIX, views])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Fixed 1 finding'),
    });
    expect(space.text(views)).toContain('STATE_TTL');
  });

  it('gets no hint where one of its users has a TTL of its own', async () => {
    const space = new Workspace({
      ...files,
      'jobs/b.sql': "SET 'table.exec.state.ttl' = '30d';\nSELECT * FROM paid;",
    });
    expect(await space.report()).toMatchObject({ findings: [{ rule: 'unbounded-join', fix: null }] });
    await space.flint(FIX);
    expect(space.text(views)).toBe(VIEW);
  });

  it('gets no safe rewrite, as jobs in other files read it', async () => {
    const view = VIEW.replace('o.id = s.order_id', 'o.id = s.order_id OR o.total = s.order_id');
    const space = new Workspace({
      ...files,
      [views]: view,
      [views.replace('views', 'last')]: 'SELECT LAST_VALUE(total) FROM paid;',
    });
    const { findings } = await space.report();
    expect(findings.filter(({ rule }) => rule === 'non-equi-join')).toMatchObject([
      {
        fix: {
          safety: 'unsafe',
          mayBreakSavepoint: true,
          description: expect.stringContaining('LAST_VALUE'),
        },
      },
    ]);
  });

  it('is fixed once, and a second run changes nothing', async () => {
    const space = new Workspace(files);
    expect(await space.flint(FIX)).toMatchObject({ code: 0, stderr: '' });
    expect(space.text(views).match(/STATE_TTL/g)).toHaveLength(1);
    expect(await space.findings()).toEqual([]);
  });
});
