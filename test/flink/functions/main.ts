// Compares flint with Flink on calls of every built-in function. See docs/development/functions.md.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Target } from '../../../src/catalog/version.js';
import { builtInFunction } from '../../../src/plan/scalar/function-table.js';
import { parseReleases } from '../client/answers.js';
import { callableNames, DDL, generateQueries } from './calls.js';
import { compareCalls, type Outcome } from './compare.js';
import { Probe } from './probe.js';

const { values: options } = parseArgs({
  options: {
    flink: { type: 'string', default: '2.3' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '20' },
    verbose: { type: 'boolean', default: false },
    record: { type: 'boolean', default: false },
  },
});

for (const release of parseReleases(options.flink)) {
  const names = callableNames().filter((name) => Target.parse(release)!.since(builtInFunction(name)!.since));
  const queries = generateQueries(names, Number(options.count), Number(options.seed));
  const probe = new Probe(release, DDL);
  const cases = await Promise.all(
    queries.map(async (query) => [query, await probe.ask(`query ${query}`)] as const),
  );
  probe.close();
  const results = compareCalls(release, cases);
  for (const { outcome, query, flink, ours } of results) {
    const isShown =
      outcome === 'false error' || (options.verbose && outcome !== 'found' && outcome !== 'same type');
    if (isShown) console.log(`${outcome}: ${query} | Flink: ${flink} | flint: ${ours}`);
  }
  const count = (...outcomes: Outcome[]) =>
    results.filter(({ outcome }) => outcomes.includes(outcome)).length;
  console.log(
    `Flink ${release}, ${names.length} functions: found ${count('found')} of ${count('found', 'missed')} refusals. ` +
      `Of ${results.length - count('found', 'missed')} accepted calls, ${count('same type')} have the same type, ` +
      `${count('unknown type')} an unknown type, ${count('other type')} another type, ` +
      `${count('refused later')} an error that Flink gives after validation, and ${count('false error')} a false error.`,
  );
  if (count('false error') > 0) process.exitCode = 1;
  if (options.record) {
    const lines = cases.map(([query, answer]) => `${query}\t${answer.startsWith('!') ? '!' : answer}\n`);
    writeFileSync(new URL(`recorded-${release}.tsv`, import.meta.url), lines.join(''));
  }
}
