// The built package, run in child processes.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { fitsSchema } from '../project/config-schema.js';
import { builtPackage } from '../cli/package.js';
import { actionSteps, blocksOf, exampleFile } from '../cli/pages.js';
import { BROKEN, CLEAN, DDL, JOIN, STALE, Workspace } from '../cli/workspace.js';

const { home, shell } = builtPackage();

describe('the command', () => {
  it('checks files, loads YAML and diffs on demand, and finds the rule pages', () => {
    const space = new Workspace({ 'a.sql': STALE, 'flint.yaml': 'stateTtl: 1d' });
    const { status, stdout } = shell(
      'flint rules syntax-error && flint check --diff --unsafe-fixes',
      space.root,
    );
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^# syntax-error[^]*\n--- flint-ignore syntax-error\n SELECT 1;\n$/),
    ]);
  });

  it('prints all of a long report into a slow pipe, and ends quietly when it is closed', () => {
    const space = new Workspace({ 'a.sql': BROKEN.repeat(2000) });
    expect(shell('flint check | (sleep 0.5; tail -5)', space.root).stdout).toContain('2000 errors');
    const closed = shell('flint check | head -c 5; exit ${PIPESTATUS[0]}', space.root);
    expect(closed).toMatchObject({ status: 1, stdout: 'error', stderr: '' });
  });

  it('prints all of a long report into a non-blocking pipe', () => {
    const space = new Workspace({ 'a.sql': BROKEN.repeat(2000), 'touch.cjs': 'process.stdout;' });
    const { stdout } = shell('flint check | (sleep 1; cat)', space.root, { NODE_OPTIONS: '-r ./touch.cjs' });
    expect(stdout).toBe(shell('flint check', space.root).stdout);
    expect(stdout).toContain('2000 errors');
  });

  it('loads no stream, library or other command that a plain check does not need', () => {
    const spy = `const fs = require('fs'), open = fs.openSync, read = fs.readFileSync, names = new Set();
      const record = (path) => names.add(require('path').basename(String(path)));
      fs.openSync = (path, ...rest) => (record(path), open(path, ...rest));
      fs.readFileSync = (path, ...rest) => (record(path), read(path, ...rest));
      process.on('exit', () => fs.writeSync(2, [...names, ...process.moduleLoadList].join('\\n')));`;
    const space = new Workspace({ 'a.sql': DDL + JOIN, 'spy.cjs': spy });
    const loaded = shell('flint check', space.root, { NODE_OPTIONS: '-r ./spy.cjs' }).stderr.split('\n');
    expect(loaded.filter((name) => name.endsWith('.cjs'))).toEqual(['flint.cjs', 'check.cjs']);
    const holders = (code) =>
      ['check', 'main'].filter((name) =>
        fs.readFileSync(join(home, `dist/cli/${name}.cjs`), 'utf8').includes(code),
      );
    // Text that minification keeps: from the language server, the incremental parser and the two pictures.
    for (const code of ['sendDiagnostics', '.success.statement', 'flowchart', '<svg'])
      expect(holders(code)).toEqual(['main']);
    expect(loaded).not.toContain('NativeModule stream');
  });

  it("loads ANTLR's library for a decision that the prediction tables cannot make", () => {
    const space = new Workspace({ 'a.sql': 'SELECT * FROM t QUALIFY (n = 1);' });
    expect(shell('flint check', space.root)).toMatchObject({ status: 0, stderr: '' });
  });

  it('loads iconv-lite for a file in a legacy encoding', () => {
    const { stdout } = shell(
      "printf 'SELECT 1 AS \\266\\251 \\265\\245' | flint check --encoding gbk -",
      new Workspace().root,
    );
    expect(stdout).toContain('SELECT 1 AS 订 单');
  });

  it('reads pipes', () => {
    const { stdout } = shell(
      "echo 'SELEC 1' | flint check - && exit; flint check <(echo 'SELEC 1')",
      new Workspace().root,
    );
    expect(stdout.match(/\[syntax-error\]/g)).toHaveLength(2);
  });

  it.each(['writeFileSync', 'fsyncSync', 'renameSync'])(
    'leaves each file wholly old or new when killed in %s',
    (call) => {
      const kill = `const fs = require('fs'), real = fs.${call}; let calls = 0;
      fs.${call} = (...args) => (++calls === 2 ? process.kill(process.pid, 'SIGKILL') : real(...args));`;
      const space = new Workspace({ 'a.sql': STALE, 'b.sql': STALE, 'kill.cjs': kill });
      const { signal } = shell('exec flint check --fix --unsafe-fixes', space.root, {
        NODE_OPTIONS: '-r ./kill.cjs',
      });
      expect([signal, space.text('a.sql'), space.text('b.sql')]).toEqual(['SIGKILL', CLEAN, STALE]);
      const running = `.flint-${process.pid}-abc.tmp`;
      space.write({ [running]: '' });
      const drafts = () => fs.readdirSync(space.root).filter((name) => name.endsWith('.tmp'));
      expect(drafts()).toHaveLength(2);
      expect(shell('flint check --fix --unsafe-fixes', space.root).stdout).toContain('2 files');
      expect(drafts()).toEqual([running]);
    },
  );

  it('includes the licence notices of its libraries, and has no dependencies to install', () => {
    const notices = fs.readFileSync(join(home, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['antlr4ng', 'iconv-lite', 'yargs', 'yaml', 'diff'])
      expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
    expect(JSON.parse(fs.readFileSync(join(home, 'package.json'), 'utf8')).dependencies).toBeUndefined();
  });
});

