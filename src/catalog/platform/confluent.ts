// What only Confluent Cloud has. These facts were read in its documentation, and were not run.
import { literalOption } from '../options/options.js';
import type { OptionMap } from '../relation.js';

/** The connectors that Confluent Cloud shares with Apache Flink, and so say nothing about the platform. */
export const SHARED_CONNECTORS: ReadonlySet<string> = new Set(['faker', 'mongodb']);

const JOB_OPTION =
  /^(sql\.(state-ttl$|tables\.|snapshot\.|local-time-zone$|current-(catalog|database)$|dry-run$|inline-result$)|client\.(statement-name|output-format|results-timeout|service-account)$)/;

/** Whether only Confluent Cloud has this key in SET. */
export function isConfluentJobOption(key: string): boolean {
  return JOB_OPTION.test(key);
}

/** Options that both platforms have: Confluent Cloud's key, and Apache Flink's. */
const COUNTERPARTS = [
  ['sql.state-ttl', 'table.exec.state.ttl'],
  ['sql.local-time-zone', 'table.local-time-zone'],
  ['sql.tables.scan.idle-timeout', 'table.exec.source.idle-timeout'],
] as const;

/** The other platform's key for the same option. */
export function counterpartOf(key: string): string | undefined {
  const pair = COUNTERPARTS.find((keys) => keys.some((each) => each === key));
  return pair?.find((each) => each !== key);
}

export function hasConfluentOptions(options: OptionMap): boolean {
  return (
    [...options.keys()].some((key) =>
      /^(changelog\.mode$|kafka\.(cleanup-policy|retention\.|consumer\.))/.test(key),
    ) || ['key.format', 'value.format'].some((key) => literalOption(options, key)?.endsWith('-registry'))
  );
}
