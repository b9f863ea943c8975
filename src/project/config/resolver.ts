import { dirname, join, resolve } from 'node:path';
import { rules } from '../../../rules/index.js';
import type { Level } from '../../lint/settings.js';
import { CONFIG_NAMES, mergeLayers, NO_CONFIG, type Config, type Layer } from './config.js';
import { hasSqlExtension, statOf } from '../files/paths.js';
import { schemaFiles } from './schema-files.js';
import { readFlinkVersion } from './values.js';

/** What the command line says, already checked. Plain data, so that a worker thread can be given it. */
export interface Flags {
  readonly config?: string | undefined;
  readonly flinkVersion?: string | undefined;
  readonly platform?: Layer['platform'];
  readonly runner?: Layer['runner'];
  readonly schema?: readonly string[] | undefined;
  readonly stateTtl?: string | undefined;
  readonly vars?: ReadonlyMap<string, string> | undefined;
  readonly select?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
}

/** The configuration of the files in one folder, with the flags on top. */
export class Scope {
  /** By the overrides that apply, so that files with the same settings share one object. */
  readonly #layers = new Map<string, Layer>();

  constructor(
    readonly config: Config,
    private readonly flags: Flags,
    private readonly flagLayer: Layer,
  ) {}

  /** Whether a file that turns up in a folder is one to check. */
  includes(path: string): boolean {
    return this.config.include?.selects(path) ?? hasSqlExtension(path);
  }

  excludes(path: string): boolean {
    return this.config.exclude?.matches(path) ?? false;
  }

  /** Whether a file is left out even when it is named, as a hook names every file that is staged. */
  leavesOut(path: string): boolean {
    return this.excludes(path) || this.config.include?.selects(path) === false;
  }

  layerFor(path: string): Layer {
    const applies = this.config.overrides.map(({ files }) => files.matches(path));
    const key = applies.join();
    let layer = this.#layers.get(key);
    if (layer === undefined) {
      const overrides = this.config.overrides
        .filter((_, index) => applies[index])
        .map((override) => override.layer);
      const merged = mergeLayers([this.config.layer, ...overrides, this.flagLayer]);
      layer = { ...merged, levels: selected(merged.levels, this.flags) };
      this.#layers.set(key, layer);
    }
    return layer;
  }
}

function selected(configured: Layer['levels'], { select, ignore }: Flags): Map<string, Level> {
  const levels = new Map(configured);
  for (const { name } of rules) {
    if (ignore?.includes(name) || select?.includes(name) === false) levels.set(name, 'off');
    else if (select && levels.get(name) === 'off') levels.delete(name);
  }
  return levels;
}

/** Finds each folder's flint.yaml, and reads each once. */
export class Configs {
  readonly #scopes = new Map<string, Promise<Scope>>();
  readonly #flagLayer: Layer;
  #named: Promise<Scope> | undefined;

  constructor(
    private readonly cwd: string,
    private readonly flags: Flags,
    private readonly nameOf: (path: string) => string,
  ) {
    this.#flagLayer = {
      target: flags.flinkVersion === undefined ? undefined : readFlinkVersion(flags.flinkVersion),
      schema: flags.schema && [...new Set(flags.schema.flatMap((written) => schemaFiles(cwd, written)))],
      platform: flags.platform,
      runner: flags.runner,
      stateTtl: flags.stateTtl,
      vars: flags.vars,
      encoding: flags.encoding,
    };
  }

  scopeIn(folder: string): Promise<Scope> {
    if (this.flags.config !== undefined)
      return (this.#named ??= this.#load(resolve(this.cwd, this.flags.config)));
    let scope = this.#scopes.get(folder);
    if (scope === undefined) {
      const path = configIn(folder);
      const parent = dirname(folder);
      scope = path === undefined && parent !== folder ? this.scopeIn(parent) : this.#load(path);
      this.#scopes.set(folder, scope);
    }
    return scope;
  }

  async #load(path: string | undefined): Promise<Scope> {
    if (path === undefined) return new Scope(NO_CONFIG, this.flags, this.#flagLayer);
    const { readConfig } = await import('./config-file.js');
    return new Scope(readConfig(path, this.nameOf, this.flags.encoding), this.flags, this.#flagLayer);
  }
}

export function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => statOf(path)?.isFile());
}
