import type { Platform, Runner } from '../../catalog/environment.js';
import type { Target } from '../../catalog/version.js';
import type { Level } from '../../lint/settings.js';
import type { Traffic } from '../../plan/estimate/context.js';
import type { Patterns } from '../files/globs.js';

export const CONFIG_NAMES = ['flint.yaml', 'flint.yml'] as const;

/** The settings that may differ from file to file. The top of flint.yaml, each override and the flags give one each. */
export interface Layer {
  readonly target?: Target | undefined;
  readonly platform?: Platform | undefined;
  readonly runner?: Runner | undefined;
  /** Absolute paths of files, in the order that they run. */
  readonly schema?: readonly string[] | undefined;
  readonly levels?: ReadonlyMap<string, Level> | undefined;
  readonly stateTtl?: string | undefined;
  readonly options?: ReadonlyMap<string, string> | undefined;
  /** Whether `options` holds the whole configuration of the cluster. */
  readonly hasClusterConfig?: boolean | undefined;
  readonly vars?: ReadonlyMap<string, string> | undefined;
  readonly boundedTables?: readonly string[] | undefined;
  readonly tables?: Traffic | undefined;
  readonly encoding?: string | undefined;
}

export interface Override {
  readonly files: Patterns;
  readonly layer: Layer;
}

export interface Config {
  readonly path?: string | undefined;
  readonly include?: Patterns | undefined;
  readonly exclude?: Patterns | undefined;
  /** An absolute path. */
  readonly baseline?: string | undefined;
  readonly layer: Layer;
  readonly overrides: readonly Override[];
}

export const NO_CONFIG: Config = { layer: {}, overrides: [] };

/** A later value wins; lists and mappings add up. */
export function mergeLayers(layers: readonly Layer[]): Layer {
  return layers.reduce((below, above) => ({
    target: above.target ?? below.target,
    platform: above.platform ?? below.platform,
    runner: above.runner ?? below.runner,
    schema: joined(below.schema, above.schema),
    levels: overlaid(below.levels, above.levels),
    stateTtl: above.stateTtl ?? below.stateTtl,
    options: overlaid(below.options, above.options),
    hasClusterConfig: above.hasClusterConfig ?? below.hasClusterConfig,
    vars: overlaid(below.vars, above.vars),
    boundedTables: joined(below.boundedTables, above.boundedTables),
    tables: overlaid(below.tables, above.tables),
    encoding: above.encoding ?? below.encoding,
  }));
}

function joined(below: readonly string[] | undefined, above: readonly string[] | undefined): typeof below {
  return below && above ? [...new Set([...below, ...above])] : (below ?? above);
}

function overlaid<T>(below: ReadonlyMap<string, T> | undefined, above: typeof below): typeof below {
  return below && above ? new Map([...below, ...above]) : (below ?? above);
}
