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
  type Span,
} from '../../src/lint/rule-api.js';
import { code } from '../shared/messages.js';

const LIMITS =
  "'lookup.partial-cache.max-rows' = '10000', 'lookup.partial-cache.expire-after-write' = '1 min'";
const EXAMPLES = {
  standard: `'lookup.cache' = 'PARTIAL', ${LIMITS}`,
  pair: "'lookup.cache.max-rows' = '10000', 'lookup.cache.ttl' = '1 min'",
};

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
      report(explain(problem, join, table, connector));
    }
  },
});

/** A cache would answer the retry of a miss, and hide a miss that is meant to insert the row. */
function needsFreshRows({ block }: Join, { options }: Source): boolean {
  if (options.has('lookup.insert-if-not-exists')) return true;
  const hints = block?.select.hints?.hints ?? [];
  return hints.some(
    ({ name, options }) => name === 'LOOKUP' && options.some(({ key }) => key.value === 'retry-predicate'),
  );
}

function explain(problem: CacheProblem, join: Join, table: Source, connector: string): Report {
  const name = code(table.name);
  const placeOf = (key: string): Span => table.options.get(key)?.node ?? join.node;
  const related = [{ at: join.node, text: 'looked up here' }];
  switch (problem.kind) {
    case 'none':
      return {
        at: join.node,
        message: `this join queries ${name} once for each row, with no cache`,
        related: table.table ? [{ at: table.table.node.name, text: 'has no cache options' }] : [],
        help: `if slightly stale rows will do, give ${name} the options ${EXAMPLES[problem.style]}`,
      };
    case 'not-partial':
      return {
        at: placeOf(problem.key),
        message: `${code(problem.key)} has no effect, so ${name} is looked up with no cache`,
        related,
        help: "set 'lookup.cache' = 'PARTIAL'",
        fix: switchOn(table),
      };
    case 'no-full-cache':
      return {
        at: placeOf(CACHE_TYPE),
        message: `the ${code(connector)} connector has no FULL cache, so ${name} is not cached`,
        related,
        help: `set ${EXAMPLES.standard}`,
      };
    case 'no-limit':
      return {
        at: placeOf(CACHE_TYPE),
        severity: 'warning',
        message: `the cache of ${name} has neither a size nor an expiry, which the connector refuses`,
        related,
        help: `add ${LIMITS}`,
      };
    case 'half-pair': {
      const isRefused = connector === 'jdbc';
      return {
        at: placeOf(problem.key),
        severity: isRefused ? 'warning' : 'info',
        message: `${code(problem.key)} without ${code(problem.missing)} ${isRefused ? 'is refused by the connector' : `gives ${name} no cache`}`,
        related,
        help: `set ${code(problem.missing)} too`,
      };
    }
  }
}

/** Only where the table's own WITH list holds the limits, and nobody has switched the cache off. */
function switchOn({ table, options }: Source): Fix | undefined {
  const list = table?.node.options;
  const own = new Map([...options].filter(([, { node }]) => list && node && contains(list, node)));
  if (!list || options.has(CACHE_TYPE) || !limitsPartialCache(own)) return undefined;
  return {
    safety: 'unsafe',
    description: "set 'lookup.cache' = 'PARTIAL'; the join may then see stale rows",
    edits: setOption(list, CACHE_TYPE, 'PARTIAL'),
  };
}
