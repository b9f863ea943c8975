import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareCalls } from './functions/compare.js';

// The number of refusals that are found, as docs/development/functions.md reports it.
describe.each([
  ['1.20', 419],
  ['2.3', 568],
])('calls that were recorded from Flink %s', (release, found) => {
  const lines = readFileSync(new URL(`functions/recorded-${release}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const results = compareCalls(
    release,
    lines.map((line) => line.split('\t') as [string, string]),
  );
  const withOutcome = (outcome: string) => results.filter((result) => result.outcome === outcome);

  it('cause no false error', () => {
    expect(results.length).toBeGreaterThan(400);
    expect(withOutcome('false error')).toEqual([]);
  });

  it('are refused like Flink refuses them', () => {
    expect(withOutcome('found').length).toBeGreaterThanOrEqual(found);
  });

  it('have the types that Flink derives', () => {
    const different = withOutcome('other type').length + withOutcome('unknown type').length;
    expect(different).toBeLessThan(0.01 * withOutcome('same type').length);
  });
});
