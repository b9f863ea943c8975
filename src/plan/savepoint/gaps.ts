// The jobs and edits for which flint has no model of Flink's operators.
import { booleanSetting } from '../../catalog/options/settings.js';
import type { OptionMap } from '../../catalog/relation.js';
import { inputOf, type Operator, type Sink, type Source } from '../operator.js';
import type { StatementPlan } from '../plan.js';
import { perRowExpressions } from '../properties/changelog/determinism.js';
import { inputValuesOf } from '../properties/lineage.js';
import { columnsOfAll, findCall, isCall, type Column } from '../scalar/scalar.js';
import { hasKnownOperators } from './connectors.js';
import type { OpenQuestion } from './graph.js';

type Gap = Omit<OpenQuestion, 'key'>;

/** Flink may not see a Top-N if there is another condition on its rank. */
function filtersRank(operator: Operator): boolean {
  if (operator.kind !== 'calc') return false;
  const isRank = (at: Operator, column: Column): boolean =>
    'rankColumn' in at
      ? at.rankColumn === column
      : at.kind === 'calc' &&
        inputValuesOf(at, column).some(
          ({ value }) => value.kind === 'column' && isRank(inputOf(at), value.column),
        );
  return [...columnsOfAll(operator.conditions)].some((column) => isRank(inputOf(operator), column));
}

function operatorGap(operator: Operator): string | undefined {
  if ('table' in operator && !operator.table?.complete)
    return `the columns of \`${operator.name}\`; add its DDL`;
  if (operator.kind === 'table-function') return `the state of \`${operator.label}\``;
  if (operator.kind === 'delta-join') return 'the operators of a delta join';
  if (operator.kind === 'match-recognize' && operator.syntax.allRows)
    return 'the columns of ALL ROWS PER MATCH';
  const isHidden = perRowExpressions(operator).some((value) =>
    findCall(value, (call) => isCall(call, 'OPAQUE', 'UNKNOWN_COLUMN')),
  );
  return operator.assumed || isHidden || filtersRank(operator)
    ? 'which operator Flink chooses here'
    : undefined;
}

/** Options that change operators or their state in ways that flint does not follow, with their defaults. */
const UNMODELLED: Readonly<Record<string, boolean>> = {
  'table.optimizer.join-reorder-enabled': false,
  'table.optimizer.reuse-sub-plan-enabled': true,
  'table.optimizer.reuse-source-enabled': true,
  'table.optimizer.reuse-optimize-block-with-digest-enabled': false,
  'table.exec.async-state.enabled': false,
};

export function gapIn(statements: readonly StatementPlan[]): Gap | undefined {
  const sinks = new Set<string>();
  for (const { operators, root, node, statement, settings, batch, platform, script } of statements) {
    if (batch) return { question: 'what a batch job does with a savepoint', node };
    if (platform !== 'apache') return { question: 'how Confluent Cloud restores a statement', node };
    if (statement.kind === 'explain') return { question: 'which compiled plan the job runs', node };
    const hidden = script.unanalysed.find(({ start, end }) => start < node.end && node.start < end);
    if (hidden) return { question: 'the SQL behind this template', node: hidden };
    for (const operator of operators) {
      const question = operatorGap(operator);
      if (question) return { question, node: operator.node };
    }
    if (root.kind === 'sink' && sinks.has(root.name))
      return { question: 'whether Flink merges the two sinks of one table', node: root.node };
    sinks.add(root.label);
    for (const [key, usual] of Object.entries(UNMODELLED))
      if (booleanSetting(settings, key, usual) !== usual)
        return { question: `the operators that \`${key}\` leads to`, node: settings.get(key)?.node };
    const [templated] = [...settings].filter(([key, option]) => option.templated && SHAPING.test(key));
    if (templated)
      return {
        question: `the value of \`${templated[0]}\`; pass it with \`--var\``,
        node: templated[1].node,
      };
  }
  return undefined;
}

const PLANNER_OPTION = /^table\.(exec\.|optimizer\.|local-time-zone$)/;
/** The options that the model follows, and that decide which operators there are. */
const SHAPING =
  /^(pipeline\.operator-chaining(\.enabled)?|table\.exec\.(mini-batch\.enabled|uid\.generation|source\.cdc-events-duplicate|sink\.(upsert-materialize|type-length-enforcer|keyed-shuffle|rowtime-inserter))|table\.optimizer\.(agg-phase-strategy|multi-join\.enabled|incremental-agg-enabled|distinct-agg\.split\.(enabled|bucket-num)))$/;
/** The planner options that change neither operators nor the format of state. */
const HARMLESS =
  /^table\.exec\.(state\.ttl|mini-batch\.(size|allow-latency)|source\.idle-timeout|rank\.topn-cache-size|async-lookup\.|sink\.(not-null-enforcer|require-on-conflict)|simplify-operator-name)/;

function changedKeys(before: OptionMap, after: OptionMap): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.get(key)?.value !== after.get(key)?.value,
  );
}

const tablesIn = (statements: readonly StatementPlan[]): (Source | Sink)[] =>
  statements.flatMap(
    ({ operators }) =>
      operators.filter(
        (each) => each.kind === 'sink' || (each.kind === 'source' && each.role !== 'lookup'),
      ) as (Source | Sink)[],
  );

/** Credentials do not change a connector's operators. */
const CREDENTIAL = /password|user-?name|secret|token|sasl|ssl/;

function optionGap(before: OptionMap, after: OptionMap): Gap | undefined {
  const key = changedKeys(before, after).find((each) => {
    if (each.includes('parallelism')) return [before, after].some((options) => options.get(each)?.templated);
    return PLANNER_OPTION.test(each) && !SHAPING.test(each) && !HARMLESS.test(each);
  });
  return key === undefined
    ? undefined
    : { question: `what a change of \`${key}\` does to the state`, node: after.get(key)?.node };
}

export function gapBetween(
  before: readonly StatementPlan[],
  after: readonly StatementPlan[],
): Gap | undefined {
  const gap = before[0] && after[0] && optionGap(before[0].settings, after[0].settings);
  if (gap) return gap;
  const olds = tablesIn(before);
  for (const table of tablesIn(after)) {
    const previous = olds.find(({ kind, name }) => kind === table.kind && name === table.name);
    if (!previous || (hasKnownOperators(table) && hasKnownOperators(previous))) continue;
    const key = changedKeys(previous.options, table.options).find((each) => !CREDENTIAL.test(each));
    if (key)
      return {
        question: `what a change of \`${key}\` does to the operators of \`${table.name}\``,
        node: table.options.get(key)?.node ?? table.node,
      };
  }
  return undefined;
}
