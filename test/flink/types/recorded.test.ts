import { describe, expect, it } from 'vitest';
import { flintAnswers, outcomeOf, RECORDED_RELEASES, recordedAnswers } from './compare.js';

describe.each(RECORDED_RELEASES)("Flink %s's recorded types", (release) => {
  it('agree with flint, except for the known misses', () => {
    const recorded = recordedAnswers(release);
    const ours = flintAnswers(
      recorded.map(({ query }) => query),
      release,
    );
    const differences = recorded.flatMap(({ query, answer }, i) =>
      answer === ours[i] ? [] : [`${outcomeOf(answer, ours[i]!)}: ${query}`],
    );
    expect(recorded.length).toBeGreaterThan(2000);
    expect(differences.filter((line) => line.startsWith('false error'))).toEqual([]);
    expect(differences).toMatchSnapshot();
  });
});
