import { describe, expect, test } from 'vitest';
import type { Answer } from './cluster.js';
import { compareAll, type Verdict } from './compare.js';
import { generateJob, generateJobs, jobFamilies, type JobFamily } from './generate.js';
import { MAIN_SINK, MASKED_COLUMN } from './job.js';
import { faultsOf, type Outcome } from './report.js';

const ran = (...runs): Answer => ({
  status: 'ok',
  parallelism: 1,
  runs: runs.map((rows) => ({
    [MAIN_SINK]: { columns: ['id', MASKED_COLUMN], rows, unmatchedRetractions: [] },
  })),
});

/** The answers are given in the order in which they are asked for: before, after, and before again. */
async function verdictOf(...answers: Answer[]): Promise<Verdict> {
  const runner = { run: (requests) => Promise.resolve(answers.splice(0, requests.length)) };
  const [comparison] = await compareAll([{ before: 'a', after: 'b', steps: [] }], runner);
  return comparison!.verdict;
}

describe('the comparison of sinks', () => {
  const [one, two] = [
    [1, 'x'],
    [2, 'y'],
  ];
  const refused: Answer = { status: 'refused', error: 'no' };

  test.each<[Verdict, string, Answer[]]>([
    ['equal', 'rows in another order', [ran([one, two]), ran([two, one])]],
    ['equal', 'another masked value', [ran([one]), ran([[1, 'z']])]],
    [
      'different',
      'a row left behind with another masked value',
      [ran([one]), ran([one, [1, 'z']]), ran([one])],
    ],
    ['different', 'a fixed job that differs in one of its runs', [ran([one]), ran([one], [two]), ran([one])]],
    ['not reproducible', 'an original that varies', [ran([one], [two]), ran([one])]],
    [
      'not reproducible',
      'an original that varies only when repeated',
      [ran([one]), ran([two]), ran([one], [two])],
    ],
    ['refused after', 'a fixed job that Flink refuses', [ran([one]), refused]],
    ['could not be run', 'an original that Flink refuses', [refused, ran([one])]],
  ])('is "%s" for %s', async (verdict, _, answers) => {
    expect(await verdictOf(...answers)).toBe(verdict);
  });
});

describe('the proof', () => {
  const outcomes = (family: JobFamily, length: number, verdict?: Verdict, hasRows = true): Outcome[] =>
    Array.from({ length }, (_, index) => ({
      job: generateJob(family, 1, index, '2.3'),
      label: verdict ? 'safe' : 'withheld',
      fixed: verdict && 'fixed',
      comparison: verdict && { verdict, hasRows, details: [] },
    }));
  const proven = outcomes('or', 40, 'equal');

  test('passes where enough safe fixes are equal', () => {
    expect(faultsOf([...proven, ...outcomes('or', 20)], 40)).toEqual([]);
  });

  test.each<[string, Outcome[]]>([
    ['different', [...proven, ...outcomes('or', 1, 'different')]],
    ['refused after', [...proven, ...outcomes('or', 1, 'refused after')]],
    ['only 0 jobs', outcomes('or', 10)],
    ['only 0 jobs', outcomes('or', 10, 'not reproducible')],
    ['only 0 of 20 not-in jobs', [...proven, ...outcomes('not-in', 20)]],
    ['too few of the equal results have rows', outcomes('or', 10, 'equal', false)],
    ['could not be run', [...proven, ...outcomes('or', 10, 'could not be run')]],
  ])('fails with "%s"', (fault, all) => {
    expect(faultsOf(all, 0)).toEqual([expect.stringContaining(fault)]);
  });
});

test('a seed gives the same jobs each time, and another seed gives others', () => {
  const files = (seed: number) =>
    generateJobs(Object.keys(jobFamilies) as JobFamily[], seed, 10, '2.3').map((job) => job.files);
  expect(files(1)).toEqual(files(1));
  expect(files(1)).not.toEqual(files(2));
});
