import { InternalError } from '../source/internal-error.js';
import type { Script } from '../syntax/ast.js';

/**
 * Runs `work` on a script. If it throws, shorter and shorter beginnings of the script are tried, to find the
 * statement that causes the failure.
 */
export function reportingFailingStatement<T>(script: Script, work: (script: Script) => T): T {
  try {
    return work(script);
  } catch (error) {
    if (error instanceof InternalError) throw error;
    const fileStart = { source: script.source, start: 0, end: 0 };
    throw new InternalError(script.statements[firstFailing(script, work)] ?? fileStart, error);
  }
}

function firstFailing(script: Script, work: (script: Script) => unknown): number {
  let low = 0;
  let high = script.statements.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    try {
      work({ ...script, statements: script.statements.slice(0, middle + 1) });
      low = middle + 1;
    } catch {
      high = middle;
    }
  }
  return low;
}
