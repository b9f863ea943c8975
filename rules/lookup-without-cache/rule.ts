import {
  CACHE_TYPE,
  cacheProblem,
  contains,
  defineRule,
  limitsPartialCache,
  setOption,
  type CacheProblem,
  type Fix,
  type Join,
  type Report,
  type Source,
} from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'lookup-without-cache',
  severity: 'info',
  summary: 'A lookup join with no cache, or with cache options that have no effect.',
  fixable: true,
  check({ plan, environment, report }) {
    for (const { operator: join } of plan.joins) {
      const table =
        join.kind === 'lookup-join' && join.temporal?.problems.length === 0 ? join.temporal.table : undefined;
      const connector = table?.table?.complete ? table.facts?.connector : undefined;
      const problem = table && connector && cacheProblem(connector, table.options, environment.target);
      if (!problem || (problem.kind === 'none' && needsFreshRows(join, table))) continue;
      report(problemReport(problem, join, table, connector));
    }
  },
});

/** A cached miss would defeat a LOOKUP hint that retries, and a lookup that inserts missing rows. */
function needsFreshRows({ block }: Join, { options }: Source): boolean {
  if (options.has('lookup.insert-if-not-exists')) return true;
  const hints = block?.select.hints?.hints ?? [];
  return hints.some(
    ({ name, options }) => name === 'LOOKUP' && options.some(({ key }) => key.value === 'retry-predicate'),
  );
}

function problemReport(problem: CacheProblem, join: Join, source: Source, connector: string): Report {
  const { name, table, options } = source;
  const atOption = (key: string): Pick<Report, 'at' | 'related'> => ({
    at: options.get(key)?.node ?? join.node,
    related: [{ at: join.node, text: messages.joinLabel }],
  });
  switch (problem.kind) {
    case 'none':
      return {
        at: join.node,
        ...messages.noCache(name, problem.style),
        related: table ? [{ at: table.node.name, text: messages.tableLabel }] : [],
      };
    case 'not-partial':
      return {
        ...atOption(problem.key),
        ...messages.cacheNotEnabled(name, problem.key),
        fix: enableCache(source),
      };
    case 'no-full-cache':
      return { ...atOption(CACHE_TYPE), ...messages.noFullCache(name, connector) };
    case 'no-limit':
      return { ...atOption(CACHE_TYPE), ...messages.noLimit(name), severity: 'warning' };
    case 'half-pair': {
      const { key, missing } = problem;
      return connector === 'jdbc'
        ? { ...atOption(key), ...messages.halfPairRejected(key, missing), severity: 'warning' }
        : { ...atOption(key), ...messages.halfPairIgnored(name, key, missing), severity: 'info' };
    }
  }
}

/** There is a fix only if the table's own WITH clause has a cache limit, and `lookup.cache` is not set. */
function enableCache({ table, options }: Source): Fix | undefined {
  const list = table?.node.options;
  const own = new Map([...options].filter(([, { node }]) => list && node && contains(list, node)));
  if (!list || options.has(CACHE_TYPE) || !limitsPartialCache(own)) return undefined;
  return {
    safety: 'unsafe',
    description: messages.enableCacheFix,
    edits: setOption(list, CACHE_TYPE, 'PARTIAL'),
  };
}
