import { planFixes, type FixPlan, type FixPlanner } from '../../project/fix-plan.js';
import { canBeReadAgain, isLargeFile, runInWorker, ranOutOfStack, outOfMemoryResult } from './large-files.js';
import type { Host } from '../host.js';
import { snapshotProject } from './tasks.js';

/**
 * Plans fixes in a worker if a file is large or overflows the stack. A fix can edit several files, so all files are
 * planned in the same thread.
 */
export function createFixPlanner(host: Host): FixPlanner {
  return async function plan(project, request): Promise<FixPlan> {
    const { paths, readOnly, stdin, unsafe } = request;
    const task = {
      kind: 'fix',
      ...snapshotProject(project),
      request: { paths, readOnly, stdin, unsafe },
    } as const;
    const planInWorker = async (): Promise<FixPlan | 'out-of-memory' | undefined> =>
      paths.every((path) => canBeReadAgain(path, task)) ? runInWorker(task, host) : undefined;

    const largeFiles = paths.filter((path) => isLargeFile(path, project));
    const workerPlan = largeFiles.length > 0 ? await planInWorker() : undefined;
    if (workerPlan === 'out-of-memory') {
      const rest = await plan(project, {
        ...request,
        paths: paths.filter((path) => !largeFiles.includes(path)),
      });
      return {
        ...rest,
        results: [...rest.results, ...largeFiles.map((path) => outOfMemoryResult(path, project))],
      };
    }
    if (workerPlan) return workerPlan;
    const localPlan = await planFixes(project, request);
    const retriedPlan = localPlan.results.some(ranOutOfStack) ? await planInWorker() : undefined;
    return typeof retriedPlan === 'object' ? retriedPlan : localPlan;
  };
}
