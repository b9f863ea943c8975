import { describe, expect, it } from 'vitest';
import { formatJobSummary } from '../../src/report/formats/job-summary.js';
import { lineHashesOf } from '../../src/report/formats/line-hash.js';
import { reportOfLint } from '../../src/report/check-report.js';
import { lint } from '../support/lint.js';
import { BROKEN, CLEAN, DDL, STALE, Workspace } from './workspace.js';

const GITHUB = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'o/r', GITHUB_SHA: 'abc' };

describe('the fingerprint for code scanning', () => {
  // The values are those that github/codeql-action gives for these texts in its own tests.
  it.each([
    ['', ['c129715d7a2bc9a3:1']],
    [
      ' a\nb\n  \t\tc\n d',
      ['271789c17abda88f:1', '54703d4cd895b18:1', '180aee12dab6264:1', 'a23a3dc5e078b07b:1'],
    ],
    [
      'a\r\nb\rc\r\nd',
      ['271789c17abda88f:1', '54703d4cd895b18:1', '180aee12dab6264:1', 'a23a3dc5e078b07b:1'],
    ],
    ['Lorem ipsum dolor sit amet.\n'.repeat(10), ['a7f2ff13bc495cf2:1', 'a7f2ff13bc495cf2:2']],
  ])("is GitHub's own: %#", (text, expected) => {
    expect(expected.map((_, index) => lineHashesOf(text)(index + 1))).toEqual(expected);
  });

  it('is in SARIF, for a file and for standard input, and stays when the line moves', async () => {
    const space = new Workspace({ 'a.sql': BROKEN, 'b.sql': `${CLEAN}\n  ${BROKEN}` });
    const hashes = async (...words) => {
      const { stdout } = await space.flint(['check', '--format=sarif', ...words], { stdin: CLEAN + BROKEN });
      return JSON.parse(stdout).runs[0].results.map(
        (each) => each.partialFingerprints.primaryLocationLineHash,
      );
    };
    const expected = lineHashesOf(BROKEN)(1);
    expect([...(await hashes()), ...(await hashes('-'))]).toEqual([expected, expected, expected]);
  });
});

describe('annotations', () => {
  it.each([
    ['a step in a subfolder', '.git/HEAD', 'app/jobs', 'app/jobs/a.sql'],
    ['a checkout in a subfolder', 'app/.git/HEAD', '.', 'jobs/a.sql'],
    ['a checkout with no history', 'README', 'app', 'app/jobs/a.sql'],
  ])('and links have the path in the repository, for %s', async (_, marker, cwd, expected) => {
    const space = new Workspace({ 'app/jobs/a.sql': BROKEN, [marker]: '' });
    const env = { ...GITHUB, GITHUB_WORKSPACE: space.root };
    const words = ['check', '--format=github', `--job-summary=${space.path('summary')}`];
    expect((await space.flint(words, { env, cwd })).stdout).toContain(`::error file=${expected},`);
    expect(space.text('summary')).toContain(`/blob/abc/${expected}#L1`);
  });

  it('of compat have it too, but only in GitHub Actions', async () => {
    const job = (value) => `${DDL}INSERT INTO totals SELECT id, ${value} FROM orders GROUP BY id;\n`;
    const space = new Workspace({
      'jobs/old.sql': job('COUNT(*)'),
      'jobs/new.sql': job('COUNT(*), MAX(id)'),
    });
    const annotations = async (env) =>
      (await space.flint(['compat', '--format=github', 'old.sql', 'new.sql'], { env, cwd: 'jobs' })).stdout;
    expect(await annotations({ GITHUB_WORKSPACE: space.root })).toContain(' file=jobs/new.sql,');
    expect(await annotations({})).toContain(' file=new.sql,');
  });
});

describe('the job summary', () => {
  it('says why, if no file could be checked', async () => {
    const space = new Workspace({});
    await space.flint(['check', '--job-summary=summary', 'missing.sql']);
    expect(space.text('summary')).toMatch(/### Not checked\n\n- .*missing\.sql/);
  });

  it('is appended, with errors first, links, and what could not be checked', async () => {
    const space = new Workspace({
      'a.sql': STALE,
      'my jobs/b(1).sql': BROKEN.repeat(12),
      summary: 'before\n',
    });
    const env = { ...GITHUB, GITHUB_WORKSPACE: space.root };
    await space.flint(['check', '--job-summary=../summary', '..', 'missing.sql'], { env, cwd: 'my jobs' });
    const summary = space.text('summary');
    expect(summary).toMatch(/^before\n\n## flint\n\n13 findings in 2 files/);
    expect(summary).toMatch(/### Not checked\n\n- .*missing\.sql/);
    expect(summary).toContain('| error | `syntax-error` | 12 |\n| warning | `unused-suppression` | 1 |');
    expect(summary.match(/(?<=https:\/\/example.com\/o\/r\/blob\/abc\/)[^)]+/g)).toEqual([
      ...Array.from({ length: 12 }, (_, index) => `my%20jobs/b%281%29.sql#L${index + 1}`),
      'a.sql#L1',
    ]);
  });

  it('never goes into a SQL file', async () => {
    const space = new Workspace({ 'a.sql': BROKEN });
    expect([(await space.flint(['check', '--job-summary', 'a.sql'])).code, space.text('a.sql')]).toEqual([
      2,
      BROKEN,
    ]);
  });

  const report = reportOfLint(lint(BROKEN));
  const summaryOf = (message, count) =>
    formatJobSummary(
      { ...report, findings: Array(count).fill({ ...report.findings[0], message, help: 'h' }) },
      { errors: [], urlOf: () => undefined },
    );

  it('shows text from a script as text', () => {
    const row = summaryOf('`a|b` <img>\n![x](y) *z* `', 1).trim().split('\n').at(-1);
    expect(row.split(' | ')[2]).toBe(
      '<code>a&#124;b</code> &#60;img&#62; &#33;&#91;x&#93;(y) &#42;z&#42; &#96; (`syntax-error`)<br>help: h |',
    );
  });

  it("stays within GitHub's limit, and counts the rest", () => {
    const summary = summaryOf('订'.repeat(1000), 500);
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
    const [, left] = /(\d+) more findings did not fit/.exec(summary);
    expect(summary.match(/<br>help/g).length + Number(left)).toBe(500);
  });
});
