// If the user names no release, an error must hold for every release. This plans the script again for older ones.
import type { Environment } from '../catalog/environment.js';
import type { Release } from '../catalog/version.js';
import type { Span } from '../source/span.js';
import { memo } from '../util/memo.js';
import type { Operator } from './operator.js';
import type { ScriptPlan } from './plan.js';
import { planScript } from './script.js';

/** The last releases before the planner changed which operators emit updates, or which joins it removes. */
const RELEASES_TO_PLAN: readonly Release[] = ['1.20', '2.1'];

const cache = new WeakMap<ScriptPlan, ReadonlyMap<Release, ReadonlySet<string>>>();
const startKey = ({ source, start }: Span): string => `${source.path}:${String(start)}`;

/** An older release in which this operator does not reject its input's updates. Undefined if a release is named. */
export function olderReleaseAccepting(
  consumer: Operator,
  plan: ScriptPlan,
  environment: Environment,
): Release | undefined {
  if (environment.target.named) return undefined;
  const rejecting = memo(cache, plan, () => {
    const targets = environment.target.possibleReleases.filter(({ release }) =>
      RELEASES_TO_PLAN.includes(release),
    );
    return new Map(
      targets.map((target) => [
        target.release,
        operatorsRejectingUpdates(planScript(plan.script, { ...environment, target })),
      ]),
    );
  });
  return RELEASES_TO_PLAN.findLast((release) => !rejecting.get(release)?.has(startKey(consumer.node)));
}

function operatorsRejectingUpdates({ operators }: ScriptPlan): Set<string> {
  const statements = new Set(operators.map(({ statement }) => statement));
  const rejected = [...statements].flatMap((statement) => statement.refusedUpdates);
  return new Set(rejected.map(({ consumer }) => startKey(consumer.node)));
}
