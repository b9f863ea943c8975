// New content is first written to a temp file in the same folder. If flint is killed at that moment, the temp file
// remains.
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TEMP_FILE_NAME = /^\.flint-(\d+)-[0-9a-z]+\.tmp$/;

export function tempFileFor(path: string): string {
  return join(dirname(path), `.flint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Removes the temp files that ended processes have left in the folders of `paths`. The original files are intact. */
export function removeStaleTempFiles(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    try {
      for (const name of readdirSync(folder)) {
        const writer = TEMP_FILE_NAME.exec(name)?.[1];
        if (writer !== undefined && hasProcessEnded(Number(writer))) rmSync(join(folder, name));
      }
    } catch {
      // A failed cleanup should not fail the run.
    }
  }
}

function hasProcessEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
