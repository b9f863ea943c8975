import {
  booleanSetting,
  isBatch,
  isJoin,
  parseDuration,
  type ast,
  type EffectiveSettings,
  type Operator,
  type OperatorKind,
  type OptionMap,
  type Report,
  type Target,
} from '../../src/lint/rule-api.js';

const ENABLED = 'table.exec.mini-batch.enabled';
const LATENCY = 'table.exec.mini-batch.allow-latency';
const SIZE = 'table.exec.mini-batch.size';
const EXAMPLES = { [LATENCY]: '5 s', [SIZE]: '5000' };

/** Newer releases leave mini-batch out of a job that has only these, and then do not ask for a latency. */
const PASS_THROUGH = new Set<OperatorKind>([
  'source',
  'values',
  'calc',
  'union',
  'sink',
  'changelog-normalize',
  'sink-materializer',
]);
const BUFFERING = new Set<OperatorKind>(['group-aggregate', 'deduplicate', 'changelog-normalize']);

/** Flink decides whether to leave mini-batch out before it turns subqueries into joins. */
function outsideSubqueries(root: Operator): Operator[] {
  const isSubquery = (operator: Operator): boolean => isJoin(operator) && operator.origin.kind === 'subquery';
  const reached = new Set([root]);
  for (const operator of reached) {
    for (const input of operator.inputs.slice(0, isSubquery(operator) ? 1 : undefined)) reached.add(input);
  }
  return [...reached].filter((operator) => !isSubquery(operator));
}

function needs(key: string, operator: Operator, target: Target): boolean {
  if (key === LATENCY) return !PASS_THROUGH.has(operator.kind);
  if (operator.assumed) return false;
  const isPlainJoin =
    operator.kind === 'regular-join' && operator.joinType !== 'semi' && operator.joinType !== 'anti';
  return BUFFERING.has(operator.kind) || (isPlainJoin && target.certainlySince('1.19'));
}

/** A placeholder may be anything, and an unreadable value has a finding of its own. */
function isMissing(settings: OptionMap, key: string, target: Target): boolean {
  const option = settings.get(key);
  if (!option || option.templated) return !option;
  const amount = key === LATENCY ? parseDuration(option.value, target) : Number.parseInt(option.value, 10);
  return amount !== undefined && amount <= 0;
}

/** Whether this SET gives the latency to settings that have mini-batch on, which is when Flink reads it. */
export function isLatencyInUse(
  option: ast.Option,
  under: (option: ast.Option) => readonly OptionMap[],
): boolean {
  return (
    option.key.value === LATENCY &&
    under(option).some((settings) => booleanSetting(settings, ENABLED, false) && !isBatch(settings))
  );
}

export function incompleteMiniBatch(
  { settings, job }: EffectiveSettings,
  target: Target,
): Report | undefined {
  const at = settings.get(ENABLED)?.node ?? job?.node;
  if (!at || !booleanSetting(settings, ENABLED, false) || isBatch(settings) || job?.batch) return undefined;
  const missing = ([LATENCY, SIZE] as const).filter((key) => isMissing(settings, key, target));
  if (missing.length === 0) return undefined;
  const refused =
    job &&
    outsideSubqueries(job.root).find((operator) => missing.some((key) => needs(key, operator, target)));
  return {
    at,
    severity: refused ? 'error' : 'warning',
    message: `mini-batch is enabled with no ${missing.map((key) => (key === SIZE ? 'size' : 'latency')).join(' and no ')} above zero`,
    related: refused ? [{ at: refused.node, text: 'Flink refuses to plan this' }] : [],
    notes: [
      ...(refused
        ? []
        : ['Flink refuses such a job once it has a GROUP BY, a deduplication or, from 1.19, a join']),
      'if the cluster sets the rest, tell flint with `options` or `flinkConfig` in flint.yaml',
    ],
    help: `add ${missing.map((key) => `\`SET '${key}' = '${EXAMPLES[key]}';\``).join(' and ')}`,
  };
}
