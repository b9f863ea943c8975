// Runs very large or deeply nested files in a worker thread. Only a worker can safely be given the stack that a long
// chain of views needs, and only a worker can run out of memory without ending the process.
import { OUT_OF_STACK } from '../../plan/limits.js';
import type { FileResult } from '../../project/file-result.js';
import { tryStat } from '../../project/files/paths.js';
import type { Project } from '../../project/project.js';
import type { Problem } from '../../report/record.js';
import type { Host } from '../host.js';
import type { WorkerTask } from './tasks.js';
import { spawnWorker } from './threads.js';

/** A large stack is cheap, because only the pages that are used take memory. */
const LARGE_STACK_MEGABYTES = 64;
/** Half of Node's default. Most of what a large file needs lives too long for that part of the heap. */
const YOUNG_MEGABYTES = 24;
/** Checking dense SQL needs about 100 times its size in memory. */
const LARGE_FILE_BYTES = 1_000_000;

type ResultWithProblems = FileResult<{ readonly problems: readonly Problem[] }>;

/** Two ways to do the same work on files: in this thread, or as a task for a worker. */
interface FileWork<T> {
  runLocally(paths: readonly string[]): Promise<T[]>;
  toTask(paths: readonly string[]): WorkerTask;
}

/**
 * Returns one result per path, in the same order. A large file goes straight to a worker, and a file that overflows the
 * stack is retried in one.
 */
export async function runWithWorkerFallback<T extends ResultWithProblems>(
  paths: readonly string[],
  work: FileWork<T>,
  project: Project,
  host: Host,
): Promise<(T | FileResult<never>)[]> {
  const done = new Map<string, T | FileResult<never>>();
  const runFileInWorker = async (path: string): Promise<void> => {
    host.prepareFor?.('large');
    const reply = await runInWorker<T[]>(work.toTask([path]), host);
    for (const result of reply === 'out-of-memory' ? [outOfMemoryResult(path, project)] : (reply ?? []))
      done.set(path, result);
  };
  for (const path of paths) if (isLargeFile(path, project)) await runFileInWorker(path);
  for (const result of await work.runLocally(paths.filter((path) => !done.has(path)))) {
    done.set(result.path, result);
    if (ranOutOfStack(result) && canBeReadAgain(result.path, project)) await runFileInWorker(result.path);
  }
  return paths.flatMap((path) => done.get(path) ?? []);
}

/** Returns undefined if no worker can be started. `T` must be the result type of the task. */
export async function runInWorker<T>(task: WorkerTask, host: Host): Promise<T | 'out-of-memory' | undefined> {
  const script = host.workerScript?.();
  if (script === undefined) return undefined;
  let result: T | undefined;
  const failure = await spawnWorker<T>(
    task,
    { script, stackMegabytes: LARGE_STACK_MEGABYTES, youngMegabytes: YOUNG_MEGABYTES },
    (message) => (result = message),
  );
  return failure === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out-of-memory' : result;
}

export function isLargeFile(path: string, { texts }: Project): boolean {
  return (texts.get(path)?.length ?? tryStat(path)?.size ?? 0) > LARGE_FILE_BYTES;
}

export function ranOutOfStack({ value, error }: ResultWithProblems): boolean {
  if (error !== undefined) return error.includes('call stack');
  return value?.problems.some(({ message }) => message.endsWith(OUT_OF_STACK)) === true;
}

/** A pipe cannot be read twice. */
export function canBeReadAgain(path: string, { texts }: Pick<Project, 'texts'>): boolean {
  return texts.has(path) || tryStat(path)?.isFile() === true;
}

export function outOfMemoryResult(path: string, project: Project): FileResult<never> {
  const advice = 'split the file, or raise the limit with NODE_OPTIONS=--max-old-space-size=<megabytes>';
  return {
    path,
    value: undefined,
    error: `${project.nameOf(path)} needs more memory than Node.js allows; ${advice}`,
    notes: [],
  };
}
