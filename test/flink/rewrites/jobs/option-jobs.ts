// Jobs that use the former name of an option.
import type { FlinkRelease } from '../../client/answers.js';
import type { Random } from '../../generate/random.js';
import { insertJob, pickParallelism, set } from './insert.js';
import { type Job, MAIN_SINK } from './job.js';
import { ddlOf, JSON_KAFKA, pickTables, stepsFor, type Table } from './tables.js';

const EVENTS: Table = { name: 'a', mode: 'append', size: 6 };

export function jobOptionJob(random: Random, release: FlinkRelease): Job {
  const option = random.pick([
    set('state.backend', 'hashmap'),
    set('restart-strategy', 'none'),
    set('pipeline.operator-chaining', 'false'),
    set('state.checkpoints.num-retained', 2),
  ]);
  const tables = pickTables(random, { a: 5, b: 4 });
  const steps = stepsFor(tables, random, 4);
  const job = insertJob(
    { tables, steps, from: 'FROM a JOIN b ON a.x = b.x', ids: ['a.id', 'b.id'] },
    random,
    release,
  );
  return { ...job, files: job.files.map((text) => option + text) };
}

export function connectorOptionJob(random: Random): Job {
  return random.chance(45) ? kafkaSemanticJob(random) : lookupCacheJob(random);
}

function kafkaSemanticJob(random: Random): Job {
  const semantic = random.pick(['exactly-once', 'exactly-once', 'at-least-once', 'none']);
  const prefix = random.maybe(40, ", 'sink.transactional-id-prefix' = 'p'");
  const script = [
    ddlOf(EVENTS, 0),
    `CREATE TABLE ${MAIN_SINK} (k0 INT, v STRING) WITH (${JSON_KAFKA}, 'sink.semantic' = '${semantic}'${prefix});\n`,
    pickParallelism(random),
    `INSERT INTO ${MAIN_SINK} SELECT id, v FROM a WHERE x > ${random.below(3)};\n`,
  ];
  return {
    files: [script.join('')],
    steps: stepsFor([EVENTS], random, 4),
    traits: ['append sink', 'append source', 'sink.semantic'],
  };
}

function lookupCacheJob(random: Random): Job {
  const missing = random.maybe(30, ", 'lookup.cache.caching-missing-key' = 'false'");
  const ddl = [
    `CREATE TABLE a (id INT NOT NULL, x INT, y INT, v STRING, pt AS PROCTIME()) WITH (${JSON_KAFKA});\n`,
    `CREATE TABLE b (id INT, x INT, y INT, v STRING) WITH ('connector' = 'jdbc', 'lookup.cache.max-rows' = '500', 'lookup.cache.ttl' = '1 h'${missing});\n`,
    `CREATE TABLE ${MAIN_SINK} (k0 INT, v STRING) WITH (${JSON_KAFKA});\n`,
  ].join('');
  const hint = random.maybe(40, "/*+ OPTIONS('lookup.cache.ttl' = '5 s') */ ");
  const join = `${random.pick(['JOIN', 'LEFT JOIN'])} b ${hint}FOR SYSTEM_TIME AS OF a.pt ON b.id = a.x`;
  const job = `${pickParallelism(random)}INSERT INTO ${MAIN_SINK} SELECT a.id, b.v FROM a ${join};\n`;
  const isSplit = random.chance(50);
  return {
    files: isSplit ? [ddl, job] : [ddl + job],
    steps: [
      stepsFor([{ name: 'b', mode: 'append', size: 4 }], random, 4)[0]!,
      ...stepsFor([EVENTS], random, 4),
    ],
    traits: [
      'append sink',
      'append source',
      hint && isSplit ? 'OPTIONS hint in another file' : 'lookup cache',
    ],
  };
}
