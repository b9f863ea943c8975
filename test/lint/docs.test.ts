import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseBaseline, serializeBaseline } from '../../src/lint/baseline/baseline.js';
import { examplesOf } from '../support/examples.js';
import { lint } from '../support/lint.js';

const page = readFileSync(new URL('../../docs/suppressions.md', import.meta.url), 'utf8');

describe('docs/suppressions.md', () => {
  it('shows comments that silence all there is, and are all needed', () => {
    const [{ sql }] = examplesOf(page, 'suppressions');
    expect(lint(sql)).toMatchObject({ findings: [], counts: { suppressed: 3 } });
  });

  it('shows a baseline as flint writes one', () => {
    const sample = /```json\n([^]*?)```/.exec(page)[1];
    expect(serializeBaseline(parseBaseline(sample))).toBe(sample);
  });
});