describe('the launcher', () => {
  it('names the Node version that package.json requires, on an older one', () => {
    const { engines } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
    const needed = Number(engines.node.replace('>=', ''));
    const runOn = (major) => {
      const pretend = `Object.defineProperty(process.versions, 'node', { value: '${major}.1.0' });`;
      return shell('flint --version', new Workspace({ 'old.cjs': pretend }).root, {
        NODE_OPTIONS: '-r ./old.cjs',
      });
    };
    expect(runOn(needed - 1)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `error: flint needs Node ${needed} or later, but this is Node ${needed - 1}.1.0\n`,
    });
    expect(runOn(needed)).toMatchObject({ status: 0, stderr: '' });
  });

  it("is started by the package's bin, which explains a missing build", () => {
    const space = new Workspace({ 'a.sql': BROKEN, 'src/cli/bin.cjs': fs.readFileSync('src/cli/bin.cjs') });
    expect(shell(`node '${home}/src/cli/bin.cjs' check`, space.root)).toMatchObject({
      status: 1,
      stderr: '',
    });
    expect(shell('node src/cli/bin.cjs check', space.root)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: flint is not built.*\nhelp: .*\n$/),
    });
  });
});

describe('the code cache', () => {
  function warmed() {
    const space = new Workspace({ 'a.sql': BROKEN });
    const check = (cache = 'cache') => {
      const { status, stdout, stderr } = shell('flint check a.sql', space.root, {
        XDG_CACHE_HOME: cache.startsWith('/') ? cache : space.path(cache),
      });
      return { status, stdout, stderr };
    };
    const expected = check();
    expect(expected).toMatchObject({ status: 1, stderr: '' });
    const names = fs
      .readdirSync(space.path('cache'), { recursive: true })
      .map((name) => space.path(`cache/${name}`));
    const entries = names.filter((path) => fs.statSync(path).isFile());
    expect(entries).toHaveLength(1);
    return { check, expected, entries };
  }

  it.each([
    ['is taken by V8, and left alone while it is fresh', 3600, false],
    ['is written again once it is old', -3600, true],
  ])('%s', (_, secondsAhead, isWritten) => {
    const { check, expected, entries } = warmed();
    const time = Math.round(Date.now() / 1000) + secondsAhead;
    fs.utimesSync(entries[0], time, time);
    expect(check()).toEqual(expected);
    expect(fs.statSync(entries[0]).mtimeMs !== time * 1000).toBe(isWritten);
  });

  it('is accepted by each thread of a long run, and by a short run that loads a library late, which both change V8 flags', () => {
    const space = new Workspace({
      'long.sql': CLEAN.repeat(2000),
      'short.sql': 'SELECT * FROM a JOIN b ON a.id = b.id;\n',
    });
    const env = { XDG_CACHE_HOME: space.path('cache'), FLINT_THREADS: '2' };
    const check = (names) => shell(`flint check ${names}`, space.root, env);
    const short = 'short.sql --diff --unsafe-fixes';
    expect(check('. --fail-on error')).toMatchObject({ status: 0, stderr: '' });
    expect(check(short).stdout).toContain('STATE_TTL');
    const entries = shell('touch -t 203701010000 cache/*/*/*; ls cache/*/*/*', space.root).stdout.match(
      /.+/g,
    );
    const times = () => entries.map((entry) => fs.statSync(space.path(entry)).mtimeMs);
    const before = times();
    expect(entries.map((entry) => entry.replace(/.*\//, ''))).toEqual(
      expect.arrayContaining(['check-check', 'check-few-check', 'check-few-diff']),
    );
    check('.');
    check(short);
    expect(times()).toEqual(before);
  });

  it('does not affect the run when it is damaged or cannot be written', () => {
    const { check, expected, entries } = warmed();
    const damages = [
      (bytes) => bytes.map((byte, at) => (at > 400 && at < bytes.length / 3 ? byte ^ 0x55 : byte)),
      (bytes) => bytes.subarray(0, bytes.length - 1000),
      () => '',
    ];
    for (const damage of damages) {
      for (const path of entries) fs.writeFileSync(path, damage(fs.readFileSync(path)));
      expect(check()).toEqual(expected);
    }
    expect(check('a.sql/cache')).toEqual(expected);
    expect(check('/proc/flint/cache')).toEqual(expected);
  });

  it('is invalidated by a code change that keeps the file size', () => {
    const space = new Workspace();
    fs.cpSync(home, space.path('copy'), { recursive: true });
    const help = () => shell('node copy/dist/cli/flint.cjs --help', space.root).stdout;
    expect(help()).toContain('A linter');
    const main = 'copy/dist/cli/main.cjs';
    space.write({ [main]: space.text(main).replace('A linter', 'A lintel') });
    expect(help()).toContain('A lintel');
  });
});

describe('the GitHub action', () => {
  const action = parse(fs.readFileSync('action.yml', 'utf8'));
  const act = (space, inputs) =>
    actionSteps(action, inputs, home)
      .map(({ script, cwd, env }) =>
        shell(script, cwd ?? space.root, { ...env, GITHUB_STEP_SUMMARY: space.path('summary') }),
      )
      .at(-1);

  it('annotates findings, when it is set up as in the docs', () => {
    const { with: inputs } = parse(exampleFile('ci', '.github/workflows/flint.yml')).jobs.flint.steps.at(-1);
    const { status, stdout } = act(new Workspace({ 'jobs/a.sql': BROKEN, 'b.sql': BROKEN }), inputs);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error .*file=jobs\/a\.sql.*\n$/)]);
  });

  it('writes a job summary beside any format, unless it is turned off', () => {
    const { with: inputs } = parse(exampleFile('ci', '.github/workflows/code-scanning.yml')).jobs.flint
      .steps[1];
    const space = new Workspace({ 'a.sql': BROKEN, summary: '' });
    expect(act(space, { ...inputs, 'job-summary': 'no' }).stderr).toContain('must be true or false');
    expect([act(space, { ...inputs, 'job-summary': 'false' }).status, space.text('summary')]).toEqual([
      0,
      '',
    ]);
    act(space, inputs);
    expect(space.text('summary')).toContain('syntax-error');
    expect(space.text('flint.sarif')).toContain('primaryLocationLineHash');
  });

  it('passes inputs on as text', () => {
    const names = ['$(touch made) "a".sql', '--fix'];
    const space = new Workspace({ [names[0]]: BROKEN, [names[1]]: BROKEN, 'my ddl.sql': DDL });
    const inputs = {
      paths: `${names.join('\n')}\n`,
      schema: 'my ddl.sql',
      format: 'json',
      'fail-on': 'never',
    };
    const { status, stdout } = act(space, inputs);
    expect([status, JSON.parse(stdout).findings.map(({ file }) => file)]).toEqual([0, names]);
    expect(fs.existsSync(space.path('made'))).toBe(false);
    for (const { run } of action.runs.steps) expect(run).not.toContain('${{');
  });
});

