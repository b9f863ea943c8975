import { dirname, resolve } from 'node:path';
import { memo } from '../util/memo.js';
import type { LintSettings } from '../lint/settings.js';
import type { Decoded } from '../source/encoding.js';
import { compareText } from '../util/order.js';
import { SourceFile } from '../source/source-file.js';
import type { Script } from '../syntax/ast.js';
import { parseScript } from '../syntax/parse.js';
import type { Layer } from './config/config.js';
import { Configs, type Flags, type Scope } from './config/resolver.js';
import { Neighbourhood } from './sibling-files.js';
import { hasSqlExtension, isWithin, relativePath, statOf, withSlashes } from './files/paths.js';
import { MAX_SCRIPT_BYTES, readText } from './files/read.js';
import { lintSettings, NO_VALUES } from './config/lint-settings.js';
import { viewsIn } from './views.js';
import { filesIn, walk } from './files/walk.js';

/** The name of text that is no file. It has no neighbours, and the configuration of the working directory. */
export const UNNAMED = '<stdin>';

/** Plain data, so that a worker thread can build the same project. */
export interface ProjectOptions extends Flags {
  readonly cwd: string;
  /** Names files outside `cwd` by their absolute path, not with `../`. */
  readonly absoluteOutside?: boolean | undefined;
}

/** A file, ready to be linted. */
export interface OpenFile {
  readonly source: SourceFile;
  readonly settings: LintSettings;
  /** The configuration that holds for it. */
  readonly layer: Layer;
  /** How it is stored; undefined for text that was given to `setText`. */
  readonly stored: Decoded | undefined;
  /** Its settings, had these files other texts. Keys are names. */
  settingsWith(edited: ReadonlyMap<string, SourceFile>): LintSettings;
}

/** Files are visited folder by folder, so few need to be remembered. */
const FOLDERS_KEPT = 8;

/**
 * Files and their configuration. Paths are absolute; a name is a path as the user sees it, and is what a `SourceFile`
 * bears. Whatever was read is remembered: a server calls `setText` when SQL changes, and makes a new project when
 * configuration changes or schema files come and go.
 */
export class Project {
  readonly #configs: Configs;
  readonly #texts = new Map<string, string>();
  readonly #neighbourhoods = new Map<string, Neighbourhood>();
  readonly #trees = new Map<string, Neighbourhood>();
  readonly #schemas = new Map<string, Map<Layer['vars'], Script>>();

  constructor(readonly options: ProjectOptions) {
    this.#configs = new Configs(options.cwd, options, this.nameOf);
  }

  readonly nameOf = (path: string): string => {
    const { cwd, absoluteOutside } = this.options;
    return absoluteOutside && !isWithin(cwd, path) ? withSlashes(path) : relativePath(cwd, path) || '.';
  };

  /** What `setText` has put in the place of files. */
  get texts(): ReadonlyMap<string, string> {
    return this.#texts;
  }

  pathOf(name: string): string {
    return resolve(this.options.cwd, name);
  }

  scopeOf(path: string): Promise<Scope> {
    return this.#configs.scopeIn(dirname(path));
  }

