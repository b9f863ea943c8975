import { SEVERITIES } from '../../lint/finding.js';
import type { FindingRecord } from '../record.js';

/** Findings that share one headline. The first one summarizes the others, and gives the message and the help. */
export type HeadlineGroup = readonly [lead: FindingRecord, ...summarized: FindingRecord[]];

/** Groups the findings at one location by `summarizes`. The most severe group comes first. */
export function groupByHeadline(findings: readonly FindingRecord[]): HeadlineGroup[] {
  let groups = findings.map((finding): HeadlineGroup => [finding]);
  for (const finding of findings) {
    const summarized = groups.filter(
      (group) => !group.includes(finding) && finding.summarizes.includes(group[0].rule),
    );
    groups = groups
      .filter((group) => !summarized.includes(group))
      .map((group) => (group.includes(finding) ? [...group, ...summarized.flat()] : group));
  }
  return groups.sort((first, second) => severityRank(second) - severityRank(first));
}

function severityRank(group: HeadlineGroup): number {
  return Math.max(...group.map(({ severity }) => SEVERITIES.indexOf(severity)));
}
