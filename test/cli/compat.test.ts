import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectSample } from '../report/samples.js';
import { KAFKA, Workspace } from './workspace.js';

const TABLES = `CREATE TABLE orders (id BIGINT, buyer BIGINT, total INT) WITH (${KAFKA});
CREATE TABLE totals (buyer BIGINT, total INT) WITH ('connector' = 'blackhole');
`;
const INSERT = 'INSERT INTO totals\nSELECT buyer, SUM(total)\nFROM orders\nGROUP BY buyer;\n';
const JOB = TABLES + INSERT;
const MAX = JOB.replace('SUM', 'MAX');
const MINI_BATCH = "SET 'table.exec.mini-batch.enabled' = 'true';\n";
const TTL = "SET 'table.exec.state.ttl' = '1d';\n";

async function compare(before: string, after: string, ...flags: string[]) {
  const workspace = new Workspace({ 'old/job.sql': before, 'new/job.sql': after });
  const { code, stdout } = await workspace.flint(['compat', 'old', 'new', '--format', 'json', ...flags]);
  const report = JSON.parse(stdout);
  return { code, report, ...report.jobs[0] };
}

const editedText = (text: string, { line, column, endColumn }) =>
  text.split('\n')[line - 1].slice(column - 1, endColumn - 1);

describe('verdicts', () => {
  test.each([
    ['compatible', 0, JOB.replace('SUM(total)', 'SUM(total) AS spent'), null],
    ['meaning-changed', 1, MAX, 'MAX'],
    ['fails', 1, JOB.replace('buyer BIGINT, total INT) WITH', 'buyer INT, total INT) WITH'), 'INT'],
    ['state-lost', 1, MINI_BATCH + JOB, "'table.exec.mini-batch.enabled' = 'true'"],
    ['unknown', 0, JOB.replace('FROM orders', 'FROM elsewhere'), 'elsewhere'],
  ])('%s', async (verdict, code, after, edit) => {
    const job = await compare(JOB, after);
    expect(job).toMatchObject({ code, verdict, file: 'new/job.sql', report: { version: 1 } });
    expect(job.edit && editedText(after, job.edit)).toBe(edit);
  });

  test('a new column of an upsert table under ORDER BY fails, although the query does not use it', async () => {
    const job = (
      more,
    ) => `${TABLES}CREATE TABLE u (id BIGINT, total INT${more}, PRIMARY KEY (id) NOT ENFORCED)
WITH ('connector' = 'upsert-kafka', 'key.format' = 'json', 'value.format' = 'json');
INSERT INTO totals SELECT id, total FROM u ORDER BY total LIMIT 3;`;
    expect((await compare(job(''), job(', note STRING'))).verdict).toBe('fails');
  });

  test('lost offsets are named', async () => {
    const before =
      TABLES +
      'INSERT INTO totals SELECT buyer, SUM(total) FROM (SELECT buyer, total, id FROM orders) WHERE true GROUP BY buyer HAVING MAX(id) > 0;';
    const { verdict, reasons } = await compare(before, before.replace('WHERE true', 'WHERE id > 5'));
    expect(verdict).toBe('state-lost');
    expect(reasons[0].message).toBe('no operator takes the offsets of the source `orders`');
  });

  test('an unchanged job is compatible, whatever flint does not know about it', async () => {
    const job = 'INSERT INTO a SELECT f(x), ${y} FROM b JOIN c USING (x);\nINSERT INTO d SELEC 1;\n';
    const { report } = await compare(
      job,
      `SET 'pipeline.name' = 'n';\n${job.replace(' FROM', ' -- why\nFROM')}`,
    );
    expect(report.jobs.map(({ verdict }) => verdict)).toEqual(['compatible', 'compatible']);
  });

  test.each([
    ['a syntax error', JOB.replace('SELECT', 'SELEC'), 'refuses'],
    ['an unknown column', JOB.replace('SUM(total)', 'SUM(totl)'), 'refuses'],
    ["a user's function", JOB.replace('SUM(total)', 'SUM(rounded(total))'), 'type'],
    ['another connector', JOB.replace("'blackhole'", "'acme'"), 'connector'],
    [
      'a planner option',
      `SET 'table.exec.legacy-cast-behaviour' = 'ENABLED';\n${JOB}`,
      'legacy-cast-behaviour',
    ],
    [
      'a compiled plan',
      JOB.replace('INSERT', "COMPILE AND EXECUTE PLAN 'p.json' FOR INSERT"),
      'compiled plan',
    ],
  ])('%s is unknown', async (_, after, missing) => {
    const { verdict, reasons } = await compare(JOB, after);
    expect(verdict).toBe('unknown');
    expect(reasons[0].message).toContain(missing);
  });

  test('a function or a connector that stays as it is does not prevent a verdict', async () => {
    const before = JOB.replace("'blackhole'", "'acme'").replace(
      'GROUP',
      'WHERE is_valid(id) AND total > 1 GROUP',
    );
    expect((await compare(before, before.replace('> 1', '> 2'))).verdict).toBe('compatible');
    expect((await compare(before, before.replace('SUM', 'MAX'))).verdict).toBe('meaning-changed');
    expect(
      (await compare(before, before.replace('BY buyer', 'BY buyer HAVING SUM(total) > 1'))).verdict,
    ).toBe('unknown');
  });

  test.each([
    [[], '', 'unknown'],
    [['--flink-version', '1.20'], '', 'fails'],
    [['--flink-version', '2.1'], '', 'unknown'],
    [['--flink-version', '2.1'], 'hashmap', 'fails'],
    [['--flink-version', '2.1'], 'rocksdb', 'compatible'],
    [['--flink-version', '2.2'], '', 'compatible'],
  ])('a new TTL with %j %s is %s', async (flags, backend, verdict) => {
    const job = (backend && `SET 'state.backend.type' = '${backend}';\n`) + JOB;
    expect((await compare(job, TTL + job, ...flags)).verdict).toBe(verdict);
  });
});

