// Which Flink a script is written for, and which job options that platform has.
import type { Script } from '../syntax/ast.js';
import { isConfluentJobOption } from './confluent.js';
import type { Environment, Platform } from './environment.js';
import { memo, memoized } from './memo.js';
import { DEFAULT_NAMESPACE, pathOf } from './namespace.js';
import { isApacheTable, isConfluentTable, namesIn, signsIn } from './platform-signs.js';
import type { Options } from './relation.js';

export const PLATFORM_NAMES: Readonly<Record<Platform, string>> = {
  apache: 'Apache Flink',
  confluent: 'Confluent Cloud',
};

/** The SET key that gives a job its state TTL. */
export function ttlKey(platform: Platform): string {
  return platform === 'confluent' ? 'sql.state-ttl' : 'table.exec.state.ttl';
}

/** The namespaces of Apache Flink's job options. Confluent Cloud's SET has none of them. */
const APACHE_JOB_OPTION = /^(table|execution|pipeline|parallelism|state|sql-client|restart-strategy)\./;

/** Whether the key belongs to the other platform, and so has no effect on this one. */
export function isForeignOption(key: string, platform: Platform): boolean {
  return platform === 'confluent' ? APACHE_JOB_OPTION.test(key) : isConfluentJobOption(key);
}

const derived = memoized<Script, WeakMap<Environment, Platform>>(() => new WeakMap());

export function platformOf(script: Script, environment: Environment): Platform {
  return environment.platform ?? memo(derived(script), environment, () => derive(script, environment));
}

/** Tables decide before SET keys do: Flink ignores a wrong key, but a job with a wrong table does not start. */
function derive(script: Script, environment: Environment): Platform {
  const signs = [script, ...environment.schemas].map(signsIn);
  if (signs.some(({ usesConfluentNames }) => usesConfluentNames)) return 'confluent';
  const keys = [...signs.flatMap(({ jobOptions }) => jobOptions), ...environment.options.keys()];
  // Unlike a `sql.` key, this has no counterpart in Apache Flink that it could be mistaken for.
  if (keys.includes('client.statement-name')) return 'confluent';
  const byTables =
    platformOfTables(signs.flatMap(({ tables }) => tables)) ??
    platformOfTables(siblingTables(script, environment));
  if (byTables) return byTables;
  // Confluent Cloud has no releases, so with a named one its TTL key alone is more likely a mistake.
  const isSign = (key: string): boolean =>
    isConfluentJobOption(key) && !(environment.target.named && key === ttlKey('confluent'));
  return keys.some(isSign) ? 'confluent' : 'apache';
}

function platformOfTables(tables: readonly Options[]): Platform | undefined {
  if (tables.some(isConfluentTable)) return 'confluent';
  return tables.some(isApacheTable) ? 'apache' : undefined;
}

/** The options of the tables that the script uses, and that other files of its folder declare. */
function siblingTables(script: Script, { folder, schemas }: Environment): Options[] {
  if (!folder) return [];
  const seen = new Set(
    [script, ...schemas].flatMap(({ statements }) =>
      statements.flatMap((statement) =>
        statement.kind === 'create-table' || statement.kind === 'create-view'
          ? [pathOf(statement.name, DEFAULT_NAMESPACE).name]
          : [],
      ),
    ),
  );
  const names = script.statements.flatMap((statement) =>
    statement.kind === 'use' ? [] : namesIn(statement).read,
  );
  const tables: Options[] = [];
  // The list grows by the names in each view that is found.
  for (const name of names) {
    const path = pathOf(name, DEFAULT_NAMESPACE);
    if (seen.has(path.name)) continue;
    seen.add(path.name);
    const relation = folder.relation({ path, from: script.source, loose: true });
    if (relation?.kind === 'table') tables.push(relation.options);
    else if (relation) for (const inner of namesIn(relation.query).read) names.push(inner);
  }
  return tables;
}
