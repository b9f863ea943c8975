import type { ExplainedStatement } from './record.js';
import { safeJson } from '../printable.js';

export function explainAsJson(statements: readonly ExplainedStatement[]): string {
  return safeJson({ version: 1, statements });
}
