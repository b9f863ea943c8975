import { describe, expect, it } from 'vitest';
import { Folder } from '../../src/catalog/siblings/folder.js';
import { insertAfter, insertBefore } from '../../src/lint/fix/edits.js';
import { fixSource } from '../../src/lint/fix/fix-source.js';
import { lintSource } from '../../src/lint/lint.js';
import { reportOfFix } from '../../src/report/check-report.js';
import { formatSummary } from '../../src/report/text/summary.js';
import { SourceFile } from '../../src/source/source-file.js';
import { lineOf } from '../../src/source/span.js';
import { listFixtures } from '../support/fixtures.js';
import { fix, lint, optionsFrom, settingsFor } from '../support/lint.js';
import { flagging } from '../support/toy-rules.js';

function labelOf({ fix, notes }) {
  if (fix) return `${fix.safety}, ${fix.description}`;
  const note = notes.find((each) => each.startsWith('no automatic fix'));
  return note ? `withheld, ${note}` : 'none';
}

const labels = (sql, options) => lint(sql, options).findings.map(labelOf);
const kafka = (name, columns) =>
  `CREATE TABLE ${name} (${columns}) WITH ('connector' = 'kafka', 'format' = 'json');\n`;
const DDL = kafka('a', 'x INT, y INT') + kafka('b', 'x INT, y INT') + kafka('log', 'x INT');
const OR_JOIN = 'SELECT a.x FROM a JOIN b ON a.x = b.x OR a.y = b.y';
const splits = { rules: ['non-equi-join'] };

// In these fixtures, a `-- fix: <label>, <words>` line stands for the next finding.
describe.each(listFixtures().filter(({ topic }) => topic === 'fix-safety'))(
  '$name',
  ({ text, header, topic }) => {
    const options = optionsFrom(header, topic);

    it('labels each fix', () => {
      const marks = [...text.matchAll(/^-- fix: (\w+)(?:, (.*))?$/gm)];
      const found = labels(text, options);
      expect(found.map((label) => label.split(',')[0])).toEqual(marks.map(([, label]) => label));
      marks.forEach(([, , words = ''], index) => expect(found[index]).toContain(words));
    });

    it('has plain --fix apply exactly the safe ones', () => {
      const kept = labels(text, options).filter((label) => !label.startsWith('safe'));
      expect(fix(text, { ...options, unsafe: false }).result.findings.map(labelOf)).toEqual(kept);
    });
  },
);

describe('other files', () => {
  const inFolder = (sql, others, options = {}) => {
    const source = new SourceFile('job.sql', sql);
    const files = [source, ...Object.entries(others).map(([path, text]) => new SourceFile(path, text))];
    const settings = settingsFor(options);
    const environment = { ...settings.environment, folder: new Folder(() => files) };
    return lintSource(source, { ...settings, environment }).findings.map(labelOf);
  };
  const job = `INSERT INTO log ${OR_JOIN};`;

  it('make a rewrite unsafe where its DDL is guessed, and not where it is named', () => {
    expect(inFolder(job, { 'ddl.sql': DDL }, splits)).toEqual([
      expect.stringMatching(/^unsafe.*another file/),
    ]);
    expect(labels(job, { ...splits, schemas: [DDL] })).toEqual([expect.stringMatching(/^safe/)]);
  });

  it('make a change of case unsafe where its DDL is guessed', () => {
    const others = { 'ddl.sql': kafka('users', 'ID INT') };
    expect(inFolder('SELECT id FROM users;', others)).toEqual([
      expect.stringMatching(/^unsafe.*another file/),
    ]);
  });

  it('leave a fix safe that does not depend on the DDL', () => {
    expect(inFolder('INSERT INTO log SELECT x FROM a WHERE x != 1;', { 'ddl.sql': DDL })).toEqual([
      'safe, write `<>`',
    ]);
  });

  it('count as readers of a view', () => {
    const view = `${DDL}CREATE VIEW v AS ${OR_JOIN};\nINSERT INTO log SELECT x FROM v;`;
    expect(inFolder(view, {}, splits)).toEqual([expect.stringMatching(/^safe/)]);
    expect(inFolder(view, { 'last.sql': 'SELECT LAST_VALUE(x) FROM v;' }, splits)).toEqual([
      expect.stringMatching(/^unsafe.*LAST_VALUE/),
    ]);
  });

  it('keep their own TTL where a job asks for a hint in a shared view', () => {
    const ddl = `${DDL}CREATE VIEW v AS SELECT a.x FROM a JOIN b ON a.x = b.x;`;
    const reader = 'INSERT INTO log SELECT x FROM v;';
    const options = { rules: ['unbounded-join'], stateTtl: '36h' };
    expect(inFolder(reader, { 'ddl.sql': ddl }, options)).toEqual([
      expect.stringMatching(/^unsafe, add a STATE_TTL/),
    ]);
    const others = { 'ddl.sql': ddl, 'long.sql': `SET 'table.exec.state.ttl' = '30d';\n${reader}` };
    expect(inFolder(reader, others, options)).toEqual([expect.stringMatching(/^withheld.*long\.sql/)]);
    expect(lint(reader, { ...options, schemas: [ddl] }).findings).toMatchObject([
      { fix: { addsTtl: false } },
    ]);
  });

  describe('and the new name of a table option', () => {
    const cached = `CREATE TABLE u (id INT) WITH ('connector' = 'jdbc', 'lookup.cache.max-rows' = '5', 'lookup.cache.ttl' = '1 h');
SELECT id FROM u;`;
    const named = { rules: ['deprecated-option'], flinkVersion: '1.20' };

    it.each([
      [{}, named, /^safe/],
      [{}, { rules: named.rules }, /^unsafe.*needs Flink 1\.16/],
      [{ 'b.sql': 'SELECT id FROM u;' }, named, /^unsafe.*OPTIONS hint/],
      [
        { 'b.sql': "SELECT id FROM u /*+ OPTIONS('lookup.cache.ttl' = '5 s') */;" },
        named,
        /^withheld.*b\.sql/,
      ],
    ])('beside %j, with %j', (others, options, expected) => {
      expect(inFolder(cached, others, options)).toEqual([expect.stringMatching(expected)]);
    });
  });

  it('include the table that a dbt model writes', () => {
    const model = "SELECT a.x FROM {{ ref('a') }} a JOIN {{ ref('b') }} b ON a.x = b.x OR a.y = b.y";
    expect(labels(model, splits)).toEqual([expect.stringMatching(/^unsafe.*cannot see the job/)]);
  });
});