test('jobs are matched by sink, then by file', async () => {
  const other = (name: string) => JOB.replaceAll('totals', name);
  const workspace = new Workspace({
    'old/a.sql': JOB,
    'new/moved.sql': MAX,
    'old/b.sql': other('first'),
    'new/b.sql': other('renamed'),
    'old/gone.sql': other('gone'),
    'new/fresh.sql': other('fresh'),
  });
  const { jobs, added, removed } = JSON.parse(
    (await workspace.flint(['compat', 'old', 'new', '--format', 'json'])).stdout,
  );
  expect(jobs.map(({ file, verdict }) => `${file} ${verdict}`)).toEqual([
    'new/b.sql compatible',
    'new/moved.sql meaning-changed',
  ]);
  expect([added, removed]).toEqual([
    [{ file: 'new/fresh.sql', line: 3, sinks: ['fresh'] }],
    [{ file: 'old/gone.sql', line: 3, sinks: ['gone'] }],
  ]);
});

test('a comment accepts a break, but only the one that it was added with', async () => {
  const accepting = (job: string, why: string) => job.replace('INSERT', `-- flint-accept: ${why}\nINSERT`);
  expect(await compare(JOB, accepting(MAX, 'replay'))).toMatchObject({
    code: 0,
    verdict: 'meaning-changed',
    accepted: true,
  });
  expect(await compare(accepting(JOB, 'replay'), accepting(MAX, 'replay'))).toMatchObject({
    code: 1,
    accepted: false,
  });
  expect(await compare(JOB, `-- flint-accept: not on the job\n${MAX}`)).toMatchObject({
    code: 1,
    accepted: false,
  });
  expect(
    await new Workspace({ 'job.sql': accepting(JOB, 'replay') }).findings(['--select', 'unused-suppression']),
  ).toEqual([]);
});

describe('formats', () => {
  const print = (format: string) =>
    new Workspace({ 'old/totals.sql': JOB, 'new/totals.sql': MAX }).flint([
      'compat',
      'old',
      'new',
      '--format',
      format,
    ]);

  test.each(['text', 'json'])('the manual shows what %s prints', async (format) => {
    expectSample('docs/savepoints.md', format, (await print(format)).stdout);
  });

  test.each([
    ['concise', 'new/totals.sql:4:15: error[meaning-changed]: the job for `totals`'],
    ['github', '::error file=new/totals.sql,line=4,'],
    ['gitlab', '"check_name": "meaning-changed"'],
    ['sarif', '"ruleId": "meaning-changed"'],
    ['junit', 'failures="1"'],
  ])('%s', async (format, text) => {
    expect(await print(format)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(text),
      stderr: 'Compared 1 job: 1 meaning-changed.\n',
    });
  });
});

