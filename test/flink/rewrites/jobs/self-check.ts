// Jobs with known results, which show that the sources, the sinks and the comparison do what the proof relies on.
import type { FlinkRelease } from '../../client/answers.js';
import type { Runner } from './cluster.js';
import { compareAll, type Verdict } from './compare.js';
import { set } from './insert.js';
import { MAIN_SINK, MASKED_COLUMN, type Step } from './job.js';
import { ddlOf, DEBEZIUM_KAFKA, JSON_KAFKA, UPSERT_KAFKA } from './tables.js';

const TABLES = (['append', 'cdc', 'upsert'] as const)
  .map((mode, i) => ddlOf({ name: `${mode}_rows`, mode, size: 0 }, i))
  .join('');

// prettier-ignore
const STEPS: Step[] = [
  { table: 'cdc_rows', changes: [['+I', 1, 1, 1, 'old'], ['+I', 2, 2, 2, 'deleted']] },
  { table: 'upsert_rows', changes: [['+U', 1, 1, 1, 'old'], ['+U', 2, 2, 2, 'deleted']] },
  { table: 'append_rows', changes: [['+I', 1, 1, 1, 'first'], ['+I', 1, 2, 2, 'last']] },
  { table: 'cdc_rows', changes: [['-U', 1, 1, 1, 'old'], ['+U', 1, 1, 1, 'new'], ['-D', 2, 2, 2, 'deleted']] },
  { table: 'upsert_rows', changes: [['+U', 1, 1, 1, 'new'], ['-D', 2, null, null, null]] },
];

const APPEND = `(id INT, v STRING) WITH (${JSON_KAFKA})`;
const RETRACT = `(id INT, v STRING) WITH (${DEBEZIUM_KAFKA})`;
const UPSERT = `(id INT, v STRING, PRIMARY KEY (id) NOT ENFORCED) WITH (${UPSERT_KAFKA})`;
const STAMPED = UPSERT.replace('v STRING', `${MASKED_COLUMN} STRING`);

interface Case {
  readonly what: string;
  readonly sink: string;
  readonly queries: readonly [before: string, after: string];
  readonly options?: string;
  readonly verdict: Verdict;
}

const CASES: readonly Case[] = [
  {
    what: 'an append sink keeps every row',
    sink: APPEND,
    queries: ['SELECT id, v FROM append_rows', "VALUES (1, 'first'), (1, 'last')"],
    verdict: 'equal',
  },
  {
    what: 'the last write wins in an upsert sink',
    sink: UPSERT,
    queries: ['SELECT id, v FROM append_rows', "VALUES (1, 'last')"],
    verdict: 'equal',
  },
  {
    what: 'an upsert sink applies updates and deletes',
    sink: UPSERT,
    queries: ['SELECT id, v FROM cdc_rows', "VALUES (1, 'new')"],
    verdict: 'equal',
  },
  {
    what: 'an upsert source is normalized for a retract sink',
    sink: RETRACT,
    queries: ['SELECT id, v FROM upsert_rows', "VALUES (1, 'new')"],
    verdict: 'equal',
  },
  {
    what: 'steps keep their order across tables and subtasks',
    sink: RETRACT,
    options: set('parallelism.default', 3),
    queries: [
      "SELECT id, LISTAGG(v) FROM (SELECT id, v FROM append_rows UNION ALL SELECT id, v FROM cdc_rows WHERE v = 'new') GROUP BY id",
      "VALUES (1, 'first,last,new')",
    ],
    verdict: 'equal',
  },
  {
    what: 'an append sink refuses updates',
    sink: APPEND,
    queries: ["VALUES (1, 'new')", 'SELECT id, v FROM cdc_rows'],
    verdict: 'refused after',
  },
  {
    what: 'a row that a materializer leaves behind is seen through the mask',
    sink: STAMPED,
    queries: ['SELECT id, UUID() FROM cdc_rows', 'SELECT x, UUID() FROM cdc_rows'],
    verdict: 'different',
  },
  {
    what: 'a random result is not counted as equal',
    sink: APPEND,
    queries: ['SELECT id, UUID() FROM append_rows', 'SELECT id, UUID() FROM append_rows'],
    verdict: 'not reproducible',
  },
];

export async function checkReplay(runner: Runner, release: FlinkRelease): Promise<string[]> {
  const lenient = release === '2.3' ? set('table.exec.sink.require-on-conflict', 'false') : '';
  const pairs = CASES.map(({ sink, queries, options = '' }) => {
    const script = (query: string): string =>
      `${TABLES}CREATE TABLE ${MAIN_SINK} ${sink};\n${lenient}${options}INSERT INTO ${MAIN_SINK} ${query};\n`;
    return { before: script(queries[0]), after: script(queries[1]), steps: STEPS };
  });
  const comparisons = await compareAll(pairs, runner);
  return CASES.flatMap(({ what, verdict }, index) => {
    const { verdict: seen, details } = comparisons[index]!;
    return seen === verdict
      ? []
      : [`the harness fails to show that ${what}: ${[seen, ...details].join('; ')}`];
  });
}
