import { planFixes, type FixPlan, type FixPlanner } from '../../project/fix-plan.js';
import { canBeReadAgain, isHuge, onWorker, ranOutOfStack, tooLarge } from './large-files.js';
import type { Host } from '../host.js';
import { settingOf } from './tasks.js';

/** A fix may span files, so they go to a worker all together or not at all. */
export function fixPlannerFor(host: Host): FixPlanner {
  return async function plan(project, request): Promise<FixPlan> {
    const { paths, frozen, piped, unsafe } = request;
    const task = { kind: 'fix', ...settingOf(project), request: { paths, frozen, piped, unsafe } } as const;
    const sendAway = async (): Promise<FixPlan | 'out-of-memory' | undefined> =>
      paths.every((path) => canBeReadAgain(path, task)) ? onWorker(task, host) : undefined;

    const huge = paths.filter((path) => isHuge(path, project));
    const away = huge.length > 0 ? await sendAway() : undefined;
    if (away === 'out-of-memory') {
      const rest = await plan(project, { ...request, paths: paths.filter((path) => !huge.includes(path)) });
      return { ...rest, outcomes: [...rest.outcomes, ...huge.map((path) => tooLarge(path, project))] };
    }
    if (away) return away;
    const here = await planFixes(project, request);
    const again = here.outcomes.some(ranOutOfStack) ? await sendAway() : undefined;
    return typeof again === 'object' ? again : here;
  };
}
