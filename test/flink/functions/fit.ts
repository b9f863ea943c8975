// Chooses the result rule that explains Flink's answers.
import { applyResultRule, RESULT_RULES } from '../../../src/plan/scalar/result-rules.js';
import { describeType, withNullability } from '../../../src/plan/scalar/types.js';
import { groupBy } from '../../../src/util/memo.js';
import type { Declared } from './declared.js';
import { type Sample } from './samples.js';

export interface Observation {
  readonly values: Sample[];
  /** Flink's type, without its NOT NULL. */
  readonly answer: string;
}

const ours = (rule: string, { values }: Observation) =>
  describeType(withNullability(applyResultRule(rule, values), undefined));

const agrees = (rule: string, each: Observation) => ours(rule, each) === each.answer;

function ruleFor(observations: Observation[], preferred: string[] = []): string | undefined {
  const fixed = observations[0]?.answer ?? 'UNKNOWN';
  // These have few samples, so a result that is always the same may still come from the first argument.
  const rules =
    /^(MULTISET|ROW|ARRAY)/.test(fixed) && fixed.startsWith(observations[0]!.values[0]?.type.name ?? '?')
      ? Object.keys(RESULT_RULES)
      : [fixed, ...Object.keys(RESULT_RULES)];
  return [...preferred, ...rules].find((rule) => observations.every((each) => agrees(rule, each)));
}

function closestRule(observations: Observation[]): { rule: string; wrong: Observation[] } {
  return [...new Set(observations.map(({ answer }) => answer)), ...Object.keys(RESULT_RULES)]
    .map((rule) => ({ rule, wrong: observations.filter((each) => !agrees(rule, each)) }))
    .reduce((best, next) => (next.wrong.length < best.wrong.length ? next : best));
}

/** One rule for the whole signature, or else one for each group of kinds of one parameter. */
export function fitResults(
  kinds: string[][],
  all: Observation[],
  { name, kind }: Declared,
  warn: (text: string) => void,
): { kinds: string[][]; result: string }[] {
  if (kind === 'operator') return [{ kinds, result: 'operator' }];
  // Flink treats an interval as a number in places, with results that no query relies on.
  const plain = all.filter(
    ({ values }) => !values.some(({ kind }) => kind === 'NULL' || kind === 'INTERVAL'),
  );
  const observations =
    plain.length > 0 ? plain : all.filter(({ values }) => values.every(({ kind }) => kind === 'INTERVAL'));
  // Where both fit, the common type of several arguments is the safer guess than the type of the first.
  const isFixed = observations.every(
    ({ answer }) => answer === observations[0]!.answer && !/^(MULTISET|INTERVAL|ROW)/.test(answer),
  );
  const whole = ruleFor(observations, kinds.length > 1 && !isFixed ? ['common'] : []);
  if (whole) return [{ kinds, result: whole }];
  // A rule may leave some results unknown, but must give no wrong one.
  const partial = Object.keys(RESULT_RULES).find(
    (each) =>
      observations.every((one) => agrees(each, one) || ours(each, one) === 'UNKNOWN') &&
      observations.some((one) => agrees(each, one)),
  );
  if (partial) return [{ kinds, result: partial }];
  const { rule, wrong } = closestRule(observations);
  for (const [index, choices] of kinds.entries()) {
    const rules = choices.map((choice) =>
      ruleFor(
        observations.filter(({ values }) => values[index]!.kind === choice),
        [rule],
      ),
    );
    if (rules.includes(undefined)) continue;
    return Array.from(
      groupBy(choices, (choice) => rules[choices.indexOf(choice)]!),
      ([result, group]) => ({
        kinds: kinds.with(index, [...group]),
        result,
      }),
    );
  }
  const examples = wrong
    .slice(0, 4)
    .map(
      (each) => `(${each.values.map(({ sql }) => sql).join()}) is ${each.answer}, not ${ours(rule, each)}`,
    );
  warn(
    `${name}: no rule fits; ${rule} misses ${wrong.length} of ${observations.length}: ${examples.join('; ')}`,
  );
  return [{ kinds, result: 'UNKNOWN' }];
}
