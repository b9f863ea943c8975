import { lint } from '../../support/lint.js';
import type { Case } from './changes.js';

const RULES = ['invalid-connector-option', 'missing-connector-option', 'unsupported-operation'];

/** The most severe level of flint's findings about the table's connector, and their messages. */
export function flintVerdict({ role, ddl }: Case, flinkVersion: string) {
  const job = role === 'source' ? 'SELECT * FROM t' : 'INSERT INTO t SELECT * FROM elsewhere';
  const { findings } = lint(`${ddl};\n${job};`, { rules: RULES, flinkVersion });
  const level = ['error', 'warning'].find((each) => findings.some(({ severity }) => severity === each));
  return { level: level ?? 'none', messages: findings.map(({ message }) => message) };
}
