import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SHAPES } from '../../bench/shapes.js';
import { builtPackage, ROOT } from '../cli/package.js';
import { DDL, JOIN, Workspace } from '../cli/workspace.js';

const { shell } = builtPackage();
const PATIENCE = 120_000;

/** Once there are workers, blocks the main thread at its next script until one has posted a result, and records that. */
const LET_WORKER_IN = `
  const fs = require('fs'), { isMainThread, parentPort } = require('worker_threads');
  if (isMainThread) {
    const open = fs.openSync, threads = require('worker_threads');
    let hasWorkers = false;
    threads.Worker = class extends threads.Worker {
      constructor(...settings) { super(...settings); hasWorkers = true; }
    };
    fs.openSync = (path, ...rest) => {
      for (let left = 600; hasWorkers && /\\.sql$/.test(path) && left > 0 && !fs.existsSync('delivered'); left--)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      return open(path, ...rest);
    };
  } else {
    const post = parentPort.postMessage;
    parentPort.postMessage = (batch) => {
      fs.writeFileSync('delivered', '');
      if (process.env.DIE) process.exit(1);
      post.call(parentPort, batch);
    };
  }`;

it(
  'prints the same bytes on several threads, also when a worker dies',
  () => {
    const jobs = Array.from({ length: 120 }, (_, index) => [`jobs/${index}.sql`, `${JOIN}SELECT * FROM v;`]);
    const space = new Workspace({
      ...Object.fromEntries(jobs),
      'flint.yaml': 'rules: { unbounded-join: error }',
      'jobs/ddl.sql': `${DDL}CREATE VIEW v AS ${JOIN}`,
      'jobs/binary.sql': Buffer.of(1, 0, 0, 2, 3),
      'spy.cjs': LET_WORKER_IN,
    });
    cpSync(join(ROOT, 'fixtures/unbounded-join'), space.path('more'), { recursive: true });
    const check = (env) => {
      const { status, stdout, stderr } = shell('rm -f delivered; flint check --var a=b', space.root, env);
      return { status, stdout, stderr };
    };
    const alone = check({ FLINT_THREADS: '1' });
    expect(alone).toMatchObject({ status: 2, stdout: expect.stringContaining('jobs/119.sql') });
    for (const DIE of ['', '1']) {
      expect(check({ FLINT_THREADS: '3', NODE_OPTIONS: `-r ${space.path('spy.cjs')}`, DIE })).toEqual(alone);
      expect(existsSync(space.path('delivered'))).toBe(true);
    }
  },
  PATIENCE,
);

it.each([
  ['flint check a.sql', 1, 'every row of `v2000`'],
  ['flint check - < a.sql', 1, 'every row of `v2000`'],
  ['flint explain a.sql', 0, 'every row, forever'],
  ['flint check --fix --unsafe-fixes a.sql && tail -1 a.sql', 0, 'STATE_TTL'],
  ['flint check --fix --unsafe-fixes - < a.sql 2> /dev/null', 0, 'STATE_TTL'],
  ['flint check --diff --unsafe-fixes a.sql 2> /dev/null', 1, '+SELECT /*+ STATE_TTL'],
])(
  'takes a chain of 2,000 views: %s',
  (command, code, output) => {
    const { status, stdout, stderr } = shell(command, new Workspace({ 'a.sql': SHAPES.views(2000) }).root);
    expect([status, stderr, stdout]).toEqual([code, '', expect.stringContaining(output)]);
  },
  PATIENCE,
);

it.each(['check', 'explain', 'check --fix --unsafe-fixes'])(
  '%s says that a file is too large for the heap, and goes on',
  (words) => {
    const huge = SHAPES.jobs(1500);
    const space = new Workspace({ 'a/huge.sql': huge, 'b/small.sql': DDL + JOIN });
    const { status, stdout, stderr } = shell(`flint ${words}`, space.root, {
      NODE_OPTIONS: '--max-old-space-size=50',
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: a\/huge\.sql needs more memory .*\n$/),
    ]);
    expect(stdout).toMatch(/b\/small\.sql|Fixed 1 finding/);
    expect(space.text('a/huge.sql')).toBe(huge);
  },
  PATIENCE,
);

it(
  'compares a chain of 2,000 views on a worker',
  () => {
    const chain = SHAPES.views(2000);
    const space = new Workspace({ 'old/a.sql': chain.replaceAll('id BIGINT', 'id INT'), 'new/a.sql': chain });
    const { stdout, stderr } = shell('flint compat --format json old new', space.root);
    expect([stderr, JSON.parse(stdout).jobs[0].verdict]).toEqual(['', 'fails']);
  },
  PATIENCE,
);

it(
  'compat says that a file is too large for the heap, and goes on',
  () => {
    const small = DDL + JOIN;
    const space = new Workspace({
      'old/a.sql': small,
      'new/a.sql': small,
      'new/b/huge.sql': SHAPES.jobs(1500),
    });
    const { status, stdout, stderr } = shell('flint compat --format json old new', space.root, {
      NODE_OPTIONS: '--max-old-space-size=50',
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: new\/b\/huge\.sql needs more memory .*\n$/),
    ]);
    expect(JSON.parse(stdout).jobs).toMatchObject([{ verdict: 'compatible' }]);
  },
  PATIENCE,
);

it('checks and fixes a huge file on a worker', () => {
  const text = `${DDL}${JOIN}${'-- a long comment\n'.repeat(60_000)}`;
  const space = new Workspace({ 'a.sql': JOIN, 'huge.sql': text, 'z.sql': JOIN });
  expect(shell('flint check --format concise', space.root).stdout.match(/^\w+\.sql/gm)).toEqual([
    'a.sql',
    'huge.sql',
    'z.sql',
  ]);
  expect(shell('flint check --fix --unsafe-fixes', space.root).stdout).toContain('Fixed 3 findings');
  expect(space.text('huge.sql').replace(/ \/\*\+ STATE_TTL.*\*\//, '')).toBe(text);
});
