import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPatch } from 'diff';
import { describe, expect, it, onTestFinished } from 'vitest';
import { series } from '../../bench/shapes.js';
import { unifiedDiff } from '../../src/report/diff/diff.js';
import { seeded } from '../support/mutate.js';

const JOBS = series(1500, (index) => `-- ${index % 7}\nSELECT a\nFROM t\nWHERE a != ${index};\n`);
const FIXED_JOBS = JOBS.replaceAll('!=', '<>').replaceAll('SELECT', 'SET x;\nSELECT');

describe('unifiedDiff', () => {
  it.each([
    ['LF', 'a.sql', 'a\nb\nc\n', 'a\nB\nc\n', false],
    ['CRLF', 'a.sql', 'a\r\nb\r\n', 'a\r\nx\r\nb\r\n', false],
    ['CR', 'a.sql', 'a\rb\r', 'a\rB\r', false],
    ['a byte-order mark', 'a.sql', 'a\nb\n', 'x\na\nb\n', true],
    ['no final newline', 'a.sql', 'a\nb', 'a\nb;\nc', false],
    ['an emptied file', 'a.sql', '-- a\n', '', false],
    ['distant changes', 'a.sql', `-- a\n${'x\n'.repeat(20)}b\n`, `${'x\n'.repeat(20)}B\n`, false],
    ['thousands of changes', 'a.sql', JOBS, FIXED_JOBS, false],
    ['thousands of new lines', 'a.sql', 'a\nb', `a\n${JOBS}b`, false],
    ['spaces and Chinese in the path', '我的 job .sql', '订单\n', '发货\n', false],
    ['quotes and controls in the path', 'a"\\\t\n\x1b订.sql', 'a\n', 'b\n', false],
  ])('is accepted by git apply, with %s', async (_, path, before, after, bom) => {
    const cwd = mkdtempSync(join(tmpdir(), 'flint-diff-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const mark = bom ? '\uFEFF' : '';
    writeFileSync(join(cwd, path), mark + before);
    const input = await unifiedDiff({ path, before, after, bom });
    execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { cwd, input });
    expect(readFileSync(join(cwd, path), 'utf8')).toBe(mark + after);
  });

  it('marks only what changed, among thousands of changes', async () => {
    const rows = (await unifiedDiff({ path: 'a.sql', before: JOBS, after: FIXED_JOBS })).split('\n').slice(2);
    expect(['-', '+'].map((mark) => rows.filter((row) => row.startsWith(mark)).length)).toEqual([1500, 3000]);
  });

  it('has the hunks of the diff library', async () => {
    const random = seeded(5);
    for (let run = 0; run < 200; run++) {
      const all = Array.from({ length: 40 }, (_, index) => `${index}`);
      const [before, after] = [0, 1].map(
        () => all.filter(() => random(12) > 0).join('\n') + '\n'.repeat(random(2)),
      );
      const hunks = (diff) =>
        diff.split('\n').slice(diff.split('\n').findIndex((row) => row.startsWith('@@')));
      if (before !== after)
        expect(hunks(await unifiedDiff({ path: 'a', before, after }))).toEqual(
          hunks(createPatch('a', before, after, '', '', { context: 3 })),
        );
    }
  });

  it('is empty where nothing changes', async () => {
    expect(await unifiedDiff({ path: 'a.sql', before: 'a', after: 'a' })).toBe('');
  });

  it('escapes control characters for a terminal', async () => {
    const change = { path: 'a.sql', before: '::x\r\n\t\x1b[2J\r\n', after: '::x\r\n' };
    expect(await unifiedDiff(change, { terminal: true })).toBe(
      '--- a/a.sql\n+++ b/a.sql\n@@ -1,2 +1,1 @@\n \\::x\n-\t<U+001B>[2J\n',
    );
  });
});
