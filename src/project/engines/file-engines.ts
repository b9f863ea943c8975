// Decides which files are another engine's SQL. "Other engines' SQL" in docs/discovery.md lists the steps.
import { basename, dirname } from 'node:path';
import { scanDeclarations, scanUsedNames } from '../../catalog/siblings/name-scan.js';
import { hostLanguageOf } from '../../embedded/languages.js';
import { SourceFile } from '../../source/source-file.js';
import type { Engine, OtherEngineGuess } from '../../syntax/engines/engine.js';
import { engineEvidenceIn, type EngineEvidence } from '../../syntax/engines/recognize.js';
import { memo, memoized } from '../../util/memo.js';
import { relativePath, tryStat } from '../files/paths.js';
import { readStart } from '../files/read.js';
import { STDIN_NAME, type Project } from '../project.js';
import { configuredEngine, otherEngineIn } from './text-engine.js';
import { otherDbtEngine } from './dbt-adapter.js';
import {
  databaseFolderHint,
  hintInNames,
  isFlinkJobsFolder,
  mayNameConnector,
  type NameHint,
} from './names.js';

/** A folder is judged by this many of its files at most. */
const MAX_SAMPLE = 100;
const OUTWEIGHS = 3;
const MAX_TABLE_NAMES = 20;
const MAX_FOLDER_NAMES = 3;

const evidenceIn = memoized(({ text }: SourceFile) => engineEvidenceIn(text));

/** A file that shows its engine without help from other files. */
interface Example {
  readonly name: string;
  readonly engine: Engine;
  readonly isCertain: boolean;
}

interface FolderExamples {
  readonly hasFlink: boolean;
  readonly others: readonly Example[];
}

export class FileEngines {
  readonly #examples = new Map<string, FolderExamples>();
  readonly #dbtAdapters = new Map<string, OtherEngineGuess | undefined>();

  constructor(private readonly project: Project) {}

  /** Returns undefined for Flink SQL, and for a file that cannot be read, so that checking it reports the error. */
  ofFile(path: string): OtherEngineGuess | undefined {
    // Each block of a host file shows its own engine.
    if (hostLanguageOf(path)) return undefined;
    // A pipe can be read only once.
    if (!this.project.texts.has(path) && !tryStat(path)?.isFile()) return undefined;
    const source = this.project.tryRead(path) ?? new SourceFile(this.project.nameOf(path), readStart(path));
    return this.ofSource(path, source);
  }

  /** Returns undefined for Flink SQL. */
  ofSource(path: string, source: SourceFile): OtherEngineGuess | undefined {
    const setting = this.project.tryConfigFor(path)?.layerFor(path).engine ?? 'auto';
    if (setting !== 'auto' || source.path === STDIN_NAME) return otherEngineIn(source.text, setting);
    const own = evidenceIn(source);
    if (own.engine === 'flink') return undefined;
    const guess = own.engine && { engine: own.engine, reason: own.reason };
    if (own.strength === 'certain') return guess;
    const dbt = this.#dbtAdapter(path);
    if (dbt || (!guess && this.#isPlainlyAmongFlink(path, source))) return dbt;
    return this.#fromSurroundings(path, source, own, guess);
  }

  changed(path: string): void {
    this.#examples.delete(dirname(path));
  }

  /** The usual case, decided without reading the whole folder: a query beside Flink's DDL, and none of another engine. */
  #isPlainlyAmongFlink(path: string, { text }: SourceFile): boolean {
    if (!/select/i.test(text) || hintInNames([basename(path)])) return false;
    const files = this.project.ddlFiles.inFolder(dirname(path));
    const [first] = files.filesWith((other) => other.includes("'connector'"));
    if (!first || evidenceIn(first).engine !== 'flink' || evidenceIn(first).strength !== 'certain')
      return false;
    let count = 0;
    for (const file of files.filesWith((other) => !other.includes("'connector'") && /create/i.test(other))) {
      const { engine = 'flink' } = evidenceIn(file);
      if (engine !== 'flink' || ++count > MAX_SAMPLE) return false;
    }
    return true;
  }

  #fromSurroundings(
    path: string,
    source: SourceFile,
    own: EngineEvidence,
    guess: OtherEngineGuess | undefined,
  ): OtherEngineGuess | undefined {
    const { hasFlink, others } = this.#examplesIn(dirname(path));
    const fits = (each: Example | NameHint): boolean => !own.ruledOut.includes(each.engine);
    const sibling = others.find((each) => each.name !== source.path && fits(each));
    const isJob = /\binsert\b[^]*\bselect\b/i.test(source.text);
    // In a folder that has Flink scripts, the names of the folders say nothing about one file.
    const folders = hasFlink ? [] : this.#folderNames(path);
    const hint = hintInPath(basename(path), folders, {
      isJob,
      own,
      hasOtherEvidence: Boolean(guess ?? sibling),
      hasPlainDdl: /\bcreate\s+table\b/i.test(source.text) && !/\b(with|like|select)\b/i.test(source.text),
    });
    const named = hint && fits(hint) ? guessFrom(hint, `its path has the name ${hint.name}`) : undefined;
    if (!guess && !sibling && !named) return undefined;

    const { inFlink, elsewhere } = this.#declarersOfTables(path, source);
    const declarer = elsewhere.find(fits);
    // Other engines also use the tables that Flink creates. But a Flink job's folder may be named after its connector.
    const isMaintenance = own.hasForeignStatement && !isJob && !hasFlink;
    if (inFlink && !declarer && !isMaintenance && (!named || (isJob && hint && mayNameConnector(hint))))
      return undefined;
    if (named) return guess && own.strength === 'likely' ? guess : named;
    const byTables = declarer && guessFrom(declarer, `it uses a table that ${declarer.name} creates`);
    if (hasFlink || (hint?.engine === 'flink' && !sibling)) {
      // A Flink job often reads a table that a database's script creates under the same name.
      if (inFlink && /\bselect\b/i.test(source.text)) return undefined;
      if (own.strength === 'likely') return declarer || !isJob ? guess : undefined;
      return sibling ? byTables : undefined;
    }
    if (own.strength === 'likely') return guess;
    if (sibling) return guessFrom(sibling, `it is in the same folder as ${basename(sibling.name)}`);
    return inFlink ? undefined : byTables;
  }

