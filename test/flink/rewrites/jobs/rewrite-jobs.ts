// Jobs that run on one subtask, and whose fix changes the plan.
import type { FlinkRelease } from '../../client/answers.js';
import type { Random } from '../../generate/random.js';
import { insertJob, type Rows } from './insert.js';
import type { Job, Step } from './job.js';
import { pickTables, stepsFor } from './tables.js';

export function notInJob(random: Random, release: FlinkRelease): Job {
  if (random.chance(4)) return insertJob(hintedNotIn(random), random, release);
  const joins = random.chance(20);
  const tables = pickTables(random, { a: 6, b: 2, ...(joins && { c: 4 }) });
  const [outer, inner] = [random.pick(['a.x', 'a.x', 'a.y', 'a.id']), random.pick(['x', 'y'])];
  // Without both guards, the fix differs on NULLs and has to be unsafe.
  const guard = (column: string): string =>
    random.weighted([
      [14, `${column} IS NOT NULL`],
      [5, `${column} > 0`],
      [1, `${column} IS DISTINCT FROM 9`],
    ]);
  const source = `FROM b WHERE ${guard(inner)}`;
  const subquery = random.weighted([
    [6, `SELECT ${inner} ${source}`],
    [1, `SELECT DISTINCT ${inner} ${source}`],
    [1, `SELECT ${inner} + 1 ${source}`],
    [1, `SELECT MAX(${inner}) ${source} GROUP BY id`],
  ]);
  const test = random.weighted([
    [8, `${outer} NOT IN (${subquery})`],
    [1, `NOT (${outer} IN (${subquery}))`],
    [1, `(a.x, a.y) NOT IN (SELECT x, y FROM b WHERE x > 0 AND y > 0) AND a.x > 0 AND a.y > 0`],
  ]);
  const from = `FROM a${joins ? ' JOIN c ON c.y = a.y' : ''} WHERE ${guard(outer)} AND ${test}`;
  const ids = joins ? ['a.id', 'c.id'] : ['a.id'];
  return insertJob(
    { tables, steps: stepsFor(tables, random, 6), from, ids, retracts: true },
    random,
    release,
  );
}

const TTL_SECONDS = 3;

/** The excluded rows are older than the join's TTL by the time the others arrive. */
function hintedNotIn(random: Random): Rows {
  const tables = Object.entries({ b: 3, a: 6, c: 6 }).map(([name, size]) => ({
    name,
    size,
    mode: 'append' as const,
  }));
  const [excluded, first, second] = tables.map((table) => stepsFor([table], random, 5)[0]!) as [
    Step,
    Step,
    Step,
  ];
  return {
    tables,
    steps: [excluded, { ...first, pauseMillis: TTL_SECONDS * 1000 + 100 }, second],
    from: 'FROM a JOIN c ON c.id = a.id WHERE a.id NOT IN (SELECT x FROM b WHERE x IS NOT NULL)',
    ids: ['a.id', 'c.id'],
    retracts: true,
    hint: `/*+ STATE_TTL('a' = '${TTL_SECONDS}s', 'c' = '${TTL_SECONDS}s') */ `,
    traits: ['STATE_TTL hint'],
  };
}

export function orJob(random: Random, release: FlinkRelease): Job {
  const further = random.chance(12);
  const tables = pickTables(random, { a: 5, b: 4, ...(further && { c: 4 }) });
  const or = random.weighted([
    [6, 'a.x = b.x OR a.y = b.y'],
    [2, 'a.x = b.id OR a.y = b.id'],
    [1, 'a.id = b.id OR a.x = b.y'],
    [1, 'b.x IN (a.x, a.y)'],
    [1, 'a.x = b.x OR (a.y = b.y AND a.id <= b.id)'],
    [1, 'a.x IS NOT DISTINCT FROM b.x OR a.y + 1 = b.y'],
    [1, 'a.x = b.x OR a.y = b.y OR a.id = b.id'],
  ]);
  const from = further
    ? `FROM a JOIN b ON ${or} ${random.pick(['JOIN', 'LEFT JOIN'])} c ON c.id = b.id`
    : random.weighted([
        [5, `FROM a JOIN b ON ${or}`],
        [1, `FROM a, b WHERE ${or}`],
        [1, `FROM a JOIN b ON (${or}) AND a.id <> b.id WHERE a.y > 1 OR b.y IS NULL`],
      ]);
  const steps = stepsFor(tables, random, 4);
  return insertJob(
    { tables, steps, from, ids: ['a.id', 'b.id'], retracts: from.includes('LEFT') },
    random,
    release,
  );
}

/** `a` and `b` come first, and only `c` links them. */
export function joinOrderJob(random: Random, release: FlinkRelease): Job {
  const tables = pickTables(random, { a: 4, b: 4, c: 4 });
  const toA = random.pick(['a.x = c.x', 'a.x = c.id', 'a.id = c.x', 'a.id = c.id']);
  const toB = random.pick(['b.y = c.y', 'b.id = c.y', 'b.y = c.id']);
  const from = random.weighted([
    [3, `FROM a, b, c WHERE ${toA} AND ${toB}`],
    [2, `FROM a CROSS JOIN b JOIN c ON ${toA} AND ${toB}`],
    [1, `FROM a JOIN b ON a.id <= b.id + 1 JOIN c ON ${toA} AND ${toB}`],
    [1, `FROM a JOIN b ON TRUE JOIN c ON ${toA} WHERE ${toB}`],
  ]);
  const hint = random.maybe(8, "/*+ STATE_TTL('b' = '1d', 'c' = '2d') */ ");
  const steps = stepsFor(tables, random, 3);
  return insertJob({ tables, steps, from, ids: ['a.id', 'c.id', 'b.id'], hint }, random, release);
}
