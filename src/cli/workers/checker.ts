// Decides which threads check which files.
import { checkInTurn, type Checker } from '../../project/check.js';
import { bytesIn } from '../../project/files/paths.js';
import { BATCH_SIZE } from './file-queue.js';
import { workOnFiles } from './large-files.js';
import type { Host } from '../host.js';
import { settingOf } from './tasks.js';

/** Each thread compiles flint for itself and keeps a heap of its own, which less SQL does not repay. */
const BYTES_PER_THREAD = 300_000;
const MOST_THREADS = 3;
/** As much as the main thread has. */
const STACK_MEGABYTES = 1.2;

export function checkerFor(host: Host): Checker {
  return (project, paths, progress) =>
    workOnFiles(
      paths,
      {
        here: (some) => onThreads(host)(project, some, progress),
        task: (some) => ({ kind: 'check', ...settingOf(project), paths: some }),
      },
      project,
      host,
    );
}

function onThreads(host: Host): Checker {
  return async (project, paths, progress) => {
    const workers = (await threadsFor(paths, host.env.FLINT_THREADS)) - 1;
    const script = workers > 0 ? host.workerScript?.() : undefined;
    if (script === undefined) return checkInTurn(project, paths, progress);
    const { checkTogether } = await import('./threads.js');
    return checkTogether(project, paths, { script, workers, stackMegabytes: STACK_MEGABYTES }, progress);
  };
}

async function threadsFor(paths: readonly string[], named: string | undefined): Promise<number> {
  if (named && /^[1-9]\d?$/.test(named)) return Math.min(Number(named), paths.length);
  const batches = Math.ceil(paths.length / BATCH_SIZE);
  const worthwhile = Math.min(batches, Math.floor(bytesIn(paths) / BYTES_PER_THREAD), MOST_THREADS);
  if (worthwhile < 2) return 1;
  const { availableParallelism } = await import('node:os');
  return Math.min(availableParallelism(), worthwhile);
}
