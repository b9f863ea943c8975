import { groupBy, memo } from '../../util/memo.js';
import type { Statement } from '../../syntax/ast.js';
import type { RuleReport } from '../run-rule.js';
import type { Candidate } from './candidates.js';
import { objections, type Objection } from './objections.js';
import type { Original, Trial } from './trial.js';

/** The errors and warnings of one rule in each statement of the original script, suppressed ones too. */
export type ReportsOf = (rule: string) => ReadonlyMap<Statement | undefined, readonly RuleReport[]>;

export function reportsByStatement(
  run: (rule: string) => readonly RuleReport[],
  original: Original,
): ReportsOf {
  const byRule = new Map<string, ReturnType<ReportsOf>>();
  return (rule) =>
    memo(byRule, rule, () =>
      groupBy(
        run(rule).filter((report) => report.isLowered ?? matters(report)),
        ({ at }) => original.dependencies.statementAt(at),
      ),
    );
}

const matters = ({ severity }: RuleReport): boolean => severity !== 'info';

/** For each candidate, the errors and warnings of a kind that its statements did not have before. */
export function newFindings(
  candidates: readonly Candidate[],
  trial: Trial,
  { settings, dependencies }: Original,
  before: ReportsOf,
): Map<Candidate, Objection[]> {
  const owners = new Map(
    candidates.flatMap((candidate) => Array.from(candidate.affected, (each) => [each, candidate] as const)),
  );
  const found = new Map<Candidate, Objection[]>();
  for (const [rule, reports] of groupBy(trial.reports().filter(matters), (report) => report.rule)) {
    // Such a rule gives a warning where it is not sure that Flink refuses the statement.
    const isAboutRefusals = settings.rules.some(
      ({ name, severity }) => name === rule && severity === 'error',
    );
    const isRefusal = ({ severity }: RuleReport): boolean => isAboutRefusals || severity === 'error';
    for (const [statement, news] of groupBy(reports, ({ at }) => trial.statementAt(at))) {
      const olds = before(rule).get(statement) ?? [];
      const refusal = news.filter(isRefusal)[olds.filter(isRefusal).length];
      if (!statement || (!refusal && olds.length > 0)) continue;
      const owner = owners.get(statement);
      const causes = owner
        ? [owner]
        : new Set([...dependencies.usersOf(statement)].flatMap((user) => owners.get(user) ?? []));
      const objection = refusal ? objections.refused(refusal) : objections.newWarning(news[0]);
      for (const cause of causes) memo(found, cause, (): Objection[] => []).push(objection);
    }
  }
  return found;
}
