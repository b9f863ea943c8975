// Rates flow from the sources to the sinks. Undefined is no rate, and all that depends on it has none either.
import { inputOf, isJoin, type Calc, type Join, type Operator, type Source } from '../operator.js';
import { isUpdating } from '../properties/changelog/change-kinds.js';
import { isUnbounded } from '../properties/boundedness.js';
import { columnOriginOf } from '../properties/lineage.js';
import { windowRoleOf } from '../properties/window.js';
import { columnOf, operandsOf, type Scalar } from '../scalar/scalar.js';
import { formatCount } from './format.js';
import type { EstimateContext } from './context.js';
import { generatedRate, generatedTotal, nexmarkShare } from './generators.js';
import {
  appendOnlyFlow,
  distinctRowCount,
  fixedCount,
  maxCount,
  minCount,
  scaleCount,
  countWithin,
  type Flow,
  type RowCount,
} from './row-count.js';
import { distinctValues, configuredKeyCount, windowTiming, distinctCountOf } from './distinct-count.js';

export function rateOf(source: Source, basis: EstimateContext): number | undefined {
  return basis.trafficOf(source)?.rowsPerSecond ?? generatedRate(source);
}

export function flowOf(operator: Operator, basis: EstimateContext): Flow | undefined {
  return basis.once(operator, 'flow', () => {
    if (operator.kind === 'source') return sourceFlow(operator, basis);
    if (operator.kind === 'union') return unionFlow(operator, basis);
    if (isJoin(operator)) return joinFlow(operator, basis);
    const input = operator.inputs[0] && flowOf(operator.inputs[0], basis);
    return input && flowThrough(operator, input, basis);
  });
}

/** The different keys in the rows of `input`. */
export function keyCountOf(
  keys: readonly Scalar[],
  input: Operator,
  flow: Flow,
  basis: EstimateContext,
): RowCount {
  const variety = distinctCountOf(keys, input, basis);
  if (distinctValues(variety) === Infinity) basis.assume('worst-case', 'a new key in each row');
  return distinctRowCount(flow, variety);
}

/** What an aggregate or a rank is partitioned by, apart from the bounds of its own window. */
export function partitionKeysOf(operator: Operator): readonly Scalar[] {
  const keys =
    'groupKeys' in operator
      ? operator.groupKeys.map(({ value }) => value)
      : 'limit' in operator
        ? operator.partitionBy
        : [];
  return operator.kind.startsWith('window-')
    ? keys.filter((key) => !windowRoleOf(key, inputOf(operator)))
    : keys;
}

/** The flow as it was before its rows were put into overlapping windows. */
export function withoutCopies({ rate, rows, copies }: Flow): Flow {
  return { rate: rate / copies, rows: scaleCount(rows, 1 / copies), copies: 1 };
}

function sourceFlow(source: Source, basis: EstimateContext): Flow | undefined {
  const rate = rateOf(source, basis);
  if (rate === undefined) return undefined;
  const name = `\`${source.name}\``;
  basis.assume('rate', `${formatCount(rate)} ${rate === 1 ? 'row' : 'rows'} a second from ${name}`);
  const total = generatedTotal(source);
  if (total !== undefined) {
    basis.assume('count', `${formatCount(total)} rows in all from ${name}`);
    return { rate, rows: fixedCount(total), copies: 1 };
  }
  if (!isUpdating(source) && isUnbounded(source.boundedness)) return appendOnlyFlow(rate);
  const keys = configuredKeyCount(source, basis);
  if (keys !== undefined) return { rate, rows: fixedCount(keys), copies: 1 };
  // A rate says nothing of the size of a table that ends.
  if (!isUnbounded(source.boundedness)) return undefined;
  basis.assume('worst-case', `a new row in each change of ${name}`);
  return appendOnlyFlow(rate);
}

function unionFlow({ inputs }: Operator, basis: EstimateContext): Flow | undefined {
  const flows = inputs.flatMap((input) => flowOf(input, basis) ?? []);
  if (flows.length < inputs.length) return undefined;
  return flows.reduce((one, other) => ({
    rate: one.rate + other.rate,
    rows: { fixed: one.rows.fixed + other.rows.fixed, perSecond: one.rows.perSecond + other.rows.perSecond },
    copies: one.copies,
  }));
}

