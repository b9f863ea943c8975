// Seeded calls of every function, right and wrong, on types and expressions that the table was not generated from.
import { builtInFunction, builtInFunctionNames } from '../../../src/plan/scalar/function-table.js';
import { parameterAt, takesCount } from '../../../src/plan/scalar/signatures.js';
import { Random } from '../generate/random.js';
import { fill, plainForm, slotsOf, SYNTAX } from './samples.js';

/** Column types and other expressions, by their kind. */
const ARGUMENTS: Record<string, { types: string[]; others: string[] }> = {
  VARCHAR: { types: ['STRING', 'VARCHAR(3)', 'VARCHAR(200) NOT NULL'], others: ["LOWER(varchar_0 || 'x')"] },
  CHAR: { types: ['CHAR(2)', 'CHAR(12) NOT NULL'], others: ["'yyyy'", "'$.id'", "'UTF-8'"] },
  BYTES: { types: ['VARBINARY(16)', 'BINARY(2) NOT NULL'], others: ["x'CAFE'"] },
  BOOLEAN: { types: ['BOOLEAN NOT NULL'], others: ['FALSE', '(int_0 > 3)'] },
  TINYINT: { types: ['TINYINT NOT NULL'], others: ['CAST(int_0 AS TINYINT)'] },
  SMALLINT: { types: ['SMALLINT NOT NULL'], others: ['CAST(int_0 AS SMALLINT)'] },
  INT: { types: ['INT', 'INT NOT NULL'], others: ['3', '0', '(int_0 + 1)'] },
  BIGINT: { types: ['BIGINT', 'BIGINT NOT NULL'], others: ['3000000000'] },
  DECIMAL: { types: ['DECIMAL(5, 0)', 'DECIMAL(38, 18)', 'DECIMAL(18, 4) NOT NULL'], others: ['0.25'] },
  FLOAT: { types: ['FLOAT NOT NULL'], others: ['CAST(int_0 AS FLOAT)'] },
  DOUBLE: { types: ['DOUBLE', 'DOUBLE NOT NULL'], others: ['2.5E-1'] },
  DATE: { types: ['DATE'], others: ["DATE '2024-02-29'"] },
  TIME: { types: ['TIME NOT NULL'], others: ["TIME '10:30:00'"] },
  TIMESTAMP: { types: ['TIMESTAMP(0)', 'TIMESTAMP NOT NULL'], others: ["TIMESTAMP '2024-02-29 10:30:00.5'"] },
  TIMESTAMP_LTZ: { types: ['TIMESTAMP_LTZ(3)', 'TIMESTAMP_LTZ(9) NOT NULL'], others: ['CURRENT_TIMESTAMP'] },
  INTERVAL: { types: [], others: ["INTERVAL '5' MINUTE", "INTERVAL '2' YEAR"] },
  'ARRAY<INT>': { types: ['ARRAY<BIGINT>', 'ARRAY<DOUBLE> NOT NULL'], others: ['ARRAY[int_0, 2]'] },
  'ARRAY<STRING>': { types: ['ARRAY<VARCHAR(8)>', 'ARRAY<STRING> NOT NULL'], others: ["ARRAY['a', 'b']"] },
  MAP: { types: ['MAP<STRING, STRING>', 'MAP<BIGINT, ARRAY<INT>> NOT NULL'], others: [] },
  MULTISET: { types: ['MULTISET<STRING>'], others: [] },
  ROW: { types: ['ROW<id BIGINT, name STRING>'], others: [] },
  NULL: { types: [], others: ['NULL'] },
};

const columnName = (kind: string, index: number) => `${kind.toLowerCase().replace(/\W/g, '')}_${index}`;
const columns = Object.entries(ARGUMENTS).flatMap(([kind, { types }]) =>
  types.map((type, index) => `${columnName(kind, index)} ${type}`),
);

export const DDL = `CREATE TABLE t (${columns.join(', ')}, id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'datagen')`;

/** These are valid only in a group window, MATCH_RECOGNIZE, grouping sets or a WATERMARK, which other rules check. */
export const NEEDS_ITS_CLAUSE =
  /^((TUMBLE|HOP|SESSION|MATCH)_\w+|FIRST|LAST|PREV|NEXT|CLASSIFIER|GROUP(ING|ING_ID|_ID)|(SOURCE|CURRENT)_WATERMARK)$/;

const FRAMES = [
  '',
  ' ROWS BETWEEN 2 PRECEDING AND CURRENT ROW',
  ' RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW',
];

function argument(random: Random, kinds: readonly string[] = Object.keys(ARGUMENTS)): string {
  const kind = random.pick(kinds);
  if (kind === 'BITMAP') return 'BITMAP_FROM_BYTES(bytes_0)';
  if (kind === 'STRUCTURED') return "OBJECT_OF('shop.Item', 'yyyy', 1)";
  const { types, others } = ARGUMENTS[kind]!;
  return random.pick([...types.map((_, index) => columnName(kind, index)), ...others]);
}

/** Half of the calls follow a signature. The others have one random argument, only random ones, or any number. */
function callOf(name: string, random: Random): string {
  const signature = random.pick(builtInFunction(name)!.signatures);
  const mistake = random.pick(['none', 'none', 'none', 'one', 'all', 'count']);
  const written = signature.parameters.length + (signature.variadic ? random.pick([0, 1, 2]) : 0);
  const count = mistake === 'count' && !SYNTAX[name] ? random.pick([0, 1, 2, 3, 4]) : written;
  const form = SYNTAX[name]?.find((each) => slotsOf(each).length === count) ?? plainForm(name, count);
  const wrong = mistake === 'one' ? random.pick([...Array(count + 1).keys()]) : -1;
  const values = slotsOf(form).map((slot, index) => {
    if (slot === 'unit') return random.pick(['DAY', 'MINUTE', 'MONTH', 'SECOND']);
    const follows = mistake !== 'all' && index !== wrong && takesCount(signature, count);
    return argument(random, follows ? parameterAt(signature, index)?.kinds : undefined);
  });
  return fill(form, values);
}

function queryOf(name: string, random: Random): string {
  const call = callOf(name, random);
  const { kind } = builtInFunction(name)!;
  if (kind === 'scalar') return `SELECT ${call} FROM t`;
  if (kind === 'over') return `SELECT ${call} OVER (PARTITION BY id ORDER BY ts) FROM t`;
  return random.pick([
    `SELECT ${call} FROM t`,
    `SELECT ${call} FROM t GROUP BY id`,
    `SELECT ${call} FILTER (WHERE id > 0) FROM t GROUP BY id`,
    `SELECT ${call} OVER (ORDER BY ts${random.pick(FRAMES)}) FROM t`,
  ]);
}

export function callableNames(): string[] {
  return builtInFunctionNames().filter(
    (name) => builtInFunction(name)!.kind !== 'table' && !NEEDS_ITS_CLAUSE.test(name),
  );
}

export function generateQueries(names: readonly string[], perFunction: number, seed: number): string[] {
  const random = new Random(seed);
  return [
    ...new Set(names.flatMap((name) => Array.from({ length: perFunction }, () => queryOf(name, random)))),
  ];
}
