import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFile } from '../../src/project/check.js';
import { Project } from '../../src/project/project.js';
import { MAX_SCRIPT_BYTES } from '../../src/project/files/read.js';
import { BROKEN, brokenFiles, CLEAN, DDL, Workspace } from '../cli/workspace.js';

describe('finding files', () => {
  const files = brokenFiles(
    'a.sql',
    'B.SQL',
    'notes.txt',
    '._a.sql',
    '.x/c.sql',
    'jobs/d.sql',
    'jobs/e.fsql',
    'jobs/deep/f.sql',
    'node_modules/g.sql',
  );

  it.each([
    ['.', '.x/c.sql B.SQL a.sql jobs/d.sql jobs/deep/f.sql'],
    ['notes.txt node_modules', 'node_modules/g.sql notes.txt'],
    ['jobs jobs/ ./jobs/d.sql', 'jobs/d.sql jobs/deep/f.sql'],
    ['*.sql', 'B.SQL a.sql'],
    ['jobs/**', 'jobs/d.sql jobs/deep/f.sql'],
    ['j*/*.{sql,fsql}', 'jobs/d.sql jobs/e.fsql'],
  ])('%s', async (paths, expected) => {
    expect(await new Workspace(files).checked(paths.split(' '))).toEqual(expected.split(' '));
  });

  it('ignores what git ignores, from whichever folder', async () => {
    const names = [
      'a.sql',
      'a.tmp.sql',
      'top.sql',
      'gen/a.sql',
      'j[1]/top.sql',
      'j[1]/gen/a.sql',
      'j[1]/keep.tmp.sql',
      'j[1]/x.tmp.sql',
      'j[1]/own.sql',
      'j[1]/k/own.sql',
      'j[1]/k/deep.sql',
      'local.sql',
    ];
    const space = new Workspace({
      ...brokenFiles(...names),
      '.gitignore': '*.tmp.sql\r\n/top.sql\r\ngen/\r\n',
      'j[1]/.gitignore': '!keep.tmp.sql\n!gen/\n/own.sql\ndeep.sql',
    });
    execFileSync('git', ['init', '-q'], { cwd: space.root });
    space.write({ '.git/info/exclude': 'local.sql' });
    for (const cwd of ['.', 'j[1]', 'j[1]/k']) {
      const listed = execFileSync('git', ['ls-files', '-o', '--exclude-standard', '*.sql'], {
        cwd: space.path(cwd),
        encoding: 'utf8',
      });
      expect(await space.checked([], { cwd })).toEqual(listed.trim().split('\n'));
    }
    expect(await space.checked(['gen', 'top.sql'])).toEqual(['gen/a.sql', 'top.sql']);
  });

  it('follows links, visits each file once and terminates on loops', async () => {
    const space = new Workspace(brokenFiles('in/z/a.sql', 'shared/b.sql', 'outside.sql'));
    const links = {
      'in/alias': 'z',
      'in/z/same.sql': 'a.sql',
      'in/up': '..',
      'in/more': '../shared',
      'shared/back': '../in',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, space.path(name));
    expect(await space.checked(['in'])).toEqual(['in/more/b.sql', 'in/z/a.sql']);
  });

  it('names each file that it cannot read, and checks the others', async () => {
    const space = new Workspace({
      'binary.sql': Buffer.of(1, 0, 0, 2, 3),
      'huge.sql': '',
      'empty.sql': '',
      'z.sql': `${BROKEN}SELECT * FROM t;`,
    });
    truncateSync(space.path('huge.sql'), MAX_SCRIPT_BYTES + 1);
    symlinkSync('loop.sql', space.path('loop.sql'));
    execFileSync('mkfifo', [space.path('pipe.sql')]);
    const { code, stdout, stderr } = await space.flint(['check', '.', 'gone.sql']);
    expect(stderr.trim().split('\n')).toEqual([
      'error: cannot read gone.sql: no such file or folder',
      'error: cannot read binary.sql: it holds binary data: a NUL byte on line 1',
      'error: cannot read huge.sql: it is larger than the limit of 16 MB',
      'error: cannot read loop.sql: its symbolic links form a loop',
    ]);
    expect([code, stdout]).toEqual([2, expect.stringContaining('1 finding in 2 files')]);
  });
});

describe('include and exclude', () => {
  const names = [
    'a.sql',
    'a.gen.sql',
    'jobs/b.SQL',
    'jobs/c.fsql',
    'jobs/old/d.sql',
    'jobs/read.me',
    'old/e.sql',
  ];

  it.each([
    ['exclude: old', 'a.gen.sql a.sql jobs/b.SQL'],
    ["exclude: [./old/, '*.gen.sql']", 'a.sql jobs/b.SQL jobs/old/d.sql'],
    ["exclude: ['jobs/**', '!jobs/old/d.sql', 'a.*']", 'jobs/old/d.sql old/e.sql'],
    ['include: jobs', 'jobs/b.SQL jobs/old/d.sql'],
    ["include: ['jobs/*.sql', '*.fsql']", 'jobs/b.SQL jobs/c.fsql'],
  ])('%s is the same for a hook and for CI', async (config, expected) => {
    const space = new Workspace({ ...brokenFiles(...names), 'flint.yaml': config });
    const staged = names.filter((name) => config.includes('include') || /\.sql$/i.test(name));
    expect(await space.checked()).toEqual(expected.split(' '));
    expect(await space.checked(staged)).toEqual(expected.split(' '));
  });

  it('passes when every requested file is skipped, and says so', async () => {
    const space = new Workspace({ 'old/a.sql': BROKEN, 'flint.yaml': 'exclude: old' });
    const { code, stderr } = await space.flint(['check', 'a.sql'], { cwd: 'old' });
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/^note: skipped a\.sql because of "include" or "exclude" .*\n$/),
    ]);
  });
});

describe('sibling files', () => {
  const QUERY = 'SELECT * FROM orders;';

  it.each([
    [{}, []],
    [{ 'flint.yaml': 'exclude: ddl.sql' }, []],
    [{ '.gitignore': 'jobs/' }, []],
    [{ '.gitignore': 'ddl.sql' }, ['orders']],
  ])('with %j leave unknown: %j', async (more, unknownTables) => {
    const space = new Workspace({ 'jobs/ddl.sql': DDL, 'jobs/a.sql': QUERY, ...more });
    expect((await space.report(['jobs/a.sql'])).summary).toMatchObject({ unknownTables });
  });

  it.each(['ddl.sql', 'unsaved.sql', 'schema/ddl.sql'])('follow the unsaved text of %s', async (name) => {
    const space = new Workspace({
      'ddl.sql': CLEAN,
      'schema/ddl.sql': CLEAN,
      'a.sql': QUERY,
      'flint.yaml': 'schema: schema',
    });
    const project = new Project({ cwd: space.root });
    const unknown = async () => (await checkFile(project, space.path('a.sql'))).value.unknownTables;
    expect(await unknown()).toEqual(['orders']);
    project.setText(space.path(name), DDL);
    expect(await unknown()).toEqual([]);
    project.setText(space.path(name), undefined);
    expect(await unknown()).toEqual(['orders']);
  });
});
