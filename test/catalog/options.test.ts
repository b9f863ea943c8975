import { describe, expect, it } from 'vitest';
import { formatDuration, parseDuration } from '../../src/catalog/options/duration.js';
import { JobOption } from '../../src/catalog/options/job-options.js';
import { isValidOptionValue, type OptionType } from '../../src/catalog/options/option-types.js';
import { Target } from '../../src/catalog/version.js';
import values from './values.flink.json';

const releases = Target.unnamed.possibleReleases;
const on = (release: string) => Target.parse(release)!;

describe('values are read as each release of Flink reads them', () => {
  it.each(Object.entries(values))('%s', (sample, answers) => {
    const [type, text] = sample.split('=');
    const readable = releases.map((target) => isValidOptionValue(type as OptionType, text, target));
    expect(readable).toEqual(answers.map((answer) => answer !== 'refused'));
    if (type !== 'duration') return;
    expect(releases.map((target) => String(parseDuration(text, target) ?? 'refused'))).toEqual(answers);
  });
});

it('durations are shown in their largest whole unit', () => {
  const shown = [0, 250, 3600, 45_000, 5_400_000, 129_600_000, 172_800_000].map(formatDuration);
  expect(shown).toEqual(['0 ms', '250 ms', '3.6 s', '45 s', '90 min', '36 h', '2 d']);
});

describe('job options', () => {
  it('have a history', () => {
    const old = JobOption.named('akka.ask.timeout')!;
    expect([old.isDeprecatedIn(on('1.17')), old.isDeprecatedIn(on('1.18'))]).toEqual([false, true]);
    expect(old.successorsIn(on('2.0'))).toEqual(['pekko.ask.timeout']);
    expect(old.typeIn(on('2.0'))).toBe('duration');
    expect(JobOption.named('pekko.ask.timeout')!.predecessorIn(on('1.17'))).toBe('akka.ask.timeout');
    expect(JobOption.named('table.planner')!.removedIn).toBe('1.15');
  });

  it('are found only by their whole key', () => {
    expect(['table.exec', 'exec.state.ttl', 'table.exec.state.ttl !', ''].map(JobOption.named)).toEqual(
      Array(4).fill(undefined),
    );
  });

  it('all have a type in each release that knows them', () => {
    const untyped = JobOption.keys().filter((key) => {
      const option = JobOption.named(key)!;
      return releases.some((target) => option.isKnownTo(target) && !option.typeIn(target));
    });
    expect(untyped).toEqual([]);
  });
});
