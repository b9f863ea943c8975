// A file's new content is first written beside it. If flint is killed just then, that draft stays behind.
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const DRAFT = /^\.flint-(\d+)-[0-9a-z]+\.tmp$/;

export function draftBeside(path: string): string {
  return join(dirname(path), `.flint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Those beside these files whose process has ended. The file that a draft was for is whole without it. */
export function removeAbandonedDrafts(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    try {
      for (const name of readdirSync(folder)) {
        const writer = DRAFT.exec(name)?.[1];
        if (writer !== undefined && hasEnded(Number(writer))) rmSync(join(folder, name));
      }
    } catch {
      // Litter is no reason to fail.
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
