// Shows that Flink's real SQL client takes what flint writes. See docs/development/sql-client-check.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { groupBy } from '../../../src/util/memo.js';
import { CLIENT_VERSIONS, runInClient, takesAll, type ClientRelease, type ClientResult } from './run.js';
import { fileSamples, layoutSamples, projectSamples, type Sample } from './samples.js';

const RECORDED = fileURLToPath(new URL('layouts.json', import.meta.url));
const releases = Object.keys(CLIENT_VERSIONS) as ClientRelease[];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: 'boolean' } },
});

function verdictOf(result: ClientResult): string {
  if (takesAll(result)) return 'takes';
  if (result.error === undefined) return 'skips';
  // An unquoted SET that is not split off reaches the SQL parser, which does not know that form.
  return /only single statement supported|ParseException/.test(result.error) ? 'fails' : result.error;
}

async function ask(samples: readonly Sample[]): Promise<ClientResult[][]> {
  return Promise.all(releases.map((release) => runInClient(release, samples)));
}

async function record(): Promise<void> {
  const samples = layoutSamples({}).filter(({ group }) => group === 'layouts');
  const answers = await ask(samples);
  const entries = samples.map(({ name }, index) => {
    const verdicts = new Set(answers.map((results) => verdictOf(results[index])));
    if (verdicts.size > 1) throw new Error(`The releases disagree on "${name}": ${[...verdicts].join(', ')}`);
    return [name, [...verdicts][0]];
  });
  writeFileSync(RECORDED, `${JSON.stringify(Object.fromEntries(entries), undefined, 2)}\n`);
}

/** Prints a line for each group and for each surprise, and returns the number of surprises. */
function tell(release: ClientRelease, samples: readonly Sample[], results: readonly ClientResult[]): number {
  const runs = samples.map((sample, index) => ({ ...sample, result: results[index] }));
  const wrong = runs.filter(({ expected, result }) => !expected.includes(verdictOf(result)));
  console.log(`Flink ${CLIENT_VERSIONS[release]}`);
  for (const [group, members] of groupBy(runs, (run) => run.group)) {
    const sum = (count: (result: ClientResult) => number) =>
      members.reduce((total, { result }) => total + count(result), 0);
    const replaced = (status: string) =>
      sum((result) => result.replaced.filter((each) => each.status === status).length);
    const good = members.filter((run) => !wrong.includes(run)).length;
    console.log(
      `  ${group}: ${good} of ${members.length} scripts as expected; ` +
        `${sum(({ taken }) => taken)} of ${sum(({ statements }) => statements)} statements taken, ${sum(({ jobs }) => jobs)} jobs; ` +
        `stand-ins for ${replaced('cannot-ask')} that cannot be asked, ${replaced('refused')} refused, ${replaced('syntax-error')} with a syntax error, ` +
        `${members.reduce((total, { wrongSets = 0 }) => total + wrongSets, 0)} with a wrong option value`,
    );
  }
  for (const { name, expected, result } of wrong) {
    const { taken, statements, error = 'no error' } = result;
    console.log(
      `  FAILED ${name}: expected "${expected.join('" or "')}"; the client took ${taken} of ${statements} statements, with ${error}`,
    );
  }
  return wrong.length;
}

if (values.record) {
  await record();
} else {
  const samples =
    positionals.length > 0
      ? fileSamples(positionals)
      : [...projectSamples(), ...layoutSamples(JSON.parse(readFileSync(RECORDED, 'utf8')))];
  const answers = await ask(samples);
  const failures = releases.map((release, index) => tell(release, samples, answers[index]));
  if (failures.some((count) => count > 0)) process.exitCode = 1;
}
