import { dirname, resolve } from 'node:path';
import { memo } from '../util/memo.js';
import { hostLanguageOf } from '../embedded/languages.js';
import type { LintSettings } from '../lint/settings.js';
import type { Decoded } from '../source/encoding.js';
import { SourceFile } from '../source/source-file.js';
import type { Script } from '../syntax/ast.js';
import { parseScript } from '../syntax/parse.js';
import type { ConfigLayer } from './config/config.js';
import { ConfigResolver, type ConfigFlags, type FolderConfig } from './config/resolver.js';
import { DbtProjects } from './dbt/projects.js';
import { DdlFiles } from './ddl-files.js';
import { FileEngines } from './engines/file-engines.js';
import { otherEngineIn, servesAsSchema } from './engines/text-engine.js';
import { childPath, isWithin, relativePath, withSlashes } from './files/paths.js';
import { ParentFolders, type ProjectRoot } from './files/project-root.js';
import { MAX_SCRIPT_BYTES, readSmallUtf8, readText } from './files/read.js';
import { lintSettings, NO_VALUES } from './config/lint-settings.js';
import { declaredViewNames } from './views.js';
import { ReleaseFinder } from './release/detect.js';

const LARGE_TEXT = 1_000_000;

/** The name for SQL that has no file. It has no sibling files, and uses the configuration of the working directory. */
export const STDIN_NAME = '<stdin>';

/** Plain data, so that a worker thread can build the same project. */
export interface ProjectOptions extends ConfigFlags {
  readonly cwd: string;
  /** Show files outside `cwd` with their absolute path, instead of a path with `../`. */
  readonly absoluteOutside?: boolean | undefined;
}

/** A file, ready to be linted. */
export interface OpenFile {
  readonly source: SourceFile;
  readonly settings: LintSettings;
  /** The configuration that applies to this file. */
  readonly layer: ConfigLayer;
  /** The bytes and encoding on disk. Undefined for text that was given to `setText`. */
  readonly stored: Decoded | undefined;
  /** Returns this file's settings as they would be after the given edits. The keys are file names. */
  settingsWith(edited: ReadonlyMap<string, SourceFile>): LintSettings;
}

/**
 * Gives access to files and their configuration. A "path" is absolute. A "name" is a path as shown to the user, and is
 * what `SourceFile.path` holds. What is read is cached, so the language server calls `setText` when SQL changes, and
 * creates a new project when the configuration changes or schema files are added or removed.
 */
export class Project {
  readonly parents: ParentFolders;
  readonly ddlFiles = new DdlFiles(this);
  readonly dbt = new DbtProjects(this);
  readonly engines = new FileEngines(this);
  readonly releases = new ReleaseFinder(this);
  readonly #resolver: ConfigResolver;
  #largeText = '';
  readonly #namePrefixes = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  readonly #schemas = new Map<string, Map<ConfigLayer['vars'], Script | undefined>>();

  constructor(readonly options: ProjectOptions) {
    this.#resolver = new ConfigResolver(options.cwd, options, this.nameOf);
    this.parents = new ParentFolders(options.cwd);
  }

  readonly nameOf = (path: string): string => {
    const { cwd, absoluteOutside } = this.options;
    return absoluteOutside && !isWithin(cwd, path) ? withSlashes(path) : relativePath(cwd, path) || '.';
  };

  /** The texts given to `setText`, by path. */
  get texts(): ReadonlyMap<string, string> {
    return this.#texts;
  }

  pathOf(name: string): string {
    return resolve(this.options.cwd, name);
  }

  configFor(path: string): Promise<FolderConfig> {
    const folderConfig = this.#resolver.forFolder(dirname(path));
    return folderConfig instanceof Error ? Promise.reject(folderConfig) : Promise.resolve(folderConfig);
  }

  /** For a file that was not requested, whose invalid configuration must not stop the run. */
  tryConfigFor(path: string): FolderConfig | undefined {
    return this.tryConfigIn(dirname(path));
  }

  tryConfigIn(folder: string): FolderConfig | undefined {
    const folderConfig = this.#resolver.forFolder(folder);
    return folderConfig instanceof Error ? undefined : folderConfig;
  }

  /** The top folder of the project that holds this folder, if there is one. */
  rootOf(folder: string): ProjectRoot | undefined {
    return this.parents.rootOf(folder, this.tryConfigIn(folder)?.config.path);
  }

