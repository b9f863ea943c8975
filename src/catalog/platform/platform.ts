// Which Flink a script is written for, and which job options that platform has.
import type { Script } from '../../syntax/ast.js';
import { isConfluentJobOption } from './confluent.js';
import type { Environment, Platform } from '../environment.js';
import { memo, memoized } from '../../util/memo.js';
import { DEFAULT_NAMESPACE, qualifyName } from '../session/namespace.js';
import { isApacheTable, isConfluentTable, namesUsedIn, platformEvidenceIn } from './evidence.js';
import type { OptionMap } from '../relation.js';

export const PLATFORM_NAMES: Readonly<Record<Platform, string>> = {
  apache: 'Apache Flink',
  confluent: 'Confluent Cloud',
};

/** The SET key that gives a job its state TTL. */
export function ttlKey(platform: Platform): string {
  return platform === 'confluent' ? 'sql.state-ttl' : 'table.exec.state.ttl';
}

/** The namespaces of Apache Flink's job options. Confluent Cloud's SET has none of them, but did have the time zone. */
const APACHE_JOB_OPTION =
  /^(?!table\.local-time-zone$)(table|execution|pipeline|parallelism|state|sql-client|restart-strategy|taskmanager|jobmanager)\./;

/** Whether the key belongs to the other platform, and so has no effect on this one. */
export function isOtherPlatformOption(key: string, platform: Platform): boolean {
  return platform === 'confluent' ? APACHE_JOB_OPTION.test(key) : isConfluentJobOption(key);
}

export interface PlatformChoice {
  readonly platform: Platform;
  /** What decided it. `default` means that nothing did. */
  readonly basis: 'configuration' | 'names' | 'tables' | 'options' | 'release' | 'default';
}

const choices = memoized<Script, WeakMap<Environment, PlatformChoice>>(() => new WeakMap());

export function platformOf(script: Script, environment: Environment): Platform {
  return platformChoiceOf(script, environment).platform;
}

export function platformChoiceOf(script: Script, environment: Environment): PlatformChoice {
  return memo(choices(script), environment, () => choose(script, environment));
}

/** Tables decide before SET keys do: Flink ignores a wrong key, but a job with a wrong table does not start. */
function choose(script: Script, environment: Environment): PlatformChoice {
  if (environment.platform) return { platform: environment.platform, basis: 'configuration' };
  const signs = [script, ...environment.schemas].map(platformEvidenceIn);
  if (signs.some(({ usesConfluentNames }) => usesConfluentNames))
    return { platform: 'confluent', basis: 'names' };
  const keys = [...signs.flatMap(({ jobOptions }) => jobOptions), ...environment.options.keys()];
  // Unlike a `sql.` key, this has no counterpart in Apache Flink that it could be mistaken for.
  if (keys.includes('client.statement-name')) return { platform: 'confluent', basis: 'options' };
  const platform =
    platformOfTables(signs.flatMap(({ tables }) => tables)) ??
    platformOfTables(siblingTables(script, environment));
  return platform ? { platform, basis: 'tables' } : chooseByOptions(keys, environment.target.named);
}

function chooseByOptions(keys: readonly string[], namesRelease: boolean): PlatformChoice {
  if (keys.some((key) => APACHE_JOB_OPTION.test(key))) return { platform: 'apache', basis: 'options' };
  // Confluent Cloud has no releases, so with a named one its TTL key alone is more likely a mistake.
  const isSign = (key: string): boolean =>
    isConfluentJobOption(key) && !(namesRelease && key === ttlKey('confluent'));
  if (keys.some(isSign)) return { platform: 'confluent', basis: 'options' };
  return { platform: 'apache', basis: namesRelease ? 'release' : 'default' };
}

function platformOfTables(tables: readonly OptionMap[]): Platform | undefined {
  if (tables.some(isConfluentTable)) return 'confluent';
  return tables.some(isApacheTable) ? 'apache' : undefined;
}

/** The options of the tables that the script uses, and that other files of its folder declare. */
function siblingTables(script: Script, { folder, schemas }: Environment): OptionMap[] {
  if (!folder) return [];
  const seen = new Set(
    [script, ...schemas].flatMap(({ statements }) =>
      statements.flatMap((statement) =>
        statement.kind === 'create-table' || statement.kind === 'create-view'
          ? [qualifyName(statement.name, DEFAULT_NAMESPACE).name]
          : [],
      ),
    ),
  );
  const names = script.statements.flatMap((statement) =>
    statement.kind === 'use' ? [] : namesUsedIn(statement).read,
  );
  const tables: OptionMap[] = [];
  // The list grows by the names in each view that is found.
  for (const name of names) {
    const path = qualifyName(name, DEFAULT_NAMESPACE);
    if (seen.has(path.name)) continue;
    seen.add(path.name);
    const relation = folder.relation({ path, from: script.source, allowCompatibleNamespace: true });
    if (relation?.kind === 'table') tables.push(relation.options);
    else if (relation) for (const inner of namesUsedIn(relation.query).read) names.push(inner);
  }
  return tables;
}