describe('the examples in the docs', () => {
  const PROJECT = { 'ddl/tables.sql': DDL, 'jobs/late_orders.sql': JOIN };

  it.each(['command-line', 'configuration', 'ci'])('run on the page %s', (name) => {
    const space = new Workspace(PROJECT);
    for (const { language, file, text } of blocksOf(name)) {
      if (file) space.write({ [file]: text });
      if (file === 'flint.yaml') expect(fitsSchema(text), text).toBe(true);
      const lines =
        language === 'sh' ? text.trim().split('\n') : file === 'flint.yaml' ? ['flint check'] : [];
      for (const line of lines) {
        const { status, stderr } = shell(line, space.root);
        expect(status, `${line}\n${stderr}`).toBeOneOf([0, 1]);
      }
    }
  });

  it('make CI pass on existing findings, and fail on a new one', () => {
    const space = new Workspace(PROJECT);
    expect(shell('flint check', space.root).status).toBe(1);
    expect(
      shell(`set -e\n${blocksOf('suppressions').find(({ language }) => language === 'sh').text}`, space.root)
        .status,
    ).toBe(0);
    space.write({ 'jobs/late_orders.sql': JOIN + JOIN.replace('o.id', 'o.total') });
    expect(shell('flint check', space.root).status).toBe(1);
  });

  it('print the output shown on the library page', () => {
    const [program, output] = blocksOf('library');
    const space = new Workspace({ 'example.mjs': program.text, 'node_modules/.keep': '' });
    fs.symlinkSync(home, space.path('node_modules/flint-sql'));
    space.write({ 'example.cjs': program.text.replace(/import (.*) from (.*);/, 'const $1 = require($2);') });
    for (const name of ['example.mjs', 'example.cjs'])
      expect(shell(`node ${name}`, space.root)).toMatchObject({ stdout: output.text, stderr: '' });
  });
});
