// The scripts that the SQL client is given, and the expected result of each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { contains } from '../../../src/source/span.js';
import { listFixtures, ROOT, sqlFilesIn, type Fixture } from '../../support/fixtures.js';
import { fix, lint, optionsFrom } from '../../support/lint.js';
import { pages } from '../../support/pages.js';
import { LAYOUT_SETUP, LAYOUTS } from './layouts.js';
import type { Request } from './run.js';

export interface Sample extends Request {
  readonly group: string;
  readonly name: string;
  /** The verdicts that pass: `takes`, `fails` or `skips`. */
  readonly expected: readonly string[];
  /** How many SETs with a wrong value were replaced. */
  readonly wrongSets?: number;
}

const TAKES = ['takes'];

/** The tables that the samples in the docs read without declaring them. */
const DOCS_SETUP = Object.entries({
  orders: 'id BIGINT, country STRING, total INT',
  countries: 'code STRING, name STRING',
  sizes: 'label STRING',
  colours: 'colour STRING',
})
  .map(([name, columns]) => `CREATE TABLE ${name} (${columns}) WITH ('connector' = 'datagen');\n`)
  .join('');

/** The default catalog of Flink 1.20 refuses a table with no connector. */
const CONFLUENT_SETUP = "CREATE CATALOG cloud WITH ('type' = 'offline');\nUSE CATALOG cloud;\n";

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');

export function fileSamples(paths: readonly string[]): Sample[] {
  return paths.map((name) => ({ group: 'files', name, script: readFileSync(name, 'utf8'), expected: TAKES }));
}

export function projectSamples(): Sample[] {
  return [...fixtureSamples(), ...exampleSamples(), ...docsSamples()];
}

function fixtureSamples(): Sample[] {
  return listFixtures().flatMap((fixture) => {
    const { name, topic, text, fixedText } = fixture;
    if (fixedText === undefined) return [];
    if (topic !== 'statement-terminator') return [fixedSample(fixture, fixedText)];
    // Here the marks are the comments under test, so they stay.
    return [
      { group: 'fixed fixtures', name, script: fixedText, expected: TAKES },
      { group: 'fixtures that the client must not take', name, script: text, expected: ['fails', 'skips'] },
    ];
  });
}

function fixedSample({ name, header, topic }: Fixture, fixedText: string): Sample {
  // The marks and the opening comments are test notation.
  let script = fixedText.replace(/[ \t]*-- expect:.*/g, '').replace(/^(--.*\n)+/, '');
  const { findings, plan } = lint(script, { ...optionsFrom(header, topic), rules: ['invalid-option'] });
  // The planner harness does not read every option, so it accepts some values that stop the client.
  const wrongSets = plan.script.statements.filter(
    (statement) =>
      statement.kind === 'set' &&
      findings.some(({ at, severity }) => severity === 'error' && contains(statement, at)),
  );
  for (const { start, end } of wrongSets.toReversed())
    script = `${script.slice(0, start)}SHOW MODULES${script.slice(end)}`;
  const setup = plan.platform === 'confluent' ? CONFLUENT_SETUP : '';
  return {
    group: 'fixed fixtures',
    name,
    script,
    setup,
    replaceRefused: true,
    wrongSets: wrongSets.length,
    expected: TAKES,
  };
}

function exampleSamples(): Sample[] {
  return sqlFilesIn(join(ROOT, 'examples')).flatMap((name) => {
    const script = read('examples', name);
    return [
      { group: 'examples', name, script, expected: TAKES },
      {
        group: 'examples after all fixes',
        name: `${name}, fixed`,
        script: fix(script, { flinkVersion: '1.20' }).text,
        expected: TAKES,
      },
    ];
  });
}

/** Every SQL block with a suppression comment, in the README, the docs and the rule pages. */
function docsSamples(): Sample[] {
  return pages().flatMap((page) =>
    [...read(page).matchAll(/^```sql\b.*\n([^]*?)^```/gm)]
      .filter(([, script]) => script.includes('flint-ignore'))
      .map(([, script], index) => ({
        group: 'suppression samples',
        name: `${page}, sample ${index + 1}`,
        script,
        setup: DOCS_SETUP,
        // That page shows how to silence a statement that Flink refuses.
        replaceRefused: page === 'rules/syntax-error/README.md',
        expected: TAKES,
      })),
  );
}

export function layoutSamples(recorded: Readonly<Record<string, string>>): Sample[] {
  return Object.entries(LAYOUTS).flatMap(([name, script]) => {
    const sample = { group: 'layouts', name, script, setup: LAYOUT_SETUP, expected: [recorded[name]] };
    const { text } = fix(script, { rules: ['statement-terminator'], runner: 'sql-client', unsafe: false });
    const fixed = {
      ...sample,
      group: 'layouts after the fix',
      name: `${name}, fixed`,
      script: text,
      expected: TAKES,
    };
    return text === script ? [sample] : [sample, fixed];
  });
}
