// Options and connectors of Confluent Cloud. These facts come from its documentation and were not tested.
import { literalOption } from '../options/options.js';
import type { OptionMap } from '../relation.js';

/** Connectors that both Confluent Cloud and Apache Flink have, so they do not identify the platform. */
export const SHARED_CONNECTORS: ReadonlySet<string> = new Set(['faker', 'mongodb']);

const JOB_OPTION =
  /^(sql\.(state-ttl$|tables\.|snapshot\.|local-time-zone$|current-(catalog|database)$|dry-run$|inline-result$)|client\.(statement-name|output-format|results-timeout|service-account)$)/;

/** Whether this SET key exists only in Confluent Cloud. */
export function isConfluentJobOption(key: string): boolean {
  return (key.startsWith('sql.') || key.startsWith('client.')) && JOB_OPTION.test(key);
}

/** Options that both platforms have, as pairs of the Confluent Cloud key and the Apache Flink key. */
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
      /^(changelog\.mode$|mongodb\.connection$|kafka\.(cleanup-policy|retention\.|consumer\.))/.test(key),
    ) || ['key.format', 'value.format'].some((key) => literalOption(options, key)?.endsWith('-registry'))
  );
}
