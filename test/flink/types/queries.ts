// The queries on which flint's types are compared with Flink's. Each is one line, and selects one column.
import { Random } from '../generate/random.js';

export const TABLE =
  `CREATE TABLE t (bo BOOLEAN, ti TINYINT, i INT, n INT NOT NULL, bi BIGINT, de DECIMAL(10, 2),
  big DECIMAL(38, 18), f FLOAT, d DOUBLE, c CHAR(3), v VARCHAR(5) NOT NULL, s STRING, y BYTES, da DATE, tm TIME,
  ts TIMESTAMP(3), lz TIMESTAMP_LTZ(6), ai ARRAY<INT>, m MAP<STRING, INT>, r ROW<a INT, b STRING>
) WITH ('connector' = 'datagen');`.replaceAll(/\n */g, ' ');

const select = (expression: string) => `SELECT ${expression} FROM t`;

const OPERANDS = [...'bo i de d s y da tm ts lz ai m r'.split(' '), "(i * INTERVAL '1' DAY)"];
const CAST_TYPES = [
  ...'BOOLEAN INT BIGINT DECIMAL(12,4) DOUBLE STRING BYTES DATE TIME TIMESTAMP(3) TIMESTAMP_LTZ(3)'.split(
    ' ',
  ),
  'ARRAY<STRING>',
  'ARRAY<DATE>',
  'MAP<STRING, STRING>',
  'ROW<x BIGINT, z STRING>',
  'INTERVAL DAY',
];

/** Each type with each other type, in casts, operators, CASE, UNION and join keys. */
export function matrixQueries(): string[] {
  return OPERANDS.flatMap((a, index) => [
    ...CAST_TYPES.map((type) => select(`CAST(${a} AS ${type})`)),
    ...OPERANDS.flatMap((b) => ['+', '-', '/'].map((operator) => select(`${a} ${operator} ${b}`))),
    ...OPERANDS.slice(index).flatMap((b) => [
      ...['=', '<', '*', '%', '||'].map((operator) => select(`${a} ${operator} ${b}`)),
      select(`${a} IN (${b})`),
      select(`CASE WHEN n > 0 THEN ${a} ELSE ${b} END`),
      `${select(a)} UNION ALL ${select(b)}`,
      `SELECT 1 FROM (${select(`${a} AS x`)}) JOIN (${select(`${b} AS z`)}) ON x = z`,
    ]),
  ]);
}

const LEAVES = {
  boolean: ['bo', 'TRUE'],
  number: [
    'ti',
    'i',
    'n',
    'bi',
    'de',
    'big',
    'f',
    'd',
    '2',
    '-7',
    '3000000000',
    '0.25',
    '12.5',
    '1e2',
    'r.a',
  ],
  string: ['c', 'v', 's', "'12'", "'2024-01-31'", 'r.b'],
  date: ['da', "DATE '2024-01-31'"],
  timestamp: ['ts', 'lz', "TIMESTAMP '2024-01-31 10:00:00.5'"],
  interval: [
    "INTERVAL '5' MINUTE",
    "INTERVAL '1' MONTH",
    "INTERVAL '1 12' DAY TO HOUR",
    "INTERVAL '100' DAY(3)",
  ],
  other: ['y', 'tm', 'ai', 'm', 'r', 'NULL', "DATE '2023-02-29'", "INTERVAL '100' HOUR"],
};
type Kind = keyof typeof LEAVES;
const KINDS = Object.keys(LEAVES) as Kind[];
const VALUE_KINDS: Kind[] = ['boolean', 'number', 'number', 'number', 'string', 'date', 'timestamp'];
const MISTAKE_PERCENT = 9;

/** An expression of this kind. Now and then a part has another kind, which Flink may refuse. */
function expression(random: Random, wanted: Kind, depth: number): string {
  const kind = random.chance(MISTAKE_PERCENT) ? random.pick(KINDS) : wanted;
  if (depth === 0 || kind === 'other' || kind === 'interval') return random.pick(LEAVES[kind]);
  const of = (part: Kind) => expression(random, part, random.below(depth));
  const any = random.pick(VALUE_KINDS);
  const cast = (types: string[]) => () =>
    `${random.maybe(20, 'TRY_')}CAST(${of(any)} AS ${random.pick(types)})`;
  const forms = {
    boolean: [
      () => `${of(any)} ${random.pick(['=', '<>', '<', '>=', 'IS DISTINCT FROM'])} ${of(any)}`,
      () => `${of(any)} BETWEEN ${of(any)} AND ${of(any)}`,
      () => `${of(any)} ${random.maybe(30, 'NOT ')}IN (${of(any)}, ${of(any)})`,
      () => `${of(kind)} ${random.pick(['AND', 'OR'])} ${of(kind)}`,
      () => random.pick([`NOT ${of(kind)}`, `${of(kind)} IS NOT TRUE`, `${of(any)} IS NULL`]),
      () => `${of('string')} LIKE ${of('string')}`,
    ],
    number: [
      () => `${of(kind)} ${random.pick(['+', '-', '*'])} ${of(kind)}`,
      () => `${of(kind)} ${random.pick(['*', '/', '%'])} ${of(kind)}`,
      () => random.pick([`- ${of(kind)}`, `ai[${of(kind)}]`, `m[${of('string')}]`]),
      cast(['INT', 'BIGINT', 'DECIMAL(20, 4)', 'DOUBLE']),
    ],
    string: [() => `${of(kind)} || ${of(kind)}`, cast(['STRING', 'VARCHAR(9)'])],
    date: [() => `${of(kind)} + ${of('interval')}`, cast(['DATE'])],
    timestamp: [
      () => `${of(kind)} ${random.pick(['+', '-'])} ${of('interval')}`,
      cast(['TIMESTAMP', 'TIMESTAMP_LTZ(3)']),
    ],
  }[kind];
  const branch = () =>
    `CASE WHEN ${of('boolean')} THEN ${of(kind)} ${random.maybe(70, `ELSE ${of(kind)} `)}END`;
  return `(${random.pick([...forms, branch])()})`;
}

export function randomQueries(seed: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    const random = new Random(`types/${seed}/${index}`);
    const kind = random.pick(VALUE_KINDS);
    const value = (depth: number) => expression(random, kind, depth);
    return random.weighted<() => string>([
      [10, () => select(value(3))],
      [3, () => `${select('n')} WHERE ${expression(random, 'boolean', 2)}`],
      [
        2,
        () => `${select(value(1))} ${random.pick(['UNION ALL', 'UNION ALL', 'EXCEPT'])} ${select(value(1))}`,
      ],
      [1, () => select(`ARRAY[${value(1)}, ${value(1)}]`)],
      [1, () => select(random.pick([`MAP['a', ${value(1)}, 'bc', ${value(0)}]`, `ROW(${value(1)}, n)`]))],
      [1, () => `${select('n')} WHERE ${value(0)} IN (${select(value(1))})`],
      [1, () => `SELECT x FROM (${select('n')}) LEFT JOIN (${select(`i, ${value(1)} AS x`)}) ON n = i`],
    ])();
  });
}
