// Work for another thread, as plain data. See worker.ts.
import type { FixRequest } from '../../project/fix-plan.js';
import type { Project, ProjectOptions } from '../../project/project.js';
import type { Share } from './file-queue.js';
import type { ExplainFormat } from '../commands/explain.js';

/** Enough to build the same project. */
interface Setting {
  readonly options: ProjectOptions;
  readonly texts: ReadonlyMap<string, string>;
}

export type Task = Setting &
  (
    | ({ readonly kind: 'share' } & Share)
    | { readonly kind: 'check'; readonly paths: readonly string[] }
    | { readonly kind: 'explain'; readonly paths: readonly string[]; readonly format: ExplainFormat }
    | { readonly kind: 'fix'; readonly request: Omit<FixRequest, 'progress'> }
  );

export function settingOf({ options, texts }: Project): Setting {
  return { options, texts: new Map(texts) };
}
