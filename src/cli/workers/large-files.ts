// Work that the main thread may not survive goes to a worker. Only a worker can safely be given the stack for a long
// chain of views, and only a worker can run out of memory without taking the process with it.
import { OUT_OF_STACK } from '../../plan/limits.js';
import type { Outcome } from '../../project/file-result.js';
import { statOf } from '../../project/files/paths.js';
import type { Project } from '../../project/project.js';
import type { Problem } from '../../report/record.js';
import type { Host } from '../host.js';
import type { Task } from './tasks.js';

/** Only the pages that are used take memory. */
const STACK_MEGABYTES = 64;
/** Dense SQL takes a hundred times its size to check. */
const HUGE_BYTES = 1_000_000;

type Checked = Outcome<{ readonly problems: readonly Problem[] }>;

/** The same work on some files, in this thread or as a task for another. */
interface FileWork<T> {
  here(paths: readonly string[]): Promise<T[]>;
  task(paths: readonly string[]): Task;
}

/** An outcome for each path, in their order. */
export async function workOnFiles<T extends Checked>(
  paths: readonly string[],
  work: FileWork<T>,
  project: Project,
  host: Host,
): Promise<(T | Outcome<never>)[]> {
  const done = new Map<string, T | Outcome<never>>();
  const sendAway = async (path: string): Promise<void> => {
    const result = await onWorker<T[]>(work.task([path]), host);
    for (const outcome of result === 'out-of-memory' ? [tooLarge(path, project)] : (result ?? []))
      done.set(path, outcome);
  };
  for (const path of paths) if (isHuge(path, project)) await sendAway(path);
  for (const outcome of await work.here(paths.filter((path) => !done.has(path)))) {
    done.set(outcome.path, outcome);
    if (ranOutOfStack(outcome) && canBeReadAgain(outcome.path, project)) await sendAway(outcome.path);
  }
  return paths.flatMap((path) => done.get(path) ?? []);
}

/** Undefined where no thread can be had. The caller knows what its task gives. */
export async function onWorker<T>(task: Task, host: Host): Promise<T | 'out-of-memory' | undefined> {
  const script = host.workerScript?.();
  if (script === undefined) return undefined;
  const { runWorker } = await import('./threads.js');
  let result: T | undefined;
  const failure = await runWorker<T>(
    task,
    { script, stackMegabytes: STACK_MEGABYTES },
    (message) => (result = message),
  );
  return failure === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out-of-memory' : result;
}

export function isHuge(path: string, { texts }: Project): boolean {
  return (texts.get(path)?.length ?? statOf(path)?.size ?? 0) > HUGE_BYTES;
}

export function ranOutOfStack({ value, error }: Checked): boolean {
  if (error !== undefined) return error.includes('call stack');
  return value?.problems.some(({ message }) => message.endsWith(OUT_OF_STACK)) === true;
}

/** A pipe cannot be read twice. */
export function canBeReadAgain(path: string, { texts }: Pick<Project, 'texts'>): boolean {
  return texts.has(path) || statOf(path)?.isFile() === true;
}

export function tooLarge(path: string, project: Project): Outcome<never> {
  const remedy = 'split it, or give Node more with NODE_OPTIONS=--max-old-space-size=<megabytes>';
  return {
    path,
    value: undefined,
    error: `${project.nameOf(path)} takes more memory than there is; ${remedy}`,
    notes: [],
  };
}
