import { IncrementalLinter } from '../lint/incremental-linter.js';
import { describeFailure, UserError } from '../project/errors.js';
import { Project, UNNAMED, type ProjectOptions } from '../project/project.js';
import type { SourceFile } from '../source/source-file.js';
import { analyse, NOTHING, type Analysis } from './analysis.js';
import { pathOfUri, uriOfPath } from './positions.js';
import { surroundingsOf } from './dependency-stamp.js';

/** The outcome of checking one open document. */
export interface Checked extends Analysis {
  readonly uri: string;
  readonly version: number;
  /** Why it could not be checked. The user can mend `configuration`, which also stands for a file that it names. */
  readonly failure: { readonly message: string; readonly of: 'configuration' | 'flint' } | undefined;
  uriOf(source: SourceFile): string;
}

interface Document {
  readonly path: string | undefined;
  readonly version: number;
  readonly text: string;
  readonly relinter: IncrementalLinter;
}

/** The open documents, laid over the files on disk. Its asynchronous methods must not overlap. */
export class Workspace {
  readonly #options: ProjectOptions;
  readonly #buffers = new Map<string, Document>();
  readonly #checked = new Map<string, Checked>();
  readonly #stale = new Set<string>();
  #project: Project;
  #surroundings = '';

  constructor(root: string) {
    this.#options = { cwd: root, absoluteOutside: true };
    this.#project = new Project(this.#options);
  }

  /** The latest outcome for each open document. */
  get outcomes(): readonly Checked[] {
    return [...this.#checked.values()];
  }

  get staleDocuments(): readonly string[] {
    return [...this.#stale];
  }

  versionOf(uri: string): number | undefined {
    return this.#buffers.get(uri)?.version;
  }

  update(uri: string, version: number, text: string): void {
    const relinter = this.#buffers.get(uri)?.relinter ?? new IncrementalLinter();
    // Some editors send the byte-order mark. A space in its place keeps every position.
    const buffer = { path: pathOfUri(uri), version, text: text.replace(/^\uFEFF/, ' '), relinter };
    this.#buffers.set(uri, buffer);
    if (buffer.path !== undefined) this.#project.setText(buffer.path, buffer.text);
    this.#makeAllStale();
  }

  close(uri: string): void {
    const path = this.#buffers.get(uri)?.path;
    if (path !== undefined) this.#project.setText(path, undefined);
    this.#buffers.delete(uri);
    this.#checked.delete(uri);
    this.#stale.delete(uri);
    this.#makeAllStale();
  }

  /** Forgets what was read from disk if that has changed, or is `known` to have. */
  async lookAtDisk(known = false): Promise<void> {
    const paths = Array.from(this.#buffers.values(), ({ path }) => path ?? this.#project.pathOf(UNNAMED));
    const surroundings = await surroundingsOf(paths, this.#options);
    if (surroundings === this.#surroundings && !known) return;
    this.#surroundings = surroundings;
    this.#project = new Project(this.#options);
    for (const { path, text } of this.#buffers.values())
      if (path !== undefined) this.#project.setText(path, text);
    this.#makeAllStale();
  }

  /** Undefined for a document that is not open. */
  async check(uri: string): Promise<Checked | undefined> {
    const buffer = this.#buffers.get(uri);
    if (buffer && this.#stale.delete(uri)) this.#checked.set(uri, await this.#check(uri, buffer));
    return this.#checked.get(uri);
  }

  async #check(uri: string, { path: saved, version, text, relinter }: Document): Promise<Checked> {
    const project = this.#project;
    const path = saved ?? project.pathOf(UNNAMED);
    const uriOf = (source: SourceFile): string =>
      project.pathOf(source.path) === path ? uri : this.#uriOf(project.pathOf(source.path));
    try {
      if (saved === undefined) project.setText(path, text);
      const isLeftOut = saved !== undefined && (await project.scopeOf(path)).leavesOut(path);
      return {
        ...(isLeftOut ? NOTHING : await analyse(project, path, relinter)),
        uri,
        version,
        uriOf,
        failure: undefined,
      };
    } catch (error) {
      const message = describeFailure(error, project.nameOf(path));
      return {
        ...NOTHING,
        uri,
        version,
        uriOf,
        failure: { message, of: error instanceof UserError ? 'configuration' : 'flint' },
      };
    }
  }

  /** Editors spell URIs in their own ways, so an open file goes by the one that it was opened with. */
  #uriOf(path: string): string {
    for (const [uri, buffer] of this.#buffers) if (buffer.path === path) return uri;
    return uriOfPath(path);
  }

  #makeAllStale(): void {
    for (const uri of this.#buffers.keys()) this.#stale.add(uri);
  }
}
