// Infers the platform that a script is written for, and tells which job options belong to it.
import type { Script } from '../../syntax/ast.js';
import { isConfluentJobOption } from './confluent.js';
import type { Environment, Platform } from '../environment.js';
import { memo, memoized } from '../../util/memo.js';
import { DEFAULT_NAMESPACE, qualifyName } from '../session/namespace.js';
import {
  isApacheTable,
  isConfluentTable,
  namesUsedIn,
  platformEvidenceIn,
  platformOfTables,
} from './evidence.js';
import type { OptionMap } from '../relation.js';

export const PLATFORM_NAMES: Readonly<Record<Platform, string>> = {
  apache: 'Apache Flink',
  confluent: 'Confluent Cloud',
};

/** The SET key that gives a job its state TTL. */
export function ttlKey(platform: Platform): string {
  return platform === 'confluent' ? 'sql.state-ttl' : 'table.exec.state.ttl';
}

/**
 * The prefixes of Apache Flink's job options. Confluent Cloud has none of them, but once had `table.local-time-zone`.
 */
const APACHE_JOB_OPTION =
  /^(?!table\.local-time-zone$)(table|execution|pipeline|parallelism|state|sql-client|restart-strategy|taskmanager|jobmanager)\./;

/** Whether the key belongs to the other platform, and so has no effect on this one. */
export function isOtherPlatformOption(key: string, platform: Platform): boolean {
  return platform === 'confluent' ? APACHE_JOB_OPTION.test(key) : isConfluentJobOption(key);
}

/** Whether the table cannot exist on this platform. */
export function isOtherPlatformTable(options: OptionMap, platform: Platform): boolean {
  return platform === 'confluent' ? isApacheTable(options) : isConfluentTable(options);
}

export interface PlatformChoice {
  readonly platform: Platform;
  /** The evidence that decided the platform. `default` means that there was none. */
  readonly basis: 'configuration' | 'names' | 'tables' | 'options' | 'release' | 'default';
}

const choices = memoized<Script, WeakMap<Environment, PlatformChoice>>(() => new WeakMap());

export function platformOf(script: Script, environment: Environment): Platform {
  return platformChoiceOf(script, environment).platform;
}

export function platformChoiceOf(script: Script, environment: Environment): PlatformChoice {
  return memo(choices(script), environment, () => choose(script, environment));
}

/**
 * Tables are stronger evidence than SET keys: Flink ignores a wrong key, but a job with a wrong table does not start.
 * Tables from other folders come last, because they may belong to another sub-project.
 */
function choose(script: Script, environment: Environment): PlatformChoice {
  if (environment.platform) return { platform: environment.platform, basis: 'configuration' };
  const evidence = [script, ...environment.schemas].map(platformEvidenceIn);
  if (evidence.some(({ usesConfluentNames }) => usesConfluentNames))
    return { platform: 'confluent', basis: 'names' };
  const keys = [...evidence.flatMap(({ jobOptions }) => jobOptions), ...environment.options.keys()];
  // A `sql.` key may be a mistake for an Apache Flink option, but this key has no such counterpart.
  if (keys.includes('client.statement-name')) return { platform: 'confluent', basis: 'options' };
  const platform =
    (['confluent', 'apache'] as const).find((each) =>
      evidence.some(({ tablePlatform }) => tablePlatform === each),
    ) ?? platformOfTables(siblingTables(script, environment, true));
  if (platform) return { platform, basis: 'tables' };
  const byOptions = chooseByOptions(keys, environment.target.configured);
  if (byOptions.basis === 'options') return byOptions;
  const distant = siblingTables(script, environment, false);
  const agreed =
    distant.some(isConfluentTable) && distant.some(isApacheTable) ? undefined : platformOfTables(distant);
  return agreed ? { platform: agreed, basis: 'tables' } : byOptions;
}

function chooseByOptions(keys: readonly string[], namesRelease: boolean): PlatformChoice {
  if (keys.some((key) => APACHE_JOB_OPTION.test(key))) return { platform: 'apache', basis: 'options' };
  // Confluent Cloud has no releases. If a release is configured, `sql.state-ttl` alone is more likely a mistake.
  const isEvidence = (key: string): boolean =>
    isConfluentJobOption(key) && !(namesRelease && key === ttlKey('confluent'));
  if (keys.some(isEvidence)) return { platform: 'confluent', basis: 'options' };
  return { platform: 'apache', basis: namesRelease ? 'release' : 'default' };
}

/** The options of the tables that the script uses and that other files declare. */
function siblingTables(
  script: Script,
  { folder, schemas }: Environment,
  sameFolderOnly: boolean,
): OptionMap[] {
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
  // The loop appends the names that each view reads, so it also visits those.
  for (const name of names) {
    const path = qualifyName(name, DEFAULT_NAMESPACE);
    if (seen.has(path.name)) continue;
    seen.add(path.name);
    const relation = folder.relation({
      path,
      from: script.source,
      allowCompatibleNamespace: true,
      sameFolderOnly: sameFolderOnly || name.dbt === 'ref',
    });
    if (relation?.kind === 'table') tables.push(relation.options);
    else if (relation) for (const inner of namesUsedIn(relation.query).read) names.push(inner);
  }
  return tables;
}