  /**
   * Overrides a file's text in memory, also for scripts that read it as a sibling file. Undefined removes the override.
   */
  setText(path: string, text: string | undefined): void {
    // The first text for a path may belong to a new file, so the folder must be listed again.
    const isEdit = text !== undefined && this.#texts.has(path);
    if (text === undefined) this.#texts.delete(path);
    else this.#texts.set(path, text);
    // A host file does not lend DDL to other files.
    if (hostLanguageOf(path)) return;
    this.ddlFiles.changed(path, isEdit ? this.tryRead(path) : undefined);
    this.engines.changed(path);
    this.dbt.forgetModels();
    this.#schemas.delete(path);
  }

  async open(path: string): Promise<OpenFile> {
    const layer = (await this.configFor(path)).layerFor(path);
    const { source, stored } = this.#read(path, layer);
    const vars = layer.vars ?? NO_VALUES;
    const named = await Promise.all((layer.schema ?? []).map((schema) => this.#schema(schema, vars)));
    const schemas = named.filter((schema) => schema !== undefined);
    const folder = source.path === STDIN_NAME ? undefined : this.ddlFiles.lookupIn(dirname(path), vars);
    const projectFiles = schemas.length > 0 ? this.ddlFiles.lookupInProject(dirname(path), vars) : undefined;
    const target = layer.target ?? this.releases.targetFor(path);
    const settings = this.dbt.applyTo(
      path,
      lintSettings({ ...layer, target }, schemas, folder, projectFiles),
    );
    return { source, settings, layer, stored, settingsWith: editedSettings(source, settings) };
  }

  /** Returns undefined if the file or its configuration cannot be read. */
  tryRead(path: string): SourceFile | undefined {
    try {
      const folder = dirname(path);
      const layer = this.tryConfigIn(folder)?.layerFor(path);
      if (!layer) return undefined;
      const text = layer.encoding !== undefined || this.#texts.has(path) ? undefined : readSmallUtf8(path);
      return text === undefined
        ? this.#read(path, layer).source
        : new SourceFile(this.#nameIn(folder, path), text, layer.separator);
    } catch {
      return undefined;
    }
  }

  /** Like `nameOf`, but faster for many files of one folder. */
  #nameIn(folder: string, path: string): string {
    const prefix = memo(this.#namePrefixes, folder, () => this.nameOf(childPath(folder, '_')).slice(0, -1));
    return prefix + path.slice(childPath(folder, '').length);
  }

  async read(path: string): Promise<Pick<OpenFile, 'source' | 'stored'>> {
    return this.#read(path, (await this.configFor(path)).layerFor(path));
  }

  #read(path: string, { encoding, separator }: ConfigLayer): Pick<OpenFile, 'source' | 'stored'> {
    const name = this.nameOf(path);
    const text = this.#texts.get(path);
    if (text !== undefined) return { source: new SourceFile(name, text, separator), stored: undefined };
    const stored = readText(path, name, encoding, MAX_SCRIPT_BYTES);
    if (stored.text.length < LARGE_TEXT)
      return { source: new SourceFile(name, stored.text, separator), stored };
    // A script is read again as a file of its folder. A large one should be in memory only once.
    if (this.#largeText !== stored.text) this.#largeText = stored.text;
    return {
      source: new SourceFile(name, this.#largeText, separator),
      stored: { ...stored, text: this.#largeText },
    };
  }

  /** Returns undefined for another engine's SQL, which a folder or a glob in `schema` may include. */
  async #schema(path: string, vars: ReadonlyMap<string, string>): Promise<Script | undefined> {
    const layer = (await this.configFor(path)).layerFor(path);
    const parsed = memo(this.#schemas, path, () => new Map<ConfigLayer['vars'], Script | undefined>());
    return memo(parsed, vars, () => {
      const { source } = this.#read(path, layer);
      return servesAsSchema(otherEngineIn(source.text, layer.engine))
        ? parseScript(source, { vars })
        : undefined;
    });
  }
}

function editedSettings(source: SourceFile, settings: LintSettings): OpenFile['settingsWith'] {
  const { vars, environment } = settings;
  let hasDependents: boolean | undefined;
  return (edited) => {
    const schemas = environment.schemas.map((script) => {
      const changed = edited.get(script.source.path);
      return changed ? parseScript(changed, { vars }) : script;
    });
    // Comparing the declarations in a folder again is slow. A file's own edits can affect them only if a sibling file
    // uses one of its views.
    hasDependents ??= declaredViewNames(source, vars).some(
      (view) => environment.folder?.dependents(view, source).length,
    );
    const isStale = hasDependents || [...edited.keys()].some((name) => name !== source.path);
    const folder = isStale ? environment.folder?.withEdits(edited) : environment.folder;
    return {
      ...settings,
      environment: { ...environment, schemas, folder, dbt: environment.dbt?.withEdits(edited) },
    };
  };
}
