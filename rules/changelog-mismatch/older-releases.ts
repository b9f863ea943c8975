import {
  memo,
  planScript,
  type Release,
  type RuleContext,
  type ScriptPlan,
  type Span,
} from '../../src/lint/rule-api.js';

/** The last releases before the planner changed which operators emit updates, or which joins it drops. */
const TURNING_POINTS: readonly Release[] = ['1.20', '2.1'];

const refusals = new WeakMap<ScriptPlan, ReadonlyMap<Release, ReadonlySet<string>>>();
const placeOf = ({ source, start }: Span): string => `${source.path}:${String(start)}`;

/** An older release that feeds this consumer no updates, if the user has named none. */
export function releaseThatAccepts(
  consumer: Span,
  { plan, script, environment }: RuleContext,
): Release | undefined {
  if (environment.target.named) return undefined;
  const byRelease = memo(refusals, plan, () => {
    const targets = environment.target.possibleReleases.filter(({ release }) =>
      TURNING_POINTS.includes(release),
    );
    return new Map(
      targets.map((target) => {
        const statements = new Set(
          planScript(script, { ...environment, target }).operators.map(({ statement }) => statement),
        );
        const refused = [...statements].flatMap((statement) => statement.refusedUpdates);
        return [target.release, new Set(refused.map((each) => placeOf(each.consumer.node)))];
      }),
    );
  });
  return TURNING_POINTS.findLast((release) => !byRelease.get(release)?.has(placeOf(consumer)));
}
