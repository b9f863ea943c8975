// Compares flint with the real factories on seeded changes to valid tables. See docs/development/connector-options.md.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseReleases } from '../client/answers.js';
import { changedTable } from './changes.js';
import { askFactories } from './factories.js';
import { CONNECTOR_NAMES } from './tables.js';
import { flintVerdict } from './verdict.js';

const { values } = parseArgs({
  options: {
    flink: { type: 'string', default: '2.2' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    record: { type: 'boolean' },
  },
});
if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.count))
  throw new Error('--seed and --count take whole numbers.');
const cases = Array.from({ length: Number(values.count) }, (_, index) =>
  changedTable(Number(values.seed), index),
);

for (const release of parseReleases(values.flink)) {
  const answers = askFactories(
    release,
    cases.map(({ role, ddl }) => [role, ddl]),
  );
  const results = cases
    .map((each, index) => ({
      ...each,
      connector: CONNECTOR_NAMES[index % CONNECTOR_NAMES.length],
      flink: answers[index][0],
      reason: answers[index][1],
    }))
    .filter(({ flink }) => flink !== 'not-asked')
    .map((each) => ({ ...each, ...flintVerdict(each, release) }));
  const agrees = ({ flink, level }) => (flink === 'accepted') === (level === 'none');
  const count = (flink: string, level: string) =>
    results.filter((each) => each.flink === flink && each.level === level).length;

  for (const { role, ddl, reason, level, messages } of results.filter((each) => !agrees(each)))
    console.log(`${role} ${ddl}\n  Flink: ${reason ?? 'accepted'}\n  flint: ${level} ${messages.join('; ')}`);
  for (const reason of new Set(
    answers.filter(([flink]) => flink === 'not-asked').map(([, reason]) => reason),
  ))
    console.log(`not asked: ${reason}`);
  for (const name of CONNECTOR_NAMES) {
    const own = results.filter(({ connector }) => connector === name);
    console.log(`${name}: ${own.filter(agrees).length} of ${own.length}`);
  }
  const agreed = results.filter(agrees).length;
  console.log(
    `Flink ${release}: ${agreed} of ${results.length} agree; ${cases.length - results.length} could not be asked`,
  );
  for (const flink of ['refused', 'accepted'])
    console.log(
      `  ${flink}: ${count(flink, 'error')} errors, ${count(flink, 'warning')} warnings, ${count(flink, 'none')} with no finding`,
    );
  if (count('accepted', 'error') > 0 || agreed < 0.98 * results.length || results.length === 0)
    process.exitCode = 1;

  if (values.record) {
    const rows = results.map(({ flink, role, ddl }) => `${flink}\t${role}\t${ddl}\n`);
    writeFileSync(new URL(`recorded-${release}.tsv`, import.meta.url), rows.join(''));
  }
}
