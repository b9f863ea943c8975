import { Folder } from '../catalog/siblings/folder.js';
import { memo } from '../util/memo.js';
import type { SourceFile } from '../source/source-file.js';
import { GitIgnore } from './files/gitignore.js';

interface SiblingFiles {
  /** The absolute paths of the SQL files in the folder. */
  list(): readonly string[];
  /** Returns undefined if the file cannot be read. Its tables then stay unknown. */
  read(path: string): SourceFile | undefined;
}

type Vars = ReadonlyMap<string, string>;

/** Caches the SQL files of one folder. They are read only when a script uses a table that it does not declare. */
export class SiblingCache {
  readonly #original = new Map<Vars, Folder>();
  readonly #edited = new Map<Vars, Folder>();
  readonly #edits = new Map<string, SourceFile>();
  #sources: readonly SourceFile[] | undefined;

  constructor(
    private readonly path: string,
    private readonly files: SiblingFiles,
  ) {}

  folder(vars: Vars): Folder {
    const original = memo(this.#original, vars, () => new Folder(() => this.#read(), vars));
    return this.#edits.size === 0
      ? original
      : memo(this.#edited, vars, () => original.withEdits(this.#edits));
  }

  /** Replaces the text of one file, and keeps the cached declarations of the others. */
  edit(source: SourceFile): void {
    this.#edits.set(source.path, source);
    this.#edited.clear();
  }

  #read(): readonly SourceFile[] {
    if (this.#sources === undefined) {
      // Files that git ignores do not exist in CI, so they must not affect the findings locally either.
      const ignored = GitIgnore.at(this.path);
      const paths = this.files.list().filter((path) => !ignored.ignores(path));
      this.#sources = paths.flatMap((path) => this.files.read(path) ?? []);
    }
    return this.#sources;
  }
}
