import { Folder } from '../catalog/siblings/folder.js';
import { memo } from '../util/memo.js';
import type { SourceFile } from '../source/source-file.js';
import { GitIgnore } from './files/gitignore.js';

interface Residents {
  /** The absolute paths of the SQL files in the folder. */
  list(): readonly string[];
  /** Undefined for a file that cannot be read; the tables in it stay unknown. */
  read(path: string): SourceFile | undefined;
}

type Vars = ReadonlyMap<string, string>;

/** The SQL files of one folder, read only when a script needs a table that it does not declare. */
export class Neighbourhood {
  readonly #asRead = new Map<Vars, Folder>();
  readonly #asEdited = new Map<Vars, Folder>();
  readonly #edits = new Map<string, SourceFile>();
  #sources: readonly SourceFile[] | undefined;

  constructor(
    private readonly path: string,
    private readonly residents: Residents,
  ) {}

  folder(vars: Vars): Folder {
    const asRead = memo(this.#asRead, vars, () => new Folder(() => this.#read(), vars));
    return this.#edits.size === 0 ? asRead : memo(this.#asEdited, vars, () => asRead.withEdits(this.#edits));
  }

  /** Gives one of its files a new text, and keeps what was learnt of the others. */
  edit(source: SourceFile): void {
    this.#edits.set(source.path, source);
    this.#asEdited.clear();
  }

  #read(): readonly SourceFile[] {
    if (this.#sources === undefined) {
      // What git ignores is not there in CI, so it must not change the findings here.
      const ignored = GitIgnore.at(this.path);
      const paths = this.residents.list().filter((path) => !ignored.hides(path));
      this.#sources = paths.flatMap((path) => this.residents.read(path) ?? []);
    }
    return this.#sources;
  }
}
