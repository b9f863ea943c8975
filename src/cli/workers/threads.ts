// Checking on worker threads. A file's outcome depends on no other file of the run, so it is the same on any thread.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { checkFile } from '../../project/check.js';
import type { Outcome, Progress } from '../../project/file-result.js';
import type { Project } from '../../project/project.js';
import type { CheckReport } from '../../report/record.js';
import { claimBatches } from './file-queue.js';
import { settingOf, type Task } from './tasks.js';

type Batch = readonly Outcome<CheckReport>[];

interface WorkerKind {
  /** The script that it runs. */
  readonly script: string;
  readonly stackMegabytes: number;
}

/** This thread takes its share of the files, and any that a worker failed to deliver. */
export async function checkTogether(
  project: Project,
  paths: readonly string[],
  crew: WorkerKind & { readonly workers: number },
  progress: Progress,
): Promise<Outcome<CheckReport>[]> {
  const outcomes = new Map<string, Outcome<CheckReport>>();
  const deliver = (batch: Batch): void => {
    for (const outcome of batch) outcomes.set(outcome.path, outcome);
    progress(outcomes.size, paths.length);
  };
  const claimed = new Int32Array(new SharedArrayBuffer(4));
  const task = { kind: 'share', ...settingOf(project), paths, claimed } as const;
  const workers = Array.from({ length: crew.workers }, () => runWorker(task, crew, deliver));
  for (const batch of claimBatches(task)) {
    for (const path of batch) deliver([await checkFile(project, path)]);
    // Lets the workers' messages in.
    await setImmediate();
  }
  await Promise.all(workers);
  for (const path of paths) if (!outcomes.has(path)) deliver([await checkFile(project, path)]);
  return paths.flatMap((path) => outcomes.get(path) ?? []);
}

/** Settles however the worker ends, with the code of its error: threads may be forbidden, or run out of memory. */
export function runWorker<T>(
  task: Task,
  { script, stackMegabytes }: WorkerKind,
  deliver: (result: T) => void,
): Promise<string | undefined> {
  return new Promise<undefined>((resolve, reject) => {
    new Worker(script, {
      workerData: task,
      // The launcher picks the bundle by the command.
      argv: [task.kind === 'explain' ? 'explain' : 'check'],
      env: { ...process.env, FLINT_AS_WORKER: '1' },
      resourceLimits: { stackSizeMb: stackMegabytes },
    })
      .on('message', deliver)
      .on('error', reject)
      .on('exit', () => resolve(undefined));
  }).catch((error: NodeJS.ErrnoException) => error.code);
}
