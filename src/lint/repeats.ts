import { groupBy } from '../util/memo.js';
import type { RuleContext } from './rule.js';
import type { RuleReport } from './run-rule.js';

const MAX_REPEATS_SHOWN = 3;

/** Makes one report of those with the same `causeKey`. A suppressed repeat is kept, so that its comment stays in use. */
export function mergeRepeats(reports: RuleReport[], isSuppressed: RuleContext['isSuppressed']): RuleReport[] {
  if (reports.every(({ causeKey }) => causeKey === undefined)) return reports;
  const inOrder = reports.toSorted((first, second) => first.at.start - second.at.start);
  const groups = groupBy(inOrder, (report) =>
    report.causeKey === undefined ? report : `${report.severity} ${report.at.source.path} ${report.causeKey}`,
  );
  return [...groups.values()].flatMap(([first, ...repeats]) => {
    const labels = repeats.slice(0, MAX_REPEATS_SHOWN).map(({ at }) => ({ at, text: 'also used here' }));
    return [
      { ...first, related: [...(first.related ?? []), ...labels] },
      ...repeats.filter(({ rule, at }) => isSuppressed(rule, at)),
    ];
  });
}
