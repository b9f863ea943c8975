// Starts worker threads. A file's result does not depend on which other files are checked, so any thread can check it.
import { checkFile } from '../../project/check.js';
import type { FileResult, Progress } from '../../project/file-result.js';
import type { Project } from '../../project/project.js';
import type { CheckReport } from '../../report/record.js';
import { claimBatches } from './file-queue.js';
import { snapshotProject, type WorkerTask } from './tasks.js';

type Batch = readonly FileResult<CheckReport>[];

interface WorkerSettings {
  /** The path of the script that the worker runs. */
  readonly script: string;
  readonly stackMegabytes: number;
  /** The size of the heap for new objects. By default, Node chooses it. */
  readonly youngMegabytes?: number;
}

/** The main thread also takes batches from the queue. At the end, it checks the files of any worker that failed. */
export async function checkInParallel(
  project: Project,
  paths: readonly string[],
  pool: WorkerSettings & { readonly workers: number },
  progress: Progress,
): Promise<FileResult<CheckReport>[]> {
  const results = new Map<string, FileResult<CheckReport>>();
  const collect = (batch: Batch): void => {
    for (const result of batch) results.set(result.path, result);
    progress(results.size, paths.length);
  };
  const claimed = new Int32Array(new SharedArrayBuffer(4));
  const task = { kind: 'check-queue', ...snapshotProject(project), paths, claimed } as const;
  const workers = Array.from({ length: pool.workers }, () => spawnWorker(task, pool, collect));
  for (const batch of claimBatches(task)) {
    for (const path of batch) collect([await checkFile(project, path)]);
    // Yield to the event loop, to receive the workers' results.
    await new Promise((resolve) => setImmediate(resolve));
  }
  await Promise.all(workers);
  for (const path of paths) if (!results.has(path)) collect([await checkFile(project, path)]);
  return paths.flatMap((path) => results.get(path) ?? []);
}

/**
 * Resolves when the worker ends, with the error code if it failed. It never rejects, because failure is expected when
 * threads are not permitted or memory runs out.
 */
export async function spawnWorker<T>(
  task: WorkerTask,
  { script, stackMegabytes, youngMegabytes }: WorkerSettings,
  onResult: (result: T) => void,
): Promise<string | undefined> {
  const { Worker } = await import('node:worker_threads');
  return new Promise<undefined>((resolve, reject) => {
    new Worker(script, {
      workerData: task,
      // The launcher chooses the bundle by the command name.
      argv: [task.kind === 'explain' || task.kind === 'compat' ? task.kind : 'check'],
      env: { ...process.env, FLINT_AS_WORKER: '1' },
      resourceLimits: { stackSizeMb: stackMegabytes, maxYoungGenerationSizeMb: youngMegabytes },
    })
      .on('message', onResult)
      .on('error', reject)
      .on('exit', () => resolve(undefined));
  }).catch((error: NodeJS.ErrnoException) => error.code);
}
