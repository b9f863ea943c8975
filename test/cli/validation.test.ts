import { describe, expect, it } from 'vitest';
import { coverageOf } from '../../src/lint/coverage.js';
import { lint, placesOf } from '../support/lint.js';
import { KAFKA, Workspace } from './workspace.js';

const table = (name, connector = 'kafka') =>
  `CREATE TABLE ${name} (id INT) WITH (${KAFKA.replace('kafka', connector)});\n`;
const DDL = table('a') + table('b');
const COPY = 'INSERT INTO b SELECT id FROM a;\n';

describe('a job counts as validated', () => {
  const gaps = (sql, options) => {
    const { plan, settings } = lint(sql, { levels: { 'statement-terminator': 'off' }, ...options });
    const { jobs, unvalidated } = coverageOf(plan, settings);
    return [jobs, ...unvalidated.map(({ reason }) => reason)];
  };

  it.each([
    [DDL + COPY, [1]],
    [`${DDL}EXECUTE STATEMENT SET BEGIN\n${COPY}${COPY}END;`, [2]],
    [`${DDL}CREATE VIEW v AS SELECT id FROM a;`, [0]],
    [table('a') + COPY, [1, 'no-ddl']],
    [table('a') + table('b', 'home-made') + COPY, [1, 'unknown-connector']],
    [`${DDL}INSERT INTO b SELECT my_function(id) FROM a;`, [1, 'unknown-type']],
    [`${DDL}SELECT x FROM a, LATERAL TABLE(my_split(id)) AS t(x);`, [1, 'unknown-type']],
    [`${DDL}INSERT INTO b SELECT id FROM a WHERE \${FILTER};`, [1, 'template']],
    [`${DDL}INSERT INTO b SELECT FROM;\n${COPY}`, [2, 'not-parsed']],
    [`${DDL}DELETE FROM b;`, [1, 'not-parsed']],
  ])('in %j: %j', (sql, expected) => {
    expect(gaps(sql)).toEqual(expected);
  });

  it('only on Apache Flink, and with every error rule on', () => {
    expect(gaps(DDL + COPY, { platform: 'confluent' })).toEqual([1, 'other-dialect']);
    expect(gaps(DDL + COPY, { levels: { 'unknown-column': 'off' } })).toEqual([1, 'rule-off']);
  });
});

describe('strict mode', () => {
  const files = { 'ddl.sql': DDL, 'job.sql': COPY };

  it('fails a job whose DDL is guessed, until --schema names it', async () => {
    const space = new Workspace(files);
    expect(await space.flint(['check'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Validated 0 of 1 job.'),
    });
    expect(await space.flint(['check', '--strict'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('  job.sql:1: '),
    });
    expect((await space.flint(['check', '--strict', '--schema', 'ddl.sql'])).code).toBe(0);
    expect(await space.report()).toMatchObject({
      unvalidatedJobs: [{ file: 'job.sql', line: 1, reason: 'sibling-ddl', subject: 'a' }],
      summary: { jobs: 1, jobsValidated: 0 },
    });
  });

  it.each([
    ['strict: true', 1],
    ['strict: true\noverrides: [{ files: job.sql, strict: false }]', 0],
    ['strict: maybe', 2],
  ])('is read from %j', async (config, code) => {
    expect((await new Workspace({ ...files, 'flint.yaml': config }).flint(['check'])).code).toBe(code);
  });
});

describe('a statement that Flink refuses', () => {
  const JOIN = 'SELECT a.id FROM a JOIN b ON a.id = b.id';

  it('gets no state advice, unless its error is suppressed', () => {
    expect(placesOf(lint(`${DDL}${JOIN} WHERE nope;\n${JOIN};`))).toEqual([
      '3: unknown-column',
      '4: unbounded-join',
    ]);
    expect(placesOf(lint(`${DDL}-- flint-ignore unknown-column\n${JOIN} WHERE nope;`))).toEqual([
      '4: unbounded-join',
    ]);
  });

  it('takes the advice from a view only if no other job reads it', () => {
    const script = `${DDL}CREATE VIEW v AS ${JOIN};\nSELECT nope FROM v;\n`;
    expect(placesOf(lint(script))).toEqual(['4: unknown-column']);
    expect(placesOf(lint(`${script}SELECT id FROM v;`))).toEqual(['3: unbounded-join', '4: unknown-column']);
  });

  it('is marked by explain, which shows the column types of the others', async () => {
    const space = new Workspace({ 'job.sql': `${DDL}SELECT nope FROM a;\nSELECT COUNT(*) AS n FROM a;` });
    const { stdout } = await space.flint(['explain']);
    expect(stdout).toMatch(/\(Flink refuses it\)\nerror\[unknown-column\]: .*\(line 3\)\n/);
    expect(stdout).toContain('columns: n BIGINT NOT NULL\n');
  });
});

it.each([
  ['1.16', []],
  [undefined, ['warning']],
  ['1.20', ['error']],
])('reports what only newer releases refuse, on Flink %s, as %j', (flinkVersion, expected) => {
  const { findings } = lint('CREATE TABLE t (id INT PRIMARY KEY);', { flinkVersion, rules: ['invalid-ddl'] });
  expect(findings.map(({ severity }) => severity)).toEqual(expected);
});