  /** Files with DDL show their engine best, so the others are read only if those do not all show Flink. */
  #examplesIn(folder: string): FolderExamples {
    return memo(this.#examples, folder, () => {
      const files = this.project.ddlFiles.inFolder(folder);
      const sample = (hasDdl: boolean): Example[] =>
        this.#examplesAmong(files.filesWith((text) => /create/i.test(text) === hasDdl));
      const examples = sample(true);
      if (examples.length === 0 || !examples.every(isFlink)) examples.push(...sample(false));
      const [flink, others] = [examples.filter(isFlink), examples.filter((each) => !isFlink(each))];
      // Other engines have some of Flink's forms too, such as `FROM TABLE(…)`. One such file does not outweigh many.
      const hasFlink = flink.some(({ isCertain }) => isCertain) || flink.length * OUTWEIGHS > others.length;
      return { hasFlink, others };
    });
  }

  #examplesAmong(files: Iterable<SourceFile>): Example[] {
    const examples: Example[] = [];
    let count = 0;
    for (const file of files) {
      if (++count > MAX_SAMPLE) break;
      const path = this.project.pathOf(file.path);
      const evidence = evidenceIn(file);
      const engine =
        configuredEngine(this.project.tryConfigFor(path)?.layerFor(path).engine) ??
        (evidence.strength === 'weak' ? undefined : evidence.engine);
      if (engine) examples.push({ name: file.path, engine, isCertain: evidence.strength !== 'likely' });
    }
    return examples;
  }

  /** The names of the folders above a file within its project, nearest first. */
  #folderNames(path: string): string[] {
    const folder = dirname(path);
    const root = this.project.rootOf(folder);
    return root ? relativePath(root.path, folder).split('/').reverse().slice(0, MAX_FOLDER_NAMES) : [];
  }

  /** Which engines' files create the tables that the script uses. */
  #declarersOfTables(path: string, source: SourceFile): { inFlink: boolean; elsewhere: Example[] } {
    const own = declaredIn(source);
    const names = [...scanUsedNames(source.text)].filter((name) => !own.has(name)).slice(0, MAX_TABLE_NAMES);
    if (names.length === 0) return { inFlink: false, elsewhere: [] };
    const { ddlFiles } = this.project;
    const files = ddlFiles.inProject(dirname(path)) ?? ddlFiles.inFolder(dirname(path));
    const mentioning = files.filesWith(
      (text) => /create/i.test(text) && names.some((name) => text.includes(name)),
    );
    const examples = this.#examplesAmong(
      [...mentioning].filter((file) => names.some((name) => declaredIn(file).has(name))),
    );
    return { inFlink: examples.some(isFlink), elsewhere: examples.filter((each) => !isFlink(each)) };
  }

  #dbtAdapter(path: string): OtherEngineGuess | undefined {
    const dbt = this.project.dbt.folderOf(path);
    return dbt && memo(this.#dbtAdapters, dbt.root, () => otherDbtEngine(dbt));
  }
}

interface PathContext {
  readonly isJob: boolean;
  readonly own: EngineEvidence;
  readonly hasOtherEvidence: boolean;
  /** Whether it creates tables with no options. A Flink script that is named after a connector would have some. */
  readonly hasPlainDdl: boolean;
}

function hintInPath(
  name: string,
  folders: readonly string[],
  { isJob, own, hasOtherEvidence, hasPlainDdl }: PathContext,
): NameHint | undefined {
  // A Flink script may be named after its sink, so the file's own name needs other evidence.
  const hint = hintInNames(
    hasOtherEvidence || hasPlainDdl || /flink/i.test(name) ? [name, ...folders] : folders,
  );
  if (!hint) {
    const fitsDatabase = !own.ruledOut.includes('mysql') || !own.ruledOut.includes('postgresql');
    return fitsDatabase ? databaseFolderHint(name, folders) : undefined;
  }
  // As in `flink-jobs/mysql/sync.sql`.
  const isGroupedByConnector =
    isJob && !hasOtherEvidence && mayNameConnector(hint) && folders.some(isFlinkJobsFolder);
  return isGroupedByConnector ? undefined : hint;
}

const isFlink = ({ engine }: Example): boolean => engine === 'flink';

const declaredIn = memoized(
  ({ text }: SourceFile) =>
    new Set(scanDeclarations(text).flatMap(({ role, name }) => (role === 'relation' ? name : []))),
);

function guessFrom({ engine }: Example | NameHint, reason: string): OtherEngineGuess | undefined {
  return engine === 'flink' ? undefined : { engine, reason: () => reason };
}
