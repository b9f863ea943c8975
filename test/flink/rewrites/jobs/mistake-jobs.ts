// Jobs that Flink refuses as they are written. Each is made from a valid one, which the fixed job is compared with.
import type { FlinkRelease } from '../../client/answers.js';
import type { Random } from '../../generate/random.js';
import { insertJob, pickParallelism, type Rows, set } from './insert.js';
import { type Job, MAIN_SINK } from './job.js';
import { ddlOf, JSON_KAFKA, pickTables, stepsFor, type Table, UPSERT_KAFKA } from './tables.js';

/** Text in which `«meant¦written»` marks each mistake. */
const mistake = (meant: string, written: string): string => `«${meant}¦${written}»`;
const MISTAKE = /«(.*?)¦(.*?)»/g;

function withMistakes(job: Job): Job {
  return {
    ...job,
    files: job.files.map((text) => text.replace(MISTAKE, '$2')),
    intended: job.files.join('').replace(MISTAKE, '$1'),
  };
}

function twoTables(random: Random, release: FlinkRelease, rows: Omit<Rows, 'tables' | 'steps'>): Job {
  const tables = pickTables(random, { a: 5, b: 4 });
  return withMistakes(insertJob({ tables, steps: stepsFor(tables, random, 4), ...rows }, random, release));
}

/** A table that has an alias is referred to by its name. */
export function aliasJob(random: Random, release: FlinkRelease): Job {
  const [o, other] = [mistake('o', 'b'), mistake('other', 'b')];
  const joined = { ids: ['a.id', 'o.id'] };
  const correlated = { ids: ['a.id'], retracts: true };
  const exists = random.pick(['EXISTS', 'NOT EXISTS']);
  const rows = random.weighted<Omit<Rows, 'tables' | 'steps'>>([
    [2, { ...joined, from: `FROM a JOIN b o ON a.x = ${o}.x` }],
    [1, { ...joined, from: `FROM a JOIN b AS o ON a.x = o.x WHERE ${o}.y > 1` }],
    [
      1,
      {
        ...correlated,
        from: `FROM a WHERE ${exists} (SELECT 1 FROM b other WHERE ${other}.x = a.x AND other.y > 2)`,
      },
    ],
    [
      2,
      {
        ...joined,
        retracts: true,
        from: `FROM a JOIN b o ON a.x = o.x WHERE ${exists} (SELECT 1 FROM b newer WHERE newer.y = ${o}.y AND newer.id > ${o}.id)`,
        traits: ['table has two aliases'],
      },
    ],
  ]);
  return twoTables(random, release, rows);
}

/** A name is written in the wrong case. */
export function nameCaseJob(random: Random, release: FlinkRelease): Job {
  if (random.chance(20)) return guessedTableJob(random);
  const condition = random.pick([
    `a.${mistake('x', 'X')} = b.x`,
    `a.x = ${mistake('b', 'B')}.y`,
    `a.y = b.${mistake('id', 'Id')}`,
  ]);
  return twoTables(random, release, { from: `FROM a JOIN b ON ${condition}`, ids: ['a.id', 'b.id'] });
}

/** The job is valid. A sibling file declares another table of that name, with `ID` in upper case. */
function guessedTableJob(random: Random): Job {
  const table: Table = { name: 'a', mode: 'append', size: 5 };
  const sibling = `CREATE TABLE a (ID INT, x INT, y INT, v STRING) WITH (${JSON_KAFKA});\n`;
  const use = "CREATE CATALOG lake WITH ('type' = 'generic_in_memory');\nUSE CATALOG lake;\n";
  const sink = `CREATE TABLE ${MAIN_SINK} (k0 INT, v STRING) WITH (${JSON_KAFKA});\n`;
  return {
    catalog: `${use}${ddlOf(table, 0)}${sink}USE CATALOG default_catalog;\n`,
    files: [
      sibling,
      `USE CATALOG lake;\nINSERT INTO ${MAIN_SINK} SELECT id, v FROM a WHERE x > ${random.below(3)};\n`,
    ],
    steps: stepsFor([table], random, 4),
    traits: ['DDL guessed from a sibling file'],
  };
}

export function bangEqualJob(random: Random, release: FlinkRelease): Job {
  const differs = mistake('<>', '!=');
  const from = random.pick([
    `FROM a JOIN b ON a.x = b.x AND a.y ${differs} b.y`,
    `FROM a JOIN b ON a.x = b.x WHERE a.y${differs}2 AND b.v ${differs} 'a != b'`,
  ]);
  return twoTables(random, release, { from, ids: ['a.id', 'b.id'] });
}

/** A hint names a table by its name although it has an alias, or in the wrong case. */
export function hintKeyJob(random: Random, release: FlinkRelease): Job {
  const hint = `/*+ STATE_TTL('a' = '1d', '${mistake('o', random.pick(['b', 'O']))}' = '2d') */ `;
  return twoTables(random, release, { from: 'FROM a JOIN b o ON a.x = o.x', ids: ['a.id', 'o.id'], hint });
}

/** Flink 2.3 wants ON CONFLICT here. What is meant is what earlier releases do: the last row of a key wins. */
export function onConflictJob(random: Random, release: FlinkRelease): Job {
  const tables: Table[] = [{ name: 'a', size: 6, mode: random.chance(80) ? 'append' : 'cdc' }];
  const query = random.pick([
    'SELECT x, v FROM a WHERE x IS NOT NULL',
    'SELECT id, v FROM a WHERE y > 1',
    'SELECT MOD(id, 3), UPPER(v) FROM a',
  ]);
  const script = [
    ...tables.map(ddlOf),
    `CREATE TABLE ${MAIN_SINK} (k0 INT, v STRING, PRIMARY KEY (k0) NOT ENFORCED) WITH (${UPSERT_KAFKA});\n`,
    pickParallelism(random),
    `INSERT INTO ${MAIN_SINK} ${query};\n`,
  ].join('');
  return {
    files: [script],
    ...(release === '2.3' && { intended: set('table.exec.sink.require-on-conflict', 'false') + script }),
    steps: stepsFor(tables, random, 4),
    traits: ['upsert sink', `${tables[0]!.mode} source`, "sink key is not the query's"],
  };
}
