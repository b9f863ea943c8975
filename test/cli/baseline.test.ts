import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BROKEN, CLEAN, STALE, Workspace } from './workspace.js';

const WRITE = ['check', '--write-baseline', 'ci/known.json'];
const filesIn = (space) => JSON.parse(space.text('ci/known.json')).findings.map(({ file }) => file);

it('passes on old findings from any working directory, and fails on a new one', async () => {
  const space = new Workspace({ 'jobs/a.sql': BROKEN, 'flint.yaml': 'baseline: ci/known.json' });
  expect((await space.flint(WRITE)).code).toBe(0);
  expect((await space.flint(['check'])).code).toBe(0);
  expect((await space.flint(['check', 'a.sql'], { cwd: 'jobs' })).code).toBe(0);
  expect((await space.flint(['check', space.path('jobs')], { cwd: 'ci' })).code).toBe(0);
  space.write({ 'jobs/a.sql': `\n${BROKEN}${STALE}` });
  expect(await space.findings()).toEqual(['jobs/a.sql:3 unused-suppression']);
});

it('checks each file against the baseline in its own configuration', async () => {
  const config = 'baseline: known.json';
  const space = new Workspace({
    'a/x.sql': BROKEN,
    'a/flint.yaml': config,
    'b/x.sql': BROKEN,
    'b/flint.yaml': config,
    'c/x.sql': BROKEN,
  });
  for (const cwd of ['a', 'b']) await space.flint(['check', '--write-baseline', 'known.json'], { cwd });
  expect(await space.report()).toMatchObject({ findings: [{ file: 'c/x.sql' }], summary: { baselined: 2 } });
});

it('keeps the entries of files and rules that were not checked, as long as the files exist', async () => {
  const space = new Workspace({ 'a.sql': BROKEN, 'b.sql': BROKEN, 'c.sql': BROKEN });
  await space.flint(WRITE);
  await space.flint([...WRITE, '--ignore', 'syntax-error']);
  expect(filesIn(space)).toEqual(['../a.sql', '../b.sql', '../c.sql']);
  space.write({ 'a.sql': CLEAN });
  rmSync(space.path('c.sql'));
  await space.flint([...WRITE, 'a.sql']);
  expect(filesIn(space)).toEqual(['../b.sql']);
});

it('reads a baseline that was saved on Windows', async () => {
  const space = new Workspace({ 'a.sql': BROKEN });
  await space.flint(WRITE);
  space.write({
    'ci/known.json': Buffer.from(`\uFEFF${space.text('ci/known.json').replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  expect(await space.findings(['--baseline', 'ci/known.json'])).toEqual([]);
});

it('overwrites a baseline with a merge conflict, but never an unrelated file', async () => {
  const space = new Workspace({ 'a.sql': BROKEN, 'package.json': '{ "version": "1.0.0" }' });
  await space.flint(WRITE);
  space.write({ 'ci/known.json': `<<<<<<< ours\n${space.text('ci/known.json')}` });
  const read = await space.flint(['check', '--baseline', 'ci/known.json']);
  expect(read).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: ci\/known\.json: .*merge conflict/),
  });
  expect((await space.flint(WRITE)).code).toBe(0);
  expect((await space.flint(['check', '--write-baseline', 'package.json'])).code).toBe(2);
  expect(space.text('package.json')).toBe('{ "version": "1.0.0" }');
});