describe('--base', () => {
  function repository(files: Record<string, string>) {
    const workspace = new Workspace(files);
    const git = (...words: string[]) =>
      execFileSync(
        'git',
        ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...words],
        { cwd: workspace.root, encoding: 'utf8' },
      );
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'first');
    return { workspace, git };
  }

  test('a changed view counts for the job that uses it, and git is left as it is', async () => {
    const view = 'CREATE VIEW spent AS SELECT buyer, SUM(total) AS total FROM orders GROUP BY buyer;\n';
    const { workspace, git } = repository({
      'ddl/all.sql': TABLES + view,
      'jobs/a.sql': 'INSERT INTO totals SELECT * FROM spent;\n',
      'jobs/b.sql': INSERT,
    });
    workspace.write({ 'ddl/all.sql': TABLES + view.replace('SUM', 'MAX') });
    const { code, stdout } = await workspace.flint(['compat', '--base', 'HEAD', '--format', 'json'], {
      cwd: 'jobs',
    });
    expect(code).toBe(1);
    expect(JSON.parse(stdout).jobs).toMatchObject([
      { file: 'a.sql', verdict: 'meaning-changed', edit: { file: '../ddl/all.sql', line: 3 } },
      { file: 'b.sql', verdict: 'compatible' },
    ]);
    expect(git('status', '--short')).toBe(' M ddl/all.sql\n');
  });

  test('a renamed file is compared with its old version, even if only the new path is given', async () => {
    const { workspace } = repository({ 'old/a.sql': JOB, 'old/other.sql': 'SELECT 1;\n' });
    rmSync(workspace.path('old'), { recursive: true });
    workspace.write({ 'jobs/b.sql': JOB.replace('SUM', 'MAX') });
    const { code, stdout } = await workspace.flint(['compat', '--base', 'HEAD', 'jobs/b.sql']);
    expect([code, stdout]).toEqual([1, expect.stringContaining('Compared 1 job: 1 meaning-changed.\n')]);
  });

  test('a new job is not compared with a job that is still in another file', async () => {
    const { workspace } = repository({ 'a.sql': JOB });
    workspace.write({ 'b.sql': JOB.replace('SUM', 'MAX') });
    const { code, stdout } = await workspace.flint(['compat', '--base', 'HEAD', 'b.sql']);
    expect([code, stdout]).toEqual([0, 'Compared 0 jobs. 1 job is new (b.sql:3).\n']);
  });

  test('the path of a deleted file may be given, but not one that never existed', async () => {
    const { workspace } = repository({ 'a.sql': JOB });
    rmSync(workspace.path('a.sql'));
    expect(await workspace.flint(['compat', '--base', 'HEAD', 'a.sql'])).toMatchObject({
      code: 0,
      stdout: 'Compared 0 jobs. 1 job was removed (a.sql:3).\n',
      stderr: '',
    });
    expect((await workspace.flint(['compat', '--base', 'HEAD', 'typo.sql'])).code).toBe(2);
  });

  test('JUnit has no passed test for a job that a view breaks', async () => {
    const view = 'CREATE VIEW spent AS SELECT buyer, SUM(total) AS total FROM orders GROUP BY buyer;\n';
    const { workspace } = repository({
      'ddl.sql': TABLES + view,
      'a.sql': 'INSERT INTO totals SELECT * FROM spent;\n',
    });
    workspace.write({ 'ddl.sql': TABLES + view.replace('SUM', 'MAX') });
    const { stdout } = await workspace.flint(['compat', '--base', 'HEAD', '--format', 'junit']);
    expect(stdout).toContain('<testsuites name="flint" tests="1" failures="1"');
  });

  test('each version has its own configuration', async () => {
    const { workspace } = repository({ 'flint.yaml': "flinkVersion: '1.20'\n", 'job.sql': JOB });
    const output = async () => (await workspace.flint(['compat', '--base', 'HEAD'])).stdout;
    workspace.write({ 'flint.yaml': "flinkVersion: '1.20'\noptions:\n  table.exec.state.ttl: 1d\n" });
    expect(await output()).toContain('1 fails');
    workspace.write({ 'flint.yaml': "flinkVersion: '2.2'\n" });
    expect(await output()).toContain('whether Flink 2.2 plans the job like Flink 1.20');
  });

  test('a bad revision, and a folder outside git, get one line', async () => {
    const { workspace } = repository({ 'job.sql': JOB });
    const failure = (text: string) => ({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^error: .*${text}.*\n$`)),
    });
    expect(await workspace.flint(['compat', '--base', 'nope'])).toMatchObject(
      failure('"nope" is not a revision'),
    );
    rmSync(workspace.path('.git'), { recursive: true });
    expect(await workspace.flint(['compat', '--base', 'HEAD'])).toMatchObject(
      failure('needs a git repository'),
    );
  });
});

test.each([
  [[], 'expected the old and the new'],
  [['a/job.sql', 'b'], 'two files or two folders'],
  [['a', 'c'], 'cannot read c'],
  [['-', 'a'], 'standard input'],
  [['a/Job.java', 'b/Job.java'], 'only SQL files'],
])('the paths %j are refused', async (paths, message) => {
  const { code, stderr } = await new Workspace({ 'a/job.sql': JOB, 'b/job.sql': JOB }).flint([
    'compat',
    ...paths,
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
