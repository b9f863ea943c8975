// The counts of a run of the proof, and the conditions under which it fails.
import type { Comparison, Verdict } from './compare.js';
import type { FixedJob } from './flint.js';

export interface Outcome extends FixedJob {
  /** Undefined where `--fix` changed nothing. */
  readonly comparison: Comparison | undefined;
}

type Test = (outcome: Outcome) => boolean;

const is =
  (...verdicts: Verdict[]): Test =>
  ({ comparison }) =>
    comparison !== undefined && verdicts.includes(comparison.verdict);

const isHarmed = is('different', 'refused after');
const isEqual = is('equal');
const hasRows: Test = (outcome) => isEqual(outcome) && outcome.comparison!.hasRows;

const COLUMNS: Record<string, Test> = {
  Jobs: () => true,
  Safe: ({ label }) => label === 'safe',
  Unsafe: ({ label }) => label === 'unsafe',
  Withheld: ({ label }) => label === 'withheld',
  'No finding': ({ label }) => label === 'not reported',
  Run: ({ comparison }) => comparison !== undefined,
  Equal: isEqual,
  'With rows': hasRows,
  Different: is('different'),
  'Refused after': is('refused after'),
  'Not reproducible': is('not reproducible'),
  'Could not be run': is('could not be run'),
};

/** One row for each group that a job is in. */
function table(
  title: string,
  outcomes: readonly Outcome[],
  groupsOf: (outcome: Outcome) => readonly string[],
): string[] {
  const groups = [...new Set(outcomes.flatMap(groupsOf))].sort(
    (a, b) => Number(a === 'all') - Number(b === 'all') || a.localeCompare(b),
  );
  const rows = groups.map((group) => {
    const members = outcomes.filter((outcome) => groupsOf(outcome).includes(group));
    return [group, ...Object.values(COLUMNS).map((test) => String(members.filter(test).length))];
  });
  const header = [title, ...Object.keys(COLUMNS)];
  const widths = header.map((name, i) => Math.max(name.length, ...rows.map((row) => row[i]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!))).join(' | ')} |`;
  return [header, widths.map((width, i) => '-'.repeat(width - 1) + (i === 0 ? '-' : ':')), ...rows].map(line);
}

export function tables(outcomes: readonly Outcome[]): string {
  const traitsOf = ({ job }: Outcome): string[] => [
    ...job.traits,
    ...(job.namesRelease ? [] : ['release not named']),
    ...(/'parallelism.default' = '[2-9]'/.test(job.files.join('')) ? ['parallelism above 1'] : []),
  ];
  return [
    ...table('Family', outcomes, ({ job }) => [job.family, 'all']),
    '',
    ...table('Trait', outcomes, traitsOf),
  ].join('\n');
}

/** A minimum, so that offering no fixes does not pass. It applies to a family once that has enough jobs. */
const LEAST_SHARE_PROVEN = { all: 0.35, family: 0.15 };
const LEAST_FAMILY_SIZE = 20;
/** Equal results prove little where both are empty. */
const LEAST_SHARE_WITH_ROWS = 0.8;
const MOST_SHARE_NOT_RUN = 0.1;

export function faultsOf(outcomes: readonly Outcome[], leastEqual: number): string[] {
  const count = (test: Test, among = outcomes): number => among.filter(test).length;
  const isProven: Test = (outcome) => outcome.label === 'safe' && isEqual(outcome);
  const faults = outcomes.flatMap((outcome) => {
    const { job, label, fixed, comparison } = outcome;
    if (isHarmed(outcome)) return [`${job.name}: ${comparison!.verdict} (${job.traits.join(', ')})`];
    return label === 'safe' && fixed === undefined
      ? [`${job.name}: check calls the fix safe, but --fix does not apply it`]
      : [];
  });
  const wanted = Math.max(leastEqual, Math.ceil(outcomes.length * LEAST_SHARE_PROVEN.all));
  if (count(isProven) < wanted)
    faults.push(`only ${count(isProven)} jobs are fixed safely and equal, and ${wanted} have to be`);
  for (const family of new Set(outcomes.map(({ job }) => job.family))) {
    const members = outcomes.filter(({ job }) => job.family === family);
    if (
      members.length >= LEAST_FAMILY_SIZE &&
      count(isProven, members) < members.length * LEAST_SHARE_PROVEN.family
    )
      faults.push(
        `only ${count(isProven, members)} of ${members.length} ${family} jobs are fixed safely and equal`,
      );
  }
  if (count(hasRows) < count(isEqual) * LEAST_SHARE_WITH_ROWS)
    faults.push('too few of the equal results have rows');
  if (count(is('could not be run')) > count(COLUMNS['Run']!) * MOST_SHARE_NOT_RUN)
    faults.push('too many jobs could not be run');
  return faults;
}

/** All that is needed to repeat a comparison. */
export function evidence({ job, fixed, comparison }: Outcome): string {
  const original = job.files.join('');
  const changed = (fixed ?? '').split('\n').filter((line) => !original.split('\n').includes(line));
  const steps = job.steps.map(
    ({ table, changes }) => `${table}: ${changes.map((change) => JSON.stringify(change)).join(' ')}`,
  );
  return [
    `== ${job.name}: ${comparison?.verdict ?? 'not changed'}${job.namesRelease ? '' : ' (release not named)'}`,
    ...(job.catalog ? ['-- Not shown to flint:', job.catalog] : []),
    job.files.join('-- Next file:\n'),
    '-- Lines that --fix writes:',
    ...changed,
    '-- Steps:',
    ...steps,
    '-- Result:',
    ...(comparison?.details ?? []),
    '',
  ].join('\n');
}
