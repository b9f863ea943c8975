import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { parseReleases } from './client/answers.js';
import { cacheFolder, type Flink, withFlink } from './client/flink.js';
import { compareCorruptions } from './compare/corrupt.js';
import { recordFixtures, verifyFixtures } from './compare/fixtures.js';
import { compareFolder } from './compare/folder.js';
import { compareGenerated } from './compare/generated.js';
import { comparePlannerTests } from './compare/planner-tests.js';
import { checkHarness } from './compare/self-check.js';
import { shrink } from './compare/shrink.js';
import type { Tally } from './compare/tally.js';
import { generate, type Suite, suites } from './generate/suites.js';
import { compareMistakes } from './mistakes/compare.js';

const usage = `Compares flint with the real Flink planner.

Usage: npm run test:flink -- [command] [options]

  (none)              check the harness, then verify
  verify [paths]      ask Flink about the fixtures, and fail where a record differs
  record [paths]      write Flink's answers beside the fixtures
  generated           compare on generated scripts
  folder <dir>        compare on real scripts
  planner-tests <dir> compare on self-contained scripts, counting every refusal
  mistakes <dir>      compare on real jobs with one mistake of meaning
  corrupt <dir>       compare on real statements with one token changed
  show <case>         print a generated script
  shrink <file>       cut a disagreement down

  --flink <releases>  1.20, 2.1, 2.2, 2.3, several with commas, or all (default: all)
  --suite <names>     ${Object.keys(suites).join(', ')}, or several with commas (default: all)
  --seed <number>     (default: 1)
  --count <number>    scripts of each suite, corruptions or mistakes
  --var <name=value>  a value for a placeholder in a folder's scripts; may be repeated
  --only <regex>      the planner tests whose path matches
  --top <number>      kinds of disagreement to print for each measure (default: 12)
  --out <dir>         where disagreements go (default: test/flink/.cache/disagreements)
  --no-cache          ask again even where the answer is known`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

function readArguments() {
  const options = {
    flink: text,
    suite: text,
    seed: text,
    count: text,
    top: text,
    only: text,
    out: text,
    var: { ...text, multiple: true } as const,
    'no-cache': flag,
    help: flag,
  };
  return parseArgs({ allowPositionals: true, options });
}

function wholeNumber(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw new Error(`'${value}' is no whole number.`);
  return Number(value);
}

function chosenSuites(names = Object.keys(suites).join()): Suite[] {
  const unknown = names.split(',').find((name) => !Object.hasOwn(suites, name));
  if (unknown !== undefined) throw new Error(`There is no suite '${unknown}'.`);
  return names.split(',') as Suite[];
}

function readVars(pairs: readonly string[] = []): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const [, name, value] = /^(\w+)=(.*)$/.exec(pair) ?? [];
      if (name === undefined) throw new Error(`'${pair}' is not of the form name=value.`);
      return [name, value!];
    }),
  );
}

async function run(): Promise<boolean> {
  const { values, positionals } = readArguments();
  const [command, ...paths] = positionals;
  const releases = parseReleases(values.flink ?? 'all');
  const options = values['no-cache'] ? { cache: false } : {};
  const [seed, count] = [wholeNumber(values.seed) ?? 1, wholeNumber(values.count)];
  const operand = (): string => {
    if (paths.length !== 1) throw new Error(`${command} takes one argument.\n\n${usage}`);
    return paths[0]!;
  };
  const onEachRelease = async (compare: (flink: Flink) => Promise<Tally>): Promise<boolean> => {
    const report = {
      folder: values.out ?? join(cacheFolder, 'disagreements'),
      top: wholeNumber(values.top) ?? 12,
    };
    let met = true;
    for (const release of releases) met = (await withFlink(release, compare, options)).report(report) && met;
    return met;
  };

  switch (values.help ? 'help' : command) {
    case undefined:
      return [await checkHarness(releases), await verifyFixtures([], options)].every(Boolean);
    case 'verify':
      return verifyFixtures(paths, options);
    case 'record':
      return recordFixtures(paths, options);
    case 'generated':
      return onEachRelease((flink) =>
        compareGenerated(flink, { suites: chosenSuites(values.suite), seed, count }),
      );
    case 'folder':
      return onEachRelease((flink) => compareFolder(flink, operand(), readVars(values.var)));
    case 'planner-tests':
      return onEachRelease((flink) => comparePlannerTests(flink, operand(), values.only));
    case 'mistakes':
      return onEachRelease((flink) =>
        compareMistakes(flink, operand(), readVars(values.var), seed, count ?? 3000),
      );
    case 'corrupt':
      return onEachRelease((flink) => compareCorruptions(flink, operand(), seed, count ?? 1000));
    case 'show':
      return print(generate(chosenSuites(values.suite)[0]!, seed, wholeNumber(operand())!, releases.at(-1)!));
    case 'shrink': {
      const script = readFileSync(operand(), 'utf8');
      const [, release, measure] = /^-- .* on Flink ([\d.]+): ([\w-]+)/.exec(script) ?? [];
      const [chosen] = parseReleases(values.flink ?? release ?? '2.3');
      return print(await withFlink(chosen!, (flink) => shrink(flink, script, measure), options));
    }
    case 'help':
      return print(usage);
    default:
      throw new Error(`There is no command '${command}'.\n\n${usage}`);
  }
}

function print(output: string): true {
  console.log(output.trimEnd());
  return true;
}

try {
  process.exitCode = (await run()) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
