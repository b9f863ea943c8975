// The entry point of a worker thread. It runs one task and posts the results to the main thread.
import { checkFilePacked, checkSequentially } from '../../project/check.js';
import { forEachFile } from '../../project/file-result.js';
import { planFixes } from '../../project/fix-plan.js';
import { Project } from '../../project/project.js';
import { claimBatches } from './file-queue.js';
import type { ProjectSnapshot, WorkerTask } from './tasks.js';

const progress = (): void => undefined;

function projectOf({ options, texts }: ProjectSnapshot): Project {
  const project = new Project(options);
  for (const [path, text] of texts) project.setText(path, text);
  return project;
}

export async function runWorkerTask(): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const task = workerData as WorkerTask;
  const project = projectOf(task);
  const postResult = (result: unknown): void => parentPort?.postMessage(result);
  switch (task.kind) {
    case 'check-queue':
      for (const paths of claimBatches(task)) postResult(await checkSequentially(project, paths, progress));
      return;
    case 'check':
      return postResult(await forEachFile(task.paths, progress, (path) => checkFilePacked(project, path)));
    case 'fix':
      return postResult(await planFixes(project, { ...task.request, progress }));
    case 'compat': {
      const { compareVersions } = await import('../commands/compat.js');
      const before = { ...task.before, project: projectOf(task.before) };
      return postResult(await compareVersions(before, { ...task, project }, progress));
    }
    case 'explain': {
      const { loadExplainer, explainFiles } = await import('../commands/explain.js');
      return postResult(await explainFiles(await loadExplainer(task.format), project, task.paths, progress));
    }
  }
}
