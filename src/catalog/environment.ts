import type { Script } from '../syntax/ast.js';
import type { Folder } from './siblings/folder.js';
import type { Target } from './version.js';

export const PLATFORMS = ['apache', 'confluent'] as const;

/** `apache` includes the vendors that run Apache Flink with its options. `confluent` is Confluent Cloud. */
export type Platform = (typeof PLATFORMS)[number];

export const RUNNERS = ['sql-client', 'single-statement', 'other'] as const;

/** What submits a script: Flink's SQL client, an API that takes one statement, or a tool that splits scripts itself. */
export type Runner = (typeof RUNNERS)[number];

/** All that is known of a script from outside its text. */
export interface Environment {
  readonly target: Target;
  /** As the user gave it. Rules read `ScriptPlan.platform`, which is also derived from the script. */
  readonly platform?: Platform | undefined;
  /** As the user gave it. Rules read `ScriptPlan.runner`, which is also inferred from the script. */
  readonly runner?: Runner | undefined;
  /** Job options that are set outside the script, and that RESET goes back to. */
  readonly options: ReadonlyMap<string, string>;
  /** Whether `options` holds the cluster's whole configuration, so that what it lacks is known to be unset. */
  readonly hasClusterConfig?: boolean;
  /** Run before the script, like the SQL client's `-i` files. */
  readonly schemas: readonly Script[];
  /** The script's own folder, where it has one. */
  readonly folder: Folder | undefined;
  /** All SQL files of the project, among which are the other readers of `schemas`. They lend no DDL. */
  readonly project?: Folder | undefined;
  /** Names of tables that the user calls small or static. */
  readonly boundedTables: readonly string[];
}
