import { describe, expect, it } from 'vitest';
import { mergeReports, reportOfFix, reportOfLint } from '../../src/report/check-report.js';
import { formatReport, FORMATS } from '../../src/report/format.js';
import { formatProblem } from '../../src/report/problem.js';
import { formatSummary } from '../../src/report/text/summary.js';
import { Workspace } from '../cli/workspace.js';
import { EXAMPLE } from '../picture/jobs.js';
import { fix, lint } from '../support/lint.js';
import { flagging, replacing, spansIn } from '../support/toy-rules.js';

const plain = { color: false };
const text = (sql, rules, options = {}) =>
  formatReport('text', reportOfLint(lint(sql, { rules, ...options })), plain);
const frame = (sql, pattern) =>
  text(sql, [flagging('toy', pattern)])
    .split('\n')
    .filter((row) => /^ *\d* \| |^\.\.\./.test(row));

describe('a code frame', () => {
  it('shows findings on one place together, with causes here and in other files', () => {
    const rules = [
      flagging('keeps-all', /JOIN b/, (_, { script, environment }) => ({
        label: 'no TTL',
        related: [
          { at: spansIn(script.source, /b\.ts/)[0], text: 'no time attribute' },
          { at: spansIn(environment.schemas[0].source, /ts TIMESTAMP/)[0], text: 'declared here' },
        ],
        notes: ['a note'],
        help: 'bound it with\n  a hint',
      })),
      { ...replacing('no-key', /JOIN b/, 'JOIN c'), severity: 'error' },
    ];
    const schemas = ['CREATE TABLE a (id INT);\nCREATE TABLE b (id INT, ts TIMESTAMP);'];
    expect(text('SELECT 1 FROM a\nJOIN b ON a.id > b.id\n\n AND b.ts IS NULL', rules, { schemas })).toBe(`\
error[no-key]: this is bad
warning[keeps-all]: this is bad
 --> job.sql:2:1
2 | JOIN b ON a.id > b.id
  | ^^^^^^ no TTL
...
4 |  AND b.ts IS NULL
  |      ---- no time attribute
 --> schema.sql:2:25
2 | CREATE TABLE b (id INT, ts TIMESTAMP);
  |                         ------------ declared here
  = no-key
    help: do better
    fix: replace it (\`--fix\`)
  = keeps-all
    note: a note
    help: bound it with
            a hint

2 findings in 1 file (1 statement): 1 error, 1 warning.
1 can be fixed with --fix.
Validated 0 of 1 job. Not validated: 1 with an unknown connector.
Run \`flint rules <name>\` to learn more about a rule, for example \`flint rules keeps-all\`.
`);
  });

  it.each([
    ['a tab', '\tSELECT\tbad', 14],
    ['wide characters', 'SELECT 订单, bad', 13],
    ['emoji', "SELECT '😀👨‍👩‍👧❤️', bad", 17],
    ['a combining accent', "SELECT 'e\u0301', bad", 12],
    ['an escape', "SELECT '\x1b', bad", 19],
  ])('puts the carets right after %s', (_, sql, cells) => {
    expect(frame(sql, /bad/)[1]).toBe(`  | ${' '.repeat(cells)}^^^`);
  });

  it('cuts a long line around the finding', () => {
    const [code, carets] = frame(`SELECT ${'a, '.repeat(3000)}bad${', a'.repeat(3000)}`, /bad/);
    expect(code).toMatch(/^1 \| ….{140}…$/);
    expect(carets.indexOf('^^^')).toBe(code.indexOf('bad'));
  });

  it('cuts the middle of a long span', () => {
    expect(frame('SELECT f(\r\n  a,\r\n  b,\r\n  c,\r\n  d\r\n) x', /f\([^]*\)/)).toEqual([
      '1 | SELECT f(',
      '  |        ^^',
      '2 |   a,',
      '  |   ^^',
      '...',
      '6 | ) x',
      '  | ^',
    ]);
  });

  it('marks the end of the text', () => {
    expect(frame('SELECT 1', /$/)).toEqual(['1 | SELECT 1', '  |         ^']);
  });

  it('wraps long help between words, and never inside a hint', () => {
    const help = `${'word '.repeat(19)}/*+ STATE_TTL('a' = '1d') */ end`;
    expect(text('SELECT bad', [flagging('toy', /bad/, () => ({ help }))])).toContain(
      "word\n          /*+ STATE_TTL('a' = '1d') */ end\n",
    );
  });

  it('differs only by escapes when coloured', () => {
    const report = reportOfLint(lint('SELECT bad', { rules: [replacing('toy', /bad/, 'good')] }));
    const coloured = formatReport('text', report, { color: true });
    expect(coloured).toContain('\x1b[1;33mwarning[toy]');
    expect(coloured.replaceAll('\x1b', '␛').replace(/␛\[[\d;]*m/g, '')).toBe(
      formatReport('text', report, plain),
    );
  });
});

describe('findings at one location', () => {
  const rule = (name, report, severity = 'warning') => ({
    ...flagging(name, /bad/, (at) => ({
      message: `message of ${name}`,
      help: `help of ${name}`,
      fix: { safety: 'unsafe', description: `fix of ${name}`, edits: [{ ...at, text: name }] },
      ...report,
    })),
    severity,
  });
  const pair = [
    rule('cause', { label: 'why', notes: ['shared', 'own', 'message of effect'] }),
    rule('effect', { label: 'what', notes: ['shared'], summarizes: ['cause'] }),
  ];
  const headlines = (rules) => text('SELECT bad', rules).match(/^\w+\[.*/gm);

  it('share one headline and one help if one summarizes the other', () => {
    expect(text('SELECT bad', pair)).toContain(`\
warning[effect, cause]: message of effect
 --> job.sql:1:8
1 | SELECT bad
  |        ^^^ what
  = note: shared
  = note: own
  = help: help of effect
  = fix: fix of effect (\`--fix --unsafe-fixes\`; old savepoints may not restore)
  = fix: fix of cause (\`--fix --unsafe-fixes\`; old savepoints may not restore)

2 findings in 1 file`);
  });

  it.each(FORMATS.filter((format) => format !== 'text'))('stay separate in %s', (format) => {
    const report = reportOfLint(lint('SELECT bad', { rules: pair }));
    expect(formatReport(format, report, { ...plain, version: '', rules: pair })).toMatch(
      /message of cause[^]*message of effect/,
    );
  });

  it('show a summarized finding on its own if the other one is suppressed', () => {
    expect(text('-- flint-ignore effect\nSELECT bad', pair)).toMatch(
      /^warning\[cause\]: message of cause[^]*help of cause/,
    );
  });

  it('keep the severity of each rule in a shared headline', () => {
    expect(headlines([rule('a', { summarizes: ['b'] }, 'info'), rule('b', {}, 'error')])).toEqual([
      'error[b] info[a]: message of a',
    ]);
  });

  it('are each named once if they summarize each other, or form a chain', () => {
    const rules = [
      rule('a', { summarizes: ['b'] }),
      rule('b', { summarizes: ['a', 'c'] }),
      rule('c', {}),
      rule('d', { summarizes: ['absent'] }),
    ];
    expect(headlines(rules)).toEqual(['warning[a, b, c]: message of a', 'warning[d]: message of d']);
  });

  it('never repeat a help or a note', () => {
    const rules = [
      rule('a', { help: 'add a key', notes: ['shared'] }),
      rule('b', { help: 'add a key, or a TTL', notes: ['shared'] }),
      rule('c', { help: 'add a key, or a TTL' }),
    ];
    expect(text('SELECT bad', rules).match(/(help|note): .*/g)).toEqual([
      'note: shared',
      'help: add a key, or a TTL',
    ]);
  });
});

describe('the end of the output', () => {
  it('gives each estimate one line, and points to `flint explain` once for the assumptions', async () => {
    const workspace = new Workspace(EXAMPLE);
    const { stdout } = await workspace.flint(['check']);
    expect(stdout.match(/= state: .* [MG]B.*\n +=/g)).toHaveLength(5);
    expect(stdout).not.toContain('assuming');
    expect(stdout.match(/flint explain/g)).toHaveLength(1);
    expect((await workspace.flint(['explain'])).stdout).toContain('assuming');
  });

  it('has no pointers if there are no findings', () => {
    expect(text('SELECT 1', undefined)).toBe('No findings in 1 file (1 statement).\nValidated 1 of 1 job.\n');
  });
});

describe('the summary', () => {
  const rules = [
    replacing('ttl', /t1/, 't2', { safety: 'unsafe', addsTtl: true }),
    replacing('risky', /r1/, 'r2', { safety: 'unsafe' }),
    replacing('sound', /p1/, 'p2'),
  ];
  // The safe fix changes a grouping key, so the job's state changes.
  const sql = "SELECT f('t1', 'r1'), COUNT(*) FROM (VALUES 'a', 'b') v (x) GROUP BY g(x, 'p1')";
  const afterFix = (options) => reportOfFix(fix(sql, { rules, ...options }));

  it('says what is left, and which flag fixes it', () => {
    expect(formatSummary(afterFix({ unsafe: false }), plain)).toBe(`\
Fixed 1 finding: 1 sound.
The fixed jobs in these files may not restore from an old savepoint:
  job.sql
2 findings left in 1 file (1 statement): 2 warnings.
1 can be fixed with --fix --state-ttl <time>, or with --fix --unsafe-fixes for a TTL of 24h or more.
1 can be fixed with --fix --unsafe-fixes, which may change results.
Validated 0 of 1 job. Not validated: 1 with a user-defined function or an unknown type.
`);
  });

  it('warns of the default TTL and of savepoints', () => {
    expect(formatSummary(afterFix({}), { color: false, dryRun: true })).toMatch(
      /^Would fix 3 findings.*\n.*default TTL of 24h.*\n.*--state-ttl.*\n.*old savepoint:\n {2}job.sql\nNo findings would be left/,
    );
    expect(formatSummary(afterFix({ stateTtl: '1h' }), plain)).not.toContain('24h');
  });

  it('says that a fix needs another file', () => {
    expect(text('SELECT 1', rules, { schemas: ['SELECT p1'] })).toMatch(
      /`--fix`; also pass schema.sql to flint[^]*1 can be fixed only if/,
    );
  });

  it('reports a statement that exceeds the limits as not checked, not as a syntax error', () => {
    const report = reportOfLint(lint(`SELECT ${'('.repeat(5000)}1${')'.repeat(5000)}`));
    expect(report).toMatchObject({ findings: [], unparsed: 0, problems: [{ kind: 'refused' }] });
  });

  it('lists everything that was hidden or not checked', () => {
    const result = lint('SELECT 1', { rules: [] });
    const notChecked = [{ node: result.script.statements[0], reason: 'it is too large' }];
    const report = {
      ...reportOfLint({ ...result, plan: { ...result.plan, notChecked } }),
      ...{ suppressed: 1, skipped: 2, unanalysed: 3, baseline: { matched: 4, stale: 5 } },
      unknownTables: [...'abcdefghijkl'],
    };
    expect(report.problems.map(formatProblem)).toEqual([
      'job.sql:1:1: this statement was not checked: it is too large',
    ]);
    expect(formatSummary(report, plain)).toBe(`\
No new findings in 1 file (1 statement).
1 finding is suppressed by comments.
4 findings are in the baseline.
5 findings in the baseline no longer occur. Use --write-baseline to update it.
Validated 0 of 2 jobs. Not validated: 1 that flint could not read, 1 for which an error rule is turned off.
No DDL was found for 12 tables (add it with --schema): a, b, c, d, e, f, g, h, i, j and 2 more.
2 vendor-specific statements were skipped.
3 template parts could not be analysed.
1 statement could not be checked.
`);
  });
});

describe('merging reports', () => {
  const reportOf = (path, level) =>
    reportOfLint(lint('SELECT p1', { path, rules, schemas: ['SELECT p1'], levels: { sound: level } }));
  const rules = [replacing('sound', /p1/, 'p2')];

  it('keeps a shared finding once, at its most severe, in any order', () => {
    const reports = [reportOf('b.sql', 'error'), reportOf('a.sql', 'info')];
    const merged = mergeReports(reports);
    expect(merged.findings.map(({ file, severity }) => `${file} ${severity}`)).toEqual([
      'a.sql info',
      'b.sql error',
      'schema.sql error',
    ]);
    expect(mergeReports(structuredClone(reports.toReversed()))).toStrictEqual(merged);
  });
});

describe('a SET that is both deprecated and ineffective', () => {
  const rules = ['deprecated-option', 'ineffective-option'];

  it.each([
    ['akka.ask.timeout', 'help: set `pekko.ask.timeout` in'],
    ['akka.watch.threshold', 'help: remove this SET'],
  ])('has one frame and one help for %s', (key, help) => {
    const sql = `SET '${key}' = '1';`;
    const output = text(sql, rules);
    expect(output).toContain(`warning[ineffective-option] info[deprecated-option]: \`${key}\` has no effect`);
    expect(output.match(/-->|\^+|help:/g)).toHaveLength(3);
    expect(output).toContain(help);
    expect(lint(sql, { rules }).findings).toHaveLength(2);
  });

  it('keeps two headlines where the findings say different things', () => {
    expect(text("SET 'pipeline.operator-chaining' = 'false'; SELECT 1;", rules).match(/-->/g)).toHaveLength(
      2,
    );
  });
});