function joinFlow(join: Join, basis: EstimateContext): Flow | undefined {
  const followsLeft =
    ['lookup-join', 'temporal-join'].includes(join.kind) || ['semi', 'anti'].includes(join.joinType);
  const driving = followsLeft
    ? [inputOf(join)]
    : join.inputs.filter(({ boundedness: extent }) => isUnbounded(extent));
  const isProduct =
    !followsLeft &&
    join.keys.length === 0 &&
    join.inputs.every(({ boundedness: extent }) => extent !== 'few');
  const flows = (driving.length > 0 ? driving : join.inputs).map((input) => flowOf(input, basis));
  if (isProduct || !flows.every((flow) => flow !== undefined)) return undefined;
  basis.assume('flow', 'one match a row in earlier joins');
  return flows.reduce((one, other) => ({
    rate: Math.max(one.rate, other.rate),
    rows: maxCount(one.rows, other.rows),
    copies: 1,
  }));
}

function flowThrough(operator: Operator, flow: Flow, basis: EstimateContext): Flow | undefined {
  const input = inputOf(operator);
  switch (operator.kind) {
    case 'calc':
      return scaled(
        flow,
        operator.conditions.reduce((share, test) => share * selectivityOf(test, operator, basis), 1),
      );
    case 'correlate':
      basis.assume('flow', `one row from each call of ${operator.label}`);
      return flow;
    case 'window-table-function': {
      const window = windowTiming(operator.spec);
      if (!window) return undefined;
      const overlap = window.size / window.step;
      const copies = operator.spec.type === 'CUMULATE' ? (overlap + 1) / 2 : overlap;
      return { ...scaled(flow, copies), copies };
    }
    case 'group-aggregate':
    case 'deduplicate':
    case 'top-n': {
      const keys = keyCountOf(partitionKeysOf(operator), input, flow, basis);
      return { ...flow, rows: minCount(scaleCount(keys, rowsPerKey(operator)), flow.rows) };
    }
    case 'window-aggregate':
    case 'window-deduplicate':
    case 'window-top-n':
      return windowedFlow(operator, withoutCopies(flow), basis);
    case 'match-recognize':
    case 'table-function':
    case 'limit':
      return undefined;
    default:
      return flow;
  }
}

export function rowsPerKey(operator: Operator): number {
  return 'limit' in operator ? (operator.limit ?? 1) : 1;
}

export function windowTimingOf(operator: Operator): ReturnType<typeof windowTiming> {
  const spec = ('spec' in operator ? operator.spec : undefined) ?? inputOf(operator).window?.spec;
  return spec && windowTiming(spec);
}

function windowedFlow(operator: Operator, flow: Flow, basis: EstimateContext): Flow | undefined {
  const window = windowTimingOf(operator);
  if (!window) return undefined;
  const keys = keyCountOf(partitionKeysOf(operator), inputOf(operator), flow, basis);
  const rate = countWithin(window.size, scaleCount(keys, rowsPerKey(operator)), flow) / window.step;
  return flow.rows.perSecond > 0
    ? appendOnlyFlow(rate)
    : { rate, rows: scaleCount(flow.rows, rate / flow.rate), copies: 1 };
}

function scaled(flow: Flow, factor: number): Flow {
  return { ...flow, rate: flow.rate * factor, rows: scaleCount(flow.rows, factor) };
}

/** The part of the rows that pass a filter. Only Nexmark says what that is. */
function selectivityOf(condition: Scalar, calc: Calc, basis: EstimateContext): number {
  const operands = operandsOf(condition, '=') ?? [];
  const [column] = operands.flatMap((operand) => columnOf(operand) ?? []);
  const [value] = operands.flatMap((operand) => (operand.kind === 'literal' ? [operand.value] : []));
  const origin = column && typeof value === 'number' ? columnOriginOf(inputOf(calc), column) : undefined;
  const events =
    origin?.column.name === 'event_type' ? nexmarkShare(origin.source, Number(value)) : undefined;
  basis.assume(
    'flow',
    events ? `${formatCount(events.share * 100)}% ${events.name} events` : 'filters that pass every row',
  );
  return events?.share ?? 1;
}
