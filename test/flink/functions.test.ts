import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareCalls } from './functions/compare.js';

describe.each(['1.20', '2.3'])('calls that were recorded from Flink %s', (release) => {
  const lines = readFileSync(new URL(`functions/recorded-${release}.tsv`, import.meta.url), 'utf8').trim().split('\n');
  const results = compareCalls(release, lines.map((line) => line.split('\t') as [string, string]));
  const withOutcome = (outcome: string) => results.filter((result) => result.outcome === outcome);

  it('cause no false error', () => {
    expect(results.length).toBeGreaterThan(400);
    expect(withOutcome('false error')).toEqual([]);
  });

  it('are refused like Flink refuses them', () => {
    expect(withOutcome('missed').length).toBeLessThan(0.05 * withOutcome('found').length);
  });

  it('have the types that Flink derives', () => {
    const different = withOutcome('other type').length + withOutcome('unknown type').length;
    expect(different).toBeLessThan(0.01 * withOutcome('same type').length);
  });
});
