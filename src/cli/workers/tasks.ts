// The tasks that worker.ts runs. They are plain data, so that they can be sent to another thread.
import type { ProjectVersion } from '../../project/compat.js';
import type { FixRequest } from '../../project/fix-plan.js';
import type { Project, ProjectOptions } from '../../project/project.js';
import type { FileQueue } from './file-queue.js';
import type { ExplainFormat } from '../commands/explain.js';

/** The data that a worker needs to build an identical project. */
export interface ProjectSnapshot {
  readonly options: ProjectOptions;
  readonly texts: ReadonlyMap<string, string>;
}

export type VersionSnapshot = ProjectSnapshot & Omit<ProjectVersion, 'project'>;

export type WorkerTask = ProjectSnapshot &
  (
    | ({ readonly kind: 'check-queue' } & FileQueue)
    | { readonly kind: 'check'; readonly paths: readonly string[] }
    | { readonly kind: 'explain'; readonly paths: readonly string[]; readonly format: ExplainFormat }
    | ({ readonly kind: 'compat'; readonly before: VersionSnapshot } & VersionSnapshot)
    | { readonly kind: 'fix'; readonly request: Omit<FixRequest, 'progress'> }
  );

export function snapshotProject({ options, texts }: Project): ProjectSnapshot {
  return { options, texts: new Map(texts) };
}
