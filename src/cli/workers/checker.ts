// Decides which threads check which files.
import { checkSequentially, type Checker } from '../../project/check.js';
import { totalFileSize } from '../../project/files/paths.js';
import { unpackResult } from '../../project/packed-findings.js';
import { BATCH_SIZE } from './file-queue.js';
import { runWithWorkerFallback } from './large-files.js';
import type { Host } from '../host.js';
import { snapshotProject } from './tasks.js';
import { checkInParallel } from './threads.js';

/** Each thread compiles flint again and has its own heap, so it only saves time with at least this much SQL. */
const BYTES_PER_THREAD = 300_000;
const MAX_THREADS = 3;
/** The same stack size as the main thread. */
const STACK_MEGABYTES = 1.2;

export function createChecker(host: Host): Checker {
  return async (project, paths, progress) => {
    const results = await runWithWorkerFallback(
      paths,
      {
        runLocally: (some) => parallelChecker(host)(project, some, progress),
        toTask: (some) => ({ kind: 'check', ...snapshotProject(project), paths: some }),
      },
      project,
      host,
    );
    return Promise.all(results.map(unpackResult));
  };
}

function parallelChecker(host: Host): Checker {
  return async (project, paths, progress) => {
    const workers = (await threadCount(paths, host.env.FLINT_THREADS)) - 1;
    const script = workers > 0 ? host.workerScript?.() : undefined;
    if (script === undefined) return checkSequentially(project, paths, progress);
    return checkInParallel(project, paths, { script, workers, stackMegabytes: STACK_MEGABYTES }, progress);
  };
}

async function threadCount(paths: readonly string[], requested: string | undefined): Promise<number> {
  if (requested && /^[1-9]\d?$/.test(requested)) return Math.min(Number(requested), paths.length);
  const batches = Math.ceil(paths.length / BATCH_SIZE);
  const usefulThreads = Math.min(batches, Math.floor(totalFileSize(paths) / BYTES_PER_THREAD), MAX_THREADS);
  if (usefulThreads < 2) return 1;
  const { availableParallelism } = await import('node:os');
  return Math.min(availableParallelism(), usefulThreads);
}
