import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  BaselineError,
  createBaseline,
  parseBaseline,
  serializeBaseline,
} from '../../src/lint/baseline/baseline.js';
import { reportOfLint, withBaseline } from '../../src/report/check-report.js';
import { lint } from '../support/lint.js';
import { flagging } from '../support/toy-rules.js';

const rules = [flagging('any-join', /(?:JOIN|join)[^]*?(?=\s+(?:ON|on)\b)/)];
const report = (sql, path = 'jobs\\late.sql') => reportOfLint(lint(sql, { rules, path }));
const same = (path) => path;
const written = (sql) => serializeBaseline(createBaseline(report(sql).findings, same));
const against = (baseline, sql, path?) => withBaseline(report(sql, path), parseBaseline(baseline), same);
const freshLines = (old, sql) => against(written(old), sql).findings.map(({ line }) => line);

const JOB = "INSERT INTO late SELECT o.id, 'x' FROM orders o JOIN 发货 s ON o.id = s.id;\n";

describe('a baseline', () => {
  it('survives moved lines, comments, layout, case, quoting and a new column', () => {
    const sql =
      '\n-- new\ninsert into `late`\r\nselect o.id, 2 from orders o\r\njoin /* c */\r\n  `发货` as S\r\n on o.id=s.id';
    expect(against(written(JOB), sql)).toMatchObject({ findings: [], baseline: { matched: 1, stale: 0 } });
  });

  it('survives a rule that marks more or less of an unchanged statement', () => {
    const shorter = reportOfLint(
      lint(JOB + JOB, { rules: [flagging('any-join', /JOIN/)], path: 'jobs/late.sql' }),
    );
    expect(withBaseline(shorter, parseBaseline(written(JOB)), same).findings).toMatchObject([{ line: 2 }]);
  });

  it('lets a second hazard fail, even an identical one', () => {
    expect(freshLines(JOB, JOB + JOB)).toEqual([2]);
    expect(freshLines(JOB + JOB, JOB + JOB)).toEqual([]);
  });

  it('points at the new one of two that look alike', () => {
    expect(freshLines(JOB, JOB.replace("'x'", "'y'") + JOB)).toEqual([1]);
  });

  it('does not let one hazard stand for another', () => {
    expect(freshLines(JOB, JOB.replace('late', 'early'))).toEqual([1]);
    expect(freshLines(JOB, JOB.replace('发货', 'returns'))).toEqual([1]);
    expect(against(written(JOB), JOB, 'jobs/copy.sql').findings).toHaveLength(1);
  });

  it('calls an entry stale only if its file was checked', () => {
    expect(against(written(JOB), 'SELECT 1').baseline).toEqual({ matched: 0, stale: 1 });
    expect(against(written(JOB), 'SELECT 1', 'other.sql').baseline).toEqual({ matched: 0, stale: 0 });
  });

  it('is the same file in whatever order the findings come', () => {
    const other = JOB.replace('late', 'early');
    expect(written(JOB + other)).toBe(written(other + JOB));
    expect(parseBaseline(written('')).entries).toEqual([]);
  });

  it('still matches a file written in version 1', () => {
    const sample = readFileSync(new URL('baseline-v1.json', import.meta.url), 'utf8');
    const sql = `${JOB}${JOB}CREATE VIEW v AS SELECT /*+ BROADCAST(b) */ * FROM a JOIN (SELECT 'Q', \${N} FROM c) AS b ON TRUE;`;
    expect(against(`\uFEFF${sample}`, sql)).toMatchObject({
      findings: [],
      baseline: { matched: 3, stale: 0 },
    });
    expect(JSON.parse(written(sql))).toEqual(JSON.parse(sample));
  });

  it.each([
    ['', /is empty/],
    ['{', /not valid JSON/],
    ['{\n<<<<<<< HEAD\n', /merge conflict/],
    ['null', /no `version`/],
    ['{"version": 2}', /version 2.*upgrade flint/],
    ['{"version": 1}', /no list of `findings`/],
    ['{"version": 1, "findings": [{"file": "a"}]}', /entry 1 .* `rule`/],
    [written(JOB).replace('"count": 1', '"count": -1'), /entry 1 .* `count`/],
  ])('refuses bad file %#', (text, message) => {
    expect(() => parseBaseline(text)).toThrow(BaselineError);
    expect(() => parseBaseline(text)).toThrow(message);
  });
});
