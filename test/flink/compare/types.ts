import { describeType } from '../../../src/plan/scalar/types.js';
import { lineOf } from '../../../src/source/span.js';
import { lint } from '../../support/lint.js';
import type { FlinkRelease, FlinkStatement } from '../client/answers.js';
import { score, type Score } from './score.js';

/** One score for each output column of each query. A type that flint does not know is a miss. */
export function compareTypes(
  script: string,
  statements: readonly FlinkStatement[],
  release: FlinkRelease,
): Score[] {
  const queries = statements.filter(({ types }) => types);
  if (queries.length === 0) return [];
  const { plan } = lint(script, { flinkVersion: release, rules: [] });
  return queries.flatMap(({ line, types }) => {
    const columns = plan.statements.find(({ statement }) => lineOf(statement) === line)?.root.columns;
    return types!.map(({ name, declared }, index) => {
      const column = columns?.[index];
      const ours = column ? describeType(column.type) : 'nothing';
      const signature =
        ours === declared ? undefined : `Flink: ${declared}; flint: ${ours}`.replaceAll(/\d+/g, 'N');
      return score('types', line, signature, [`column ${name}`, `Flink: ${declared}`, `flint: ${ours}`]);
    });
  });
}