  /** Puts an unsaved text in the place of a file, for its neighbours too. Undefined goes back to what is on disk. */
  setText(path: string, text: string | undefined): void {
    // A first text may be of a file that the folder did not have.
    if (text === undefined || !this.#texts.has(path)) this.#neighbourhoods.delete(dirname(path));
    else this.#neighbourhoods.get(dirname(path))?.edit(new SourceFile(this.nameOf(path), text));
    if (text === undefined) this.#texts.delete(path);
    else this.#texts.set(path, text);
    this.#schemas.delete(path);
    this.#trees.clear();
  }

  async open(path: string): Promise<OpenFile> {
    const scope = await this.scopeOf(path);
    const layer = scope.layerFor(path);
    const { source, stored } = this.#read(path, layer);
    const vars = layer.vars ?? NO_VALUES;
    const schemas = await Promise.all((layer.schema ?? []).map((schema) => this.#schema(schema, vars)));
    const neighbourhood = source.path === UNNAMED ? undefined : this.#neighbourhood(dirname(path), scope);
    const tree = schemas.length > 0 ? this.#tree(scope) : undefined;
    const settings = lintSettings(layer, schemas, neighbourhood?.folder(vars), tree?.folder(vars));
    return { source, settings, layer, stored, settingsWith: editedSettings(source, settings) };
  }

  async read(path: string): Promise<Pick<OpenFile, 'source' | 'stored'>> {
    return this.#read(path, (await this.scopeOf(path)).layerFor(path));
  }

  #read(path: string, { encoding }: Layer): Pick<OpenFile, 'source' | 'stored'> {
    const name = this.nameOf(path);
    const text = this.#texts.get(path);
    if (text !== undefined) return { source: new SourceFile(name, text), stored: undefined };
    const stored = readText(path, name, encoding, MAX_SCRIPT_BYTES);
    return { source: new SourceFile(name, stored.text), stored };
  }

  async #schema(path: string, vars: ReadonlyMap<string, string>): Promise<Script> {
    const scope = await this.scopeOf(path);
    const parsed = this.#schemas.get(path) ?? new Map<Layer['vars'], Script>();
    const script = parsed.get(vars) ?? parseScript(this.#read(path, scope.layerFor(path)).source, { vars });
    this.#schemas.set(path, parsed.set(vars, script));
    return script;
  }

  #neighbourhood(folder: string, scope: Scope): Neighbourhood {
    const known = this.#neighbourhoods.get(folder);
    if (known) return known;
    const neighbourhood = new Neighbourhood(folder, {
      list: () => this.#sqlFilesIn(folder, scope),
      read: (path) => this.#tryRead(path, scope),
    });
    const [oldest] = this.#neighbourhoods.keys();
    if (oldest !== undefined && this.#neighbourhoods.size >= FOLDERS_KEPT)
      this.#neighbourhoods.delete(oldest);
    this.#neighbourhoods.set(folder, neighbourhood);
    return neighbourhood;
  }

  /** The SQL files below the configuration file, or else below the working directory. They are read on first use. */
  #tree(scope: Scope): Neighbourhood {
    const root = scope.config.path === undefined ? this.options.cwd : dirname(scope.config.path);
    const list = (): string[] =>
      walk(root, () => undefined).filter((path) => scope.includes(path) && !scope.excludes(path));
    return memo(
      this.#trees,
      root,
      () => new Neighbourhood(root, { list, read: (path) => this.#tryRead(path, scope) }),
    );
  }

  #tryRead(path: string, scope: Scope): SourceFile | undefined {
    try {
      return this.#read(path, scope.layerFor(path)).source;
    } catch {
      return undefined;
    }
  }

  #sqlFilesIn(folder: string, scope: Scope): string[] {
    const unsaved = [...this.#texts.keys()].filter((path) => dirname(path) === folder && !statOf(path));
    return [...filesIn(folder), ...unsaved]
      .filter((path) => hasSqlExtension(path) || scope.includes(path))
      .sort(compareText);
  }
}

function editedSettings(source: SourceFile, settings: LintSettings): OpenFile['settingsWith'] {
  const { vars, environment } = settings;
  let hasUsers: boolean | undefined;
  return (edited) => {
    const schemas = environment.schemas.map((script) => {
      const changed = edited.get(script.source.path);
      return changed ? parseScript(changed, { vars }) : script;
    });
    // Weighing a folder's declarations anew is dear, and a file's own edits come back to it only through the users of its views.
    hasUsers ??= viewsIn(source, vars).some((view) => environment.folder?.dependents(view, source).length);
    const isStale = hasUsers || [...edited.keys()].some((name) => name !== source.path);
    const folder = isStale ? environment.folder?.withEdits(edited) : environment.folder;
    return { ...settings, environment: { ...environment, schemas, folder } };
  };
}
