// The comparison has to be able to fail, so it is given answers that Flink never gave.
import { describe, expect, test } from 'vitest';
import { type Verdict, verdicts } from './compare/flink-side.js';
import { scoreScript } from './compare/score.js';
import { generate, type Suite, suites } from './generate/suites.js';

const table = "CREATE TABLE t (k INT) WITH ('connector' = 'datagen');\n";
const join = `${table}SELECT * FROM t a JOIN t b ON a.k = b.k;`;
const declared: Verdict = { lines: [1, 1], status: 'ok' };

function misses(script: string, answer: Omit<Verdict, 'lines'>) {
  return scoreScript(script, [declared, { lines: [2, 2], ...answer }], '2.3')
    .filter(({ agreed, total }) => agreed < total)
    .map(({ measure, agreed, total }) => `${measure} ${agreed}/${total}`);
}

describe('scoreScript', () => {
  test.each([
    [['regular-join hash | inner I'], []],
    [['interval-join hash | inner I'], ['joins 0/1']],
    [['regular-join single | inner I'], ['joins 0/1']],
    [['regular-join hash ttl=1000,0 | inner I'], ['joins 0/1']],
    [['regular-join hash | inner I', 'regular-join hash | inner I'], ['joins 1/2']],
    [[], ['joins 0/1']],
    [['regular-join hash | inner I', 'sink-materializer'], ['operators 0/1']],
    [['regular-join hash | left I,UA,D'], ['changelog 0/1']],
  ])('against %j misses %j', (operators, expected) => {
    expect(misses(join, { status: 'ok', job: 'streaming', operators })).toEqual(expected);
  });

  test('an error is false only where Flink accepts the statement', () => {
    const broken = `${table}SELECT FROM;`;
    expect(misses(broken, { status: 'ok' })).toEqual(['false-errors 0/1']);
    expect(misses(broken, { status: 'syntax-error' })).toEqual([]);
  });

  test('a refusal has to be found only where a rule covers its kind', () => {
    expect(misses(join, { status: 'refused', error: "Column 'k' is ambiguous" })).toEqual(['refusals 0/1']);
    expect(misses(join, { status: 'refused', error: 'Unsupported type' })).toEqual([]);
  });
});

test('a sub-plan that Flink reuses is listed for each use', () => {
  const node = (name: string, ...inputs: number[]) => ({
    name,
    description: name,
    changelog: 'I',
    inputs: inputs.map((index) => ({ node: index, distribution: 'hash' })),
  });
  const nodes = [node('TableSourceScan'), node('GroupAggregate', 0), node('Union', 1, 1), node('Sink', 2)];
  const [verdict] = verdicts('q', [{ line: 1, start: 0, end: 1, status: 'ok', nodes }]);
  expect(verdict!.operators).toEqual(['group-aggregate hash | I', 'group-aggregate hash | I']);
});

test.each(Object.keys(suites) as Suite[])('a case of %s depends on its seed and number alone', (suite) => {
  const cases = (seed: number) =>
    Array.from({ length: 20 }, (_, index) => generate(suite, seed, index, '2.3'));
  expect(cases(1)[17]).toBe(generate(suite, 1, 17, '2.3'));
  expect(new Set([...cases(1), ...cases(2)]).size).toBeGreaterThan(30);
});
