import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { buildLibrary } from '../../scripts/build.js';
import { ROOT } from '../cli/package.js';
import { actionSteps } from '../cli/pages.js';
import { BROKEN } from '../cli/workspace.js';
import { java } from '../embedded/support.js';
import { VERSION } from './artifacts.js';
import { Machine } from './machine.js';

const PROJECT = {
  'app/package.json': '{ "private": true, "type": "module" }',
  'app/a.sql': BROKEN,
  'app/A.java': java('env.executeSql("SELEC 1");'),
};

async function expectWorking(machine, flint) {
  const { status, output } = await machine.run(`${flint} check a.sql`, 'app');
  expect([status, output]).toEqual([1, expect.stringContaining('syntax-error')]);
  expect((await machine.run(`${flint} check A.java`, 'app')).output).toContain('syntax-error');
  expect(await machine.succeeds(`${flint} rules syntax-error`, 'app')).toContain('# syntax-error');
}

it('installs from a tarball, with its library, types and JSON schema', async () => {
  const program = `import { check, type Report } from 'flint-sql';
    const report: Report = check('SELEC 1', { flinkVersion: '2.2' });
    // @ts-expect-error A release is text.
    () => check('', { flinkVersion: 2.2 });
    console.log(report.findings[0]?.rule);`;
  const machine = new Machine({ ...PROJECT, 'app/use.ts': program, 'app/use-cjs.cts': program });
  const packed = await machine.succeeds('npm pack', 'flint');
  expect(packed).toMatch(/^flint-sql-[\d.]+\.tgz\n$/);
  const tarball = machine.path(`flint/${packed.trim()}`);
  await machine.succeeds(`npm install '${tarball}'; npm install -g '${tarball}'; rm -r ../flint`, 'app');
  await expectWorking(machine, 'node_modules/.bin/flint');
  await expectWorking(machine, 'flint');
  expect(await machine.succeeds('flint --version')).toBe(`${VERSION}\n`);
  expect(
    await machine.succeeds('ls node_modules; test -f node_modules/flint-sql/flint.schema.json', 'app'),
  ).toBe('flint-sql\n');
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  // With node16, TypeScript refuses to require an ES module or its types.
  const script = `'${tsc}' --strict --module node16 use.ts use-cjs.cts; node use.js; node use-cjs.cjs`;
  expect(await machine.succeeds(script, 'app')).toBe('syntax-error\n'.repeat(2));
});

it('installs from a git URL into a project, and runs as lint-staged would run it', async () => {
  const machine = new Machine(PROJECT);
  await machine.succeeds(`npm install --save-dev 'git+${machine.url}#${machine.commit}'`, 'app');
  await expectWorking(machine, 'node_modules/.bin/flint');
  const [command] = Object.values(JSON.parse(machine.recipe('.lintstagedrc.json')));
  expect((await machine.run(`node_modules/.bin/${command} "$PWD/a.sql"`, 'app')).status).toBe(1);
});

it('installs from a git URL with -g', async () => {
  const machine = new Machine(PROJECT);
  await machine.succeeds(`npm install -g 'git+${machine.url}'`);
  await expectWorking(machine, 'flint');
});

it('says what to do if npm did not build it', async () => {
  const machine = new Machine(PROJECT);
  await machine.succeeds(`npm install --ignore-scripts 'git+${machine.url}'`, 'app');
  const { status, output } = await machine.run('node_modules/.bin/flint check', 'app');
  expect([status, output]).toEqual([2, expect.stringContaining('flint is not built')]);
});

it.runIf(process.platform === 'linux')('names the version that it needs on real old Nodes', async () => {
  const machine = new Machine(PROJECT);
  const nodes = [12, 18].map((major) => `node${major}@npm:node-linux-${process.arch}@${major}`);
  await machine.succeeds(`npm install --no-bin-links --ignore-scripts ${nodes.join(' ')}`, 'app');
  for (const major of [12, 18]) {
    for (const script of ['src/cli/bin.cjs', 'scripts/prepare.js']) {
      expect(
        await machine.run(`node_modules/node${major}/bin/node '${join(ROOT, script)}'`, 'app'),
      ).toMatchObject({
        status: 2,
        output: expect.stringMatching(
          `^error: flint needs Node 20 or later, but this is Node ${major}\\..*\n$`,
        ),
      });
    }
  }
  await buildLibrary(machine.path('app/library'));
  const call = `require('./library/index.cjs').check('SELECT 1')`;
  expect((await machine.run(`node_modules/node18/bin/node -e "${call}"`, 'app')).output).toContain(
    '\nError: flint needs Node 20 or later',
  );
});

it('runs the recipe for GitLab CI', async () => {
  const machine = new Machine(PROJECT);
  const { script, artifacts } = parse(machine.recipe('.gitlab-ci.yml')).flint;
  const { status, output } = await machine.run(script.join('\n'), 'app');
  expect([status, output]).toEqual([1, expect.stringContaining('1 finding')]);
  expect(JSON.parse(machine.text(`app/${artifacts.reports.codequality}`))).toMatchObject([
    { check_name: 'syntax-error' },
  ]);
});

it('runs the GitHub action from a bare checkout', async () => {
  const machine = new Machine(PROJECT);
  const action = parse(readFileSync(machine.path('flint/action.yml'), 'utf8'));
  const [build, check] = actionSteps(action, {}, machine.path('flint'));
  await machine.succeeds(build.script, 'flint', build.env);
  const { status, stdout } = await machine.run(check.script, 'app', check.env);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error /)]);
});