describe('the check does not rely on the rule that wrote the fix', () => {
  const proposing = (pattern, fixAt) => ({
    rules: [
      flagging('toy', pattern, (at, context) => ({
        fix: { safety: 'safe', description: 'edit', ...fixAt(at, context) },
      })),
    ],
  });
  const appending = (text) => proposing(/FROM a(?=;)/, (at) => ({ edits: [insertAfter(at, text)] }));

  it.each([
    [' WHERE x > 0', /^safe/],
    [' WHERE nope > 0', /^withheld.*unknown column `nope`/],
    [' GROUP BY x', /^withheld.*append-only/],
    [' WHERE x IN (SELECT x FROM b)', /^unsafe.*unbounded-join/],
    [' WHERE', /^withheld.*breaks the syntax/],
  ])('and judges%s by rules that are turned off too', (text, expected) => {
    expect(labels(`${DDL}INSERT INTO log SELECT x FROM a;`, appending(text))).toEqual([
      expect.stringMatching(expected),
    ]);
  });

  const JOIN = 'SELECT a.x FROM a JOIN b ON a.x = b.x';
  const settingTtl = (edits, sides) =>
    proposing(/(?<=first\n)SELECT[^;]*;/, (at, { plan }) => ({
      safety: 'unsafe',
      addsTtl: true,
      edits: edits(at),
      changesTtlOf: plan.joins[0].operator.inputStates.slice(0, sides),
    }));
  const set = (at) => insertBefore(at, "SET 'table.exec.state.ttl' = '1h';\n");
  const scoped = (at) => [set(at), insertAfter(at, "\nRESET 'table.exec.state.ttl';")];

  it.each([
    ['what it names', settingTtl(scoped, 2), /^unsafe, edit$/],
    ['more than it names', settingTtl(scoped, 1), /^withheld.*also change for `b`/],
    [
      'less than it names',
      settingTtl((at) => [insertBefore(at, "SET 'a.b' = 'c';\n"), insertAfter(at, "\nRESET 'a.b';")], 2),
      /^withheld.*not apply/,
    ],
    ['a later job', settingTtl((at) => [set(at)], 2), /^withheld.*later job/],
  ])('where a TTL reaches %s', (_, options, expected) => {
    expect(labels(`${DDL}-- first\n${JOIN};\n${JOIN};`, options)).toEqual([expect.stringMatching(expected)]);
  });
});

it('judges each fix of a script on its own', () => {
  const jobs = [OR_JOIN, `${OR_JOIN} LIMIT 5`, OR_JOIN].join(';\n');
  const { findings } = lint(DDL + jobs, splits);
  expect(findings.map(({ at, fix }) => [lineOf(at), fix?.safety])).toEqual([
    [4, 'safe'],
    [5, 'unsafe'],
    [6, 'safe'],
  ]);
});

it('checks and applies more fixes in one statement than it tries one by one', () => {
  const sql = `${DDL}SELECT x FROM a WHERE ${Array.from({ length: 60 }, (_, i) => `x != ${i}`).join(' AND ')};`;
  expect(new Set(labels(sql, {}))).toEqual(new Set(['safe, write `<>`']));
  expect(fix(sql, { unsafe: false }).text).toBe(sql.replaceAll('!=', '<>'));
});

describe('savepoints', () => {
  const mayBreak = (sql, options) =>
    lint(DDL + sql, options).findings.map(({ fix }) => fix?.savepointFiles.length > 0);
  const join = 'INSERT INTO log SELECT a.x FROM a JOIN b ON a.x = b.x;';

  it.each([
    ['1.20', true],
    [undefined, true],
    ['2.2', false],
    ['2.3', false],
  ])('and a new TTL, on Flink %s', (flinkVersion, expected) => {
    expect(mayBreak(join, { flinkVersion })).toEqual([expected]);
  });

  it('may break with a rewrite, and not with another spelling or a longer TTL', () => {
    expect(mayBreak(`${OR_JOIN};`, splits)).toEqual([true]);
    expect(mayBreak('SELECT x FROM a WHERE x != 1;', {})).toEqual([false]);
    expect(mayBreak(`SET 'table.exec.state.ttl' = '3600';\n${join}`, { flinkVersion: '1.20' })).toEqual([
      false,
    ]);
  });

  it('may break where a misspelt option starts to work', () => {
    const sql = `SET 'table.optimizer.distinct-agg.split.enable' = 'true';\nSELECT COUNT(DISTINCT x) FROM a;`;
    expect(mayBreak(sql, { rules: ['invalid-option'] })).toEqual([true]);
  });

  it('are named by file after --fix', () => {
    const settings = settingsFor({ flinkVersion: '1.20', stateTtl: '36h' });
    const report = reportOfFix(
      fixSource(new SourceFile('jobs/paid.sql', DDL + join), settings, { unsafe: false }),
    );
    expect(formatSummary(report, { color: false })).toContain('old savepoint:\n  jobs/paid.sql\n');
  });
});
