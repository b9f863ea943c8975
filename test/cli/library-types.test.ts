// The library's types are written by hand. These tests fail when flint.yaml or the JSON report gains what they lack.
import { readFileSync } from 'node:fs';
import typescript from 'typescript';
import { expect, it } from 'vitest';
import { libraryTypes } from '../../scripts/build.js';
import { LIBRARY_OPTIONS } from '../../src/project/library-input.js';
import { BROKEN, DDL, JOIN, STALE, Workspace } from './workspace.js';

/** The keys of flint.yaml that the library does not take. It reads no files, and it has no exit code. */
const COMMAND_ONLY_KEYS = [
  '$schema',
  'baseline',
  'embedded',
  'encoding',
  'exclude',
  'include',
  'overrides',
  'strict',
];

const schema = JSON.parse(readFileSync('flint.schema.json', 'utf8'));
const types = await libraryTypes();

function typeErrors(program: string): string[] {
  const space = new Workspace({ 'flint.d.ts': types, 'use.ts': program });
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [], skipDefaultLibCheck: true, noEmit: true };
  return typescript
    .getPreEmitDiagnostics(typescript.createProgram([space.path('use.ts')], options))
    .map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, '\n'));
}

/** The paths at which a JSON value has only nulls and empty lists, and so says nothing about its type. */
function emptyPaths(values: unknown[], path: string): string[] {
  const present = values.flat().filter((value) => value !== null);
  if (present.length === 0) return [path];
  const objects = present.filter((value) => typeof value === 'object');
  return [...new Set(objects.flatMap(Object.keys))].flatMap((key) =>
    emptyPaths(
      objects.flatMap((object) => object[key] ?? []),
      `${path}.${key}`,
    ),
  );
}

const keysOf = (names: string[]) => JSON.stringify(Object.fromEntries(names.map((name) => [name, true])));

it('takes every key of flint.yaml that applies', () => {
  const keys = Object.keys(schema.properties).filter((key) => !COMMAND_ONLY_KEYS.includes(key));
  expect(LIBRARY_OPTIONS.toSorted()).toEqual([...keys, 'filename', 'unsafeFixes'].sort());
  const program = `import type { FixOptions } from './flint';
    type Table = NonNullable<FixOptions['tables']>[string];
    const options: Record<keyof FixOptions, true> = ${keysOf(LIBRARY_OPTIONS)};
    const table: Record<keyof Table, true> = ${keysOf(Object.keys(schema.definitions.table.properties))};
    const engines: (FixOptions['engine'] | null)[] = ${JSON.stringify(schema.definitions.engine.enum)};
    const platforms: (FixOptions['platform'] | null)[] = ${JSON.stringify(schema.definitions.platform.enum)};
    const runners: (FixOptions['runner'] | null)[] = ${JSON.stringify(schema.definitions.runner.enum)};`;
  expect(typeErrors(program)).toEqual([]);
});

it('has a type for every field of the JSON report, and for no other', async () => {
  const space = new Workspace({
    'flint.yaml': 'tables: { orders: { rowsPerSecond: 5 } }',
    'join.sql': DDL + JOIN,
    'mysql.sql': 'CREATE TABLE t (id INT) ENGINE=InnoDB;',
    Dockerfile: 'FROM flink:1.20',
    'related.sql': readFileSync('examples/late_orders.sql'),
    'unknown.sql': `SELECT * FROM nowhere a JOIN elsewhere b ON a.id = b.id;\n${BROKEN}${STALE}`,
    'a/nowhere.sql': "CREATE TABLE nowhere (id INT) WITH ('connector' = 'datagen');",
    'b/nowhere.sql': "CREATE TABLE nowhere (id STRING) WITH ('connector' = 'datagen');",
    'job.py': 'import pyflink.table\ndef run(t_env, sql):\n    t_env.execute_sql(sql)\n',
    'deep.sql': `SELECT ${'('.repeat(5000)}1${')'.repeat(5000)};`,
  });
  const reports = [
    await space.report(['--embedded', '--statistics']),
    await space.report(['--fix', '--state-ttl', '1d', 'join.sql']),
  ];
  expect(emptyPaths(reports, 'report'), 'extend the files above, so that they fill these').toEqual([]);
  // An object literal must have exactly the fields of its type.
  const errorsOf = (value) =>
    typeErrors(`import type { Report } from './flint'; const reports: Report[] = ${JSON.stringify(value)};`);
  expect(errorsOf(reports)).toEqual([]);
  reports[0].findings[0].added = 1;
  expect(errorsOf(reports)).toEqual([expect.stringContaining('added')]);
});
