// A thread that does a task for the main one.
import { parentPort, workerData } from 'node:worker_threads';
import { checkInTurn } from '../../project/check.js';
import { planFixes } from '../../project/fix-plan.js';
import { Project } from '../../project/project.js';
import { claimBatches } from './file-queue.js';
import type { Task } from './tasks.js';

const progress = (): void => undefined;

export async function work(): Promise<void> {
  const task = workerData as Task;
  const project = new Project(task.options);
  for (const [path, text] of task.texts) project.setText(path, text);
  const deliver = (result: unknown): void => parentPort?.postMessage(result);
  switch (task.kind) {
    case 'share':
      for (const paths of claimBatches(task)) deliver(await checkInTurn(project, paths, progress));
      return;
    case 'check':
      return deliver(await checkInTurn(project, task.paths, progress));
    case 'fix':
      return deliver(await planFixes(project, { ...task.request, progress }));
    case 'explain': {
      const { explainerFor, explainFiles } = await import('../commands/explain.js');
      return deliver(await explainFiles(await explainerFor(task.format), project, task.paths, progress));
    }
  }
}
