import { compareText } from '../../util/order.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Script } from '../../syntax/ast.js';
import { parseDeclarations, parseScript } from '../../syntax/parse.js';
import { memo, memoized } from '../../util/memo.js';
import { scanDeclarations, type ScannedName, scanWords } from './name-scan.js';

type FilesByName = Map<string, SourceFile[]>;

/** Finds the files of a folder by the names that they contain. Each list is sorted by path. */
export interface FileIndex {
  has(path: string): boolean;
  /** The file's statements, except queries and INSERTs. */
  declarationsOf(file: SourceFile): Script;
  scriptOf(file: SourceFile): Script;
  /** The files that seem to declare or alter something of this name. */
  withName(role: ScannedName['role'], name: string): readonly SourceFile[];
  mentioning(name: string): readonly SourceFile[];
  /** The file `<stem>.sql`. */
  withStem(stem: string): SourceFile | undefined;
}

export const byPath = (one: SourceFile, other: SourceFile): number => compareText(one.path, other.path);

/** A check of one file asks for few names, and searching the texts for those is faster than building a map. */
const SEARCHES_WITHOUT_MAP = 12;
/** The words of a file this long should be scanned only once. */
const LONG_TEXT = 200_000;

/** Reads the files, and builds each of its maps, on first use. */
export class FolderIndex implements FileIndex {
  #files: readonly SourceFile[] | undefined;
  #byRole: Record<ScannedName['role'], FilesByName> | undefined;
  #byWord: FilesByName | undefined;
  #paths: ReadonlySet<string> | undefined;
  #byStem: Map<string, SourceFile> | undefined;
  readonly #withName = new Map<string, readonly SourceFile[]>();
  readonly #declaredNames = memoized((file: SourceFile) => this.#scan(file));
  #wordSearches = 0;
  readonly #declarations = new ScriptCache((file) => parseDeclarations(file, { vars: this.vars }));
  readonly #scripts = new ScriptCache((file) => parseScript(file, { vars: this.vars }));

  constructor(
    private readonly readFiles: () => readonly SourceFile[],
    private readonly vars: ReadonlyMap<string, string> | undefined,
    /** Whether a file counts. It is asked only for files that a search has found. */
    private readonly accepts: (file: SourceFile) => boolean = () => true,
  ) {}

  get #all(): readonly SourceFile[] {
    this.#files ??= this.readFiles().toSorted(byPath);
    return this.#files;
  }

  has(path: string): boolean {
    this.#paths ??= new Set(this.#all.map((file) => file.path));
    return this.#paths.has(path);
  }

  declarationsOf(file: SourceFile): Script {
    return this.#declarations.get(file);
  }

  scriptOf(file: SourceFile): Script {
    return this.#scripts.get(file);
  }

  withName(role: ScannedName['role'], name: string): readonly SourceFile[] {
    return memo(this.#withName, `${role} ${name}`, () => {
      const isSearch = this.#withName.size < SEARCHES_WITHOUT_MAP;
      return (isSearch ? this.#search(role, name) : this.#lookUp(role, name)).filter(this.accepts);
    });
  }

  #search(role: ScannedName['role'], name: string): SourceFile[] {
    const hasName = (file: SourceFile): boolean =>
      role === 'function' || role === 'module'
        ? /function|module/i.test(file.text)
        : this.#expanded(file).includes(name.replaceAll('`', '``')) ||
          (Boolean(this.vars?.size) && file.text.includes('{'));
    return this.#all.filter(
      (file) =>
        hasName(file) && this.#declaredNames(file).some((each) => each.role === role && each.name === name),
    );
  }

  #lookUp(role: ScannedName['role'], name: string): SourceFile[] {
    if (!this.#byRole) {
      this.#byRole = {
        relation: new Map(),
        altered: new Map(),
        catalog: new Map(),
        function: new Map(),
        module: new Map(),
      };
      for (const file of this.#all) {
        for (const found of this.#declaredNames(file)) add(this.#byRole[found.role], found.name, file);
      }
    }
    return this.#byRole[role].get(name) ?? [];
  }

  mentioning(name: string): readonly SourceFile[] {
    return this.#mentioning(name).filter(this.accepts);
  }

  #mentioning(name: string): readonly SourceFile[] {
    const isQuick =
      this.#wordSearches++ < SEARCHES_WITHOUT_MAP && this.#all.every(({ text }) => text.length < LONG_TEXT);
    if (isQuick && /^\w+$/.test(name)) {
      const mentions = (text: string): boolean => text.includes(name) && scanWords(text).has(name);
      return this.#all.filter((file) => mentions(this.#expanded(file)));
    }
    if (!this.#byWord) {
      this.#byWord = new Map();
      for (const file of this.#all) {
        for (const word of scanWords(this.#expanded(file))) add(this.#byWord, word, file);
      }
    }
    const words = scanWords(name);
    if (words.has(name)) return this.#byWord.get(name) ?? [];
    const lists = [...words].map((word) => this.#byWord?.get(word) ?? []);
    const [shortest = this.#all] = lists.sort((one, other) => one.length - other.length);
    return shortest.filter((file) => this.#expanded(file).includes(name.replaceAll('`', '``')));
  }

  withStem(stem: string): SourceFile | undefined {
    this.#byStem ??= new Map(this.#all.map((file) => [file.path.replace(/^.*[\\/]|\.sql$/gi, ''), file]));
    const file = this.#byStem.get(stem);
    return file && this.accepts(file) ? file : undefined;
  }

  #expanded({ text }: SourceFile): string {
    return this.vars?.size
      ? text.replace(/\$\{([^{}]*)\}/g, (all, key: string) => this.vars?.get(key) ?? all)
      : text;
  }

  /** A name that contains a template needs the parser, because the scan does not expand templates. */
  #scan(file: SourceFile): readonly ScannedName[] {
    const names = scanDeclarations(this.#expanded(file));
    if (!names.some(({ name }) => name.includes('{'))) return names;
    const parsed = this.declarationsOf(file).statements.flatMap((statement): ScannedName[] =>
      statement.kind === 'create-table' || statement.kind === 'create-view'
        ? [{ role: 'relation', name: statement.name.parts.at(-1)?.text ?? '' }]
        : [],
    );
    return [...names, ...parsed];
  }
}

function add(index: FilesByName, name: string, file: SourceFile): void {
  const files = index.get(name);
  // Most names are in one file, and `push` would reserve room for many.
  if (!files) index.set(name, [file]);
  else if (files.at(-1) !== file) files.push(file);
}

/** A syntax tree needs about fifty times as much memory as its text. */
const MAX_CACHED_CHARACTERS = 1_000_000;
const MIN_CACHED_FILES = 8;

/** An LRU cache of syntax trees. It holds every file unless the folder is very large. */
class ScriptCache {
  readonly #scripts = new Map<SourceFile, Script>();
  #characters = 0;

  constructor(private readonly parse: (file: SourceFile) => Script) {}

  get(file: SourceFile): Script {
    const script = this.#scripts.get(file) ?? this.parse(file);
    if (!this.#scripts.delete(file)) this.#characters += file.text.length;
    this.#scripts.set(file, script);
    for (const oldest of this.#scripts.keys()) {
      if (this.#characters <= MAX_CACHED_CHARACTERS || this.#scripts.size <= MIN_CACHED_FILES) break;
      this.#scripts.delete(oldest);
      this.#characters -= oldest.text.length;
    }
    return script;
  }
}
