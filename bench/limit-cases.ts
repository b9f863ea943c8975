import { DOCUMENT_SHAPES, PROGRAM_SHAPES, PROGRAMS } from './host-shapes.js';
import { job, series, SHAPES } from './shapes.js';

export interface LimitCase {
  readonly name: string;
  /** The file's name, if it is not plain SQL. */
  readonly host?: string;
  readonly sql: () => string;
  /** For input that exceeds a limit, the expected error text. */
  readonly refusal?: RegExp;
  /** The expected summary of `--diff`, if there are findings but no fixes. */
  readonly diffSummary?: RegExp | undefined;
  /** Too slow for the unit tests, or in need of the built command. */
  readonly isHuge?: boolean;
}

const MEGABYTE = 1024 * 1024;

const HOST_CASES: readonly LimitCase[] = [
  ...Object.entries(PROGRAMS).flatMap(([language, program]) =>
    [
      { name: `${language}, 1,000 calls`, sql: () => PROGRAM_SHAPES.calls(program, 1000) },
      { name: `${language}, 5,000 joined strings`, sql: () => PROGRAM_SHAPES.concatenation(program, 5000) },
      {
        name: `${language}, 100,000 parentheses`,
        sql: () => PROGRAM_SHAPES.parentheses(program, 100_000),
        diffSummary: language === 'Scala' ? /Could not read the SQL of 1 of 4 calls/ : undefined,
      },
    ].map((each) => ({ ...each, host: program.file })),
  ),
  { name: 'Markdown, 1,000 blocks', host: 'page.md', sql: () => DOCUMENT_SHAPES.blocks(1000) },
  { name: 'Markdown, 10 MB of prose', host: 'page.md', sql: () => DOCUMENT_SHAPES.prose(250_000) },
  { name: 'YAML, 1,000 manifests', host: 'map.yaml', sql: () => DOCUMENT_SHAPES.manifests(1000) },
  { name: 'YAML, 1,000 jobs in one value', host: 'map.yaml', sql: () => DOCUMENT_SHAPES.longValue(1000) },
  { name: 'YAML, 100,000 nested lists', host: 'map.yaml', sql: () => DOCUMENT_SHAPES.nestedLists(100_000) },
];

export const LIMIT_CASES: readonly LimitCase[] = [
  { name: '5,000-item IN list', sql: () => SHAPES.inList(5000) },
  { name: '2,000 ORs', sql: () => SHAPES.ors(2000) },
  { name: '200 nested parentheses', sql: () => SHAPES.parentheses(200) },
  { name: '200 nested subqueries', sql: () => SHAPES.subqueries(200) },
  { name: '40 self-joining views', sql: () => SHAPES.selfJoins(40) },
  {
    name: '10 MB of jobs',
    sql: () => SHAPES.jobs(Math.ceil((10 * MEGABYTE) / job(1000).length)),
    isHuge: true,
  },
  {
    name: '10 MB of VALUES',
    sql: () =>
      `INSERT INTO t VALUES\n${series(230_000, (row) => `(${row}, 'customer ${row}', 'some street', 12.50)`, ',\n')};`,
    isHuge: true,
  },
  { name: 'a chain of 2,000 views', sql: () => SHAPES.views(2000), isHuge: true },
  { name: '100,000 nested parentheses', sql: () => SHAPES.parentheses(100_000), refusal: /256/ },
  { name: 'a sum of 5,000 terms', sql: () => SHAPES.sum(5000), refusal: /1,?000/ },
  {
    name: 'a chain of 20,000 views',
    sql: () => SHAPES.views(20_000),
    refusal: /2000 levels deep/,
    isHuge: true,
  },
  {
    name: '5 million tokens',
    sql: () => `VALUES ${'1,'.repeat(2_500_000)}1;`,
    refusal: /4 million/,
    isHuge: true,
  },
  { name: 'a file of 17 MB', sql: () => ' '.repeat(17 * MEGABYTE), refusal: /limit of 16 MB/, isHuge: true },
  ...HOST_CASES.map((each) => ({ ...each, isHuge: true })),
];

export const LIMIT_COMMANDS = [['check'], ['explain'], ['check', '--fix', '--unsafe-fixes']];
