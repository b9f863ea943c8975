import { describeFailure, traceOf } from './errors.js';
import type { OpenFile, Project } from './project.js';

/** What came of the work on one file. It is plain data: it keeps no source or tree alive, and it crosses threads. */
export interface Outcome<T> {
  readonly path: string;
  /** Undefined where the work failed. */
  readonly value: T | undefined;
  /** Why it failed, in one line. */
  readonly error: string | undefined;
  /** The stack trace of an internal error. */
  readonly trace?: string | undefined;
  /** What the user should know, though it fails nothing. */
  readonly notes: readonly string[];
}

/** Told how far a long run has come. */
export type Progress = (done: number, total: number) => void;

/** Opens a file and works on it. Whatever goes wrong stays with this file. */
export async function withFile<T>(
  project: Project,
  path: string,
  work: (file: OpenFile) => T | Promise<T>,
): Promise<Outcome<T>> {
  try {
    const file = await project.open(path);
    // The copy cuts excerpts loose from the text that they are slices of.
    return { path, value: structuredClone(await work(file)), error: undefined, notes: notesOn(file) };
  } catch (error) {
    const message = describeFailure(error, project.nameOf(path));
    return { path, value: undefined, error: message, trace: traceOf(error), notes: [] };
  }
}

export async function forEachFile<T>(
  paths: readonly string[],
  progress: Progress,
  work: (path: string) => Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  for (const path of paths) {
    results.push(await work(path));
    progress(results.length, paths.length);
  }
  return results;
}

function notesOn({ source, stored, settings }: OpenFile): string[] {
  const notes = settings.environment.schemas.flatMap(({ source: schema, errors: [error] }) =>
    error ? [`the schema ${schema.path} has a syntax error on line ${schema.lineAt(error.start)}`] : [],
  );
  if (stored?.guessed) {
    notes.push(
      `${source.path} is not UTF-8 and was read as ${stored.encoding}; --encoding names the encoding`,
    );
  }
  return notes;
}
