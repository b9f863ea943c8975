import type { Span } from '../../source/span.js';
import { columnSet } from '../logical/build.js';
import type { JoinType, TimeKind } from '../logical/rel.js';
import type { Operator, Source } from '../operator.js';
import { columnOriginOf } from '../properties/lineage.js';
import {
  isTimeAttribute,
  timeStatusOf,
  type TimeLoss,
  type TimeStatus,
} from '../properties/time-attributes.js';
import { constantNumber, unitMillis } from '../scalar/intervals.js';
import {
  digestOf,
  findCall,
  isCall,
  operandsOf,
  readsOnly,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import { REVERSED_COMPARISONS } from '../scalar/simplify.js';
import { isKnownType, isTimestamp } from '../scalar/types.js';
import type { JoinKey } from './keys.js';

/** Why Flink does not plan a join with time bounds as an interval join. `at` is the column or the condition. */
export type IntervalCause = { readonly at: Span } & (
  | {
      readonly kind: 'no-watermark';
      readonly value: Scalar;
      readonly origin: { source: Source; column: Column } | undefined;
    }
  | { readonly kind: 'lost'; readonly value: Scalar; readonly how: TimeLoss; readonly by: Span }
  /** `both-in-one-operand` is a call such as TIMESTAMPDIFF. `computed-equality` is `a.ts = b.ts + INTERVAL …`. */
  | {
      readonly kind:
        | 'one-bound'
        | 'extra-bound'
        | 'or'
        | 'both-in-one-operand'
        | 'column-in-bound'
        | 'computed-equality'
        | 'mixed-time'
        | 'subquery';
    }
);

export type IntervalJoinAnalysis =
  | {
      readonly kind: 'interval';
      readonly time: TimeKind | 'unknown';
      /** Whether a column with no DDL is only assumed to be a time attribute. If it is none, this is a regular join. */
      readonly assumesTime: boolean;
      /** The range of the left time minus the right time, in milliseconds. Undefined if a bound is not a constant. */
      readonly lower: number | undefined;
      readonly upper: number | undefined;
      readonly bounds: readonly Scalar[];
      /**
       * Why Flink rejects the join: it compares TIMESTAMP with TIMESTAMP_LTZ, or it uses processing time while an
       * input has an event time attribute.
       */
      readonly refusal: 'mixed-types' | 'rowtime-carried' | undefined;
    }
  | {
      readonly kind: 'missed';
      readonly causes: readonly IntervalCause[];
      /** True if the bounds limit the distance between two times, and do not only put them in order. */
      readonly intended: boolean;
    };

/** A column in a time bound. */
interface Term {
  readonly value: Scalar;
  readonly side: 0 | 1;
  readonly status: TimeStatus | undefined;
  /** Whether its use shows that it is not a timestamp. */
  readonly isNotTime?: boolean;
}

/** The comparison `left + a op right + b`, normalized so that the left input comes first. */
interface Bound {
  readonly condition: Scalar;
  readonly op: string;
  readonly terms: readonly [Term, Term];
  /** `b - a`. */
  readonly offset: number | undefined;
}

type Inputs = readonly [Operator, Operator];

/**
 * Calls that take a number or a string, and no timestamp. Flink finds a time attribute inside any call, but an operand
 * of these cannot be one, even if its table has no DDL.
 */
const TAKES_NO_TIMESTAMP = new Set([
  'FROM_UNIXTIME',
  'UNIX_TIMESTAMP',
  'TO_TIMESTAMP',
  'TO_TIMESTAMP_LTZ',
  'TO_DATE',
  'CONVERT_TZ',
  '*',
  '/',
]);

function termsIn(value: Scalar, inputs: Inputs): Term[] {
  if (value.kind === 'literal') return [];
  if (value.kind === 'call' && value.op !== 'UNKNOWN_COLUMN' && value.op !== 'FIELD') {
    return value.operands.flatMap((operand) => {
      const terms = termsIn(operand, inputs);
      return TAKES_NO_TIMESTAMP.has(value.op)
        ? terms.map((term) =>
            term.value === operand ? { ...term, status: undefined, isNotTime: true } : term,
          )
        : terms;
    });
  }
  const sides = ([0, 1] as const).filter((side) => readsOnly(value, columnSet(inputs[side])));
  return sides.slice(0, 1).map((side) => ({ value, side, status: timeStatusOf(value, inputs[side]) }));
}

function offsetOf(value: Scalar): number | undefined {
  if (value.kind !== 'call' || value.op === 'UNKNOWN_COLUMN') return 0;
  const [a, b, c] = value.operands;
  const sum = (time: Scalar | undefined, shift: number | undefined): number | undefined => {
    const base = time && offsetOf(time);
    return base === undefined || shift === undefined || Number.isNaN(shift) ? undefined : base + shift;
  };
  if (value.op === 'CAST') return sum(a, 0);
  if (value.op === '+')
    return a?.type.name === 'INTERVAL' ? sum(b, constantNumber(a)) : sum(a, constantNumber(b));
  if (value.op === '-') return sum(a, -(constantNumber(b) ?? NaN));
  if (value.op !== 'TIMESTAMPADD' || a?.kind !== 'literal') return undefined;
  return sum(c, (unitMillis(String(a.value)) ?? NaN) * (constantNumber(b) ?? NaN));
}

function boundOf(condition: Scalar, inputs: Inputs): Bound | undefined {
  const operands = operandsOf(condition, '<', '<=', '>', '>=', '=') ?? [];
  const [a, b] = operands.map((operand) => termsIn(operand, inputs));
  if (
    condition.kind !== 'call' ||
    !a?.[0] ||
    !b?.[0] ||
    a.length > 1 ||
    b.length > 1 ||
    a[0].side === b[0].side
  )
    return undefined;
  const reversed = a[0].side === 1;
  const [left, right] = (reversed ? operands.toReversed() : operands).map(offsetOf);
  return {
    condition,
    op: reversed ? (REVERSED_COMPARISONS[condition.op] ?? '') : condition.op,
    terms: reversed ? [b[0], a[0]] : [a[0], b[0]],
    offset: left === undefined || right === undefined ? undefined : right - left,
  };
}

const measuresTime = (value: Scalar): boolean =>
  findCall(
    value,
    ({ op, operands }) =>
      op === 'TIMESTAMPDIFF' ||
      op === 'TIMESTAMPADD' ||
      operands.some(({ type }) => type.name === 'INTERVAL'),
  ) !== undefined;

const isLower = ({ op }: Bound): boolean => op.startsWith('>');
const pairOf = ({ terms }: Bound): string => terms.map((term) => digestOf(term.value)).join();

export function analyseIntervalJoin(
  type: JoinType,
  keys: readonly JoinKey[],
  residual: readonly Scalar[],
  inputs: Inputs,
): IntervalJoinAnalysis | undefined {
  const ranges = residual.flatMap((condition) => boundOf(condition, inputs) ?? []);
  const plainKeys = keys.filter(
    (key) => !key.nullSafe && key.leftValue.kind === 'column' && key.rightValue.kind === 'column',
  );
  const candidates = [...ranges, ...plainKeys.flatMap((key) => boundOf(key.condition, inputs) ?? [])];
  // A column with no DDL is assumed to be a time attribute if the condition uses it like one.
  const lookLikeTime = new Set(ranges.filter((bound) => measuresTime(bound.condition)).map(pairOf));
  const counts = ({ status }: Term, bound: Bound): boolean =>
    isTimeAttribute(status) || (status?.kind === 'unknown' && lookLikeTime.has(pairOf(bound)));
  const kindsOf = (bound: Bound): Set<string> =>
    new Set(bound.terms.flatMap(({ status }) => (isTimeAttribute(status) ? [status.kind] : [])));
  const bounds = candidates.filter(
    (bound) => bound.terms.every((term) => counts(term, bound)) && kindsOf(bound).size <= 1,
  );

  const [first, second] = bounds;
  const closed =
    first &&
    (second
      ? bounds.length === 2 && isLower(first) !== isLower(second) && first.op !== '=' && second.op !== '='
      : first.op === '=');
  if (closed && type !== 'semi' && type !== 'anti') return asInterval(first, second ?? first, inputs);

  const relevant = [...residual, ...keys.map((key) => key.condition).filter(measuresTime)].filter(
    (condition) => comparesTimes(condition, inputs),
  );
  const [some] = relevant;
  if (!some) return undefined;
  const causes = relevant.flatMap((condition) => causesIn(condition, inputs));
  const named = new Map(
    causes.map((cause) => ['value' in cause ? digestOf(cause.value) : cause.kind, cause]),
  );
  const all = [...named.values()];
  if (type === 'semi' || type === 'anti') all.push({ kind: 'subquery', at: some.node });
  const directions = new Set(
    ranges
      .filter((bound) => relevant.includes(bound.condition) || lookLikeTime.has(pairOf(bound)))
      .map(isLower),
  );
  if (directions.size === 1 && causes.every((cause) => 'value' in cause))
    all.push({ kind: 'one-bound', at: some.node });
  if (all.length === 0)
    all.push({
      kind: bounds.length > 1 ? 'extra-bound' : 'one-bound',
      at: (bounds.at(-1)?.condition ?? some).node,
    });
  return { kind: 'missed', causes: all, intended: relevant.some(measuresTime) };
}

function asInterval(first: Bound, second: Bound, inputs: Inputs): IntervalJoinAnalysis {
  const [lower, upper] = isLower(first) ? [first, second] : [second, first];
  const edge = ({ op, offset }: Bound): number | undefined =>
    offset === undefined ? undefined : offset + (op === '>' ? 1 : op === '<' ? -1 : 0);
  const time = first.terms.map((term) => term.status).find(isTimeAttribute)?.kind ?? 'unknown';
  const [a, b] = first.terms.map((term) => term.value.type);
  const mixed = time === 'rowtime' && a && b && isKnownType(a) && isKnownType(b) && a.name !== b.name;
  const assumesTime = [...first.terms, ...second.terms].some(({ status }) => !isTimeAttribute(status));
  const carried =
    !assumesTime &&
    time === 'proctime' &&
    inputs.some((input) => input.columns.some((column) => input.times.get(column)?.kind === 'rowtime'));
  const bounds = [...new Set([first.condition, second.condition])];
  return {
    kind: 'interval',
    time,
    assumesTime,
    lower: edge(lower),
    upper: edge(upper),
    bounds,
    refusal: mixed ? 'mixed-types' : carried ? 'rowtime-carried' : undefined,
  };
}

function timeTerms(condition: Scalar, inputs: Inputs): Term[] {
  const measured = measuresTime(condition);
  return termsIn(condition, inputs).filter(
    ({ value, isNotTime }) =>
      !isNotTime && (isTimestamp(value.type) || (measured && !isKnownType(value.type))),
  );
}

function comparesTimes(condition: Scalar, inputs: Inputs): boolean {
  const ordersOrShifts =
    findCall(condition, ({ op }) => ['<', '<=', '>', '>='].includes(op)) !== undefined ||
    measuresTime(condition);
  return ordersOrShifts && new Set(timeTerms(condition, inputs).map((term) => term.side)).size === 2;
}

function causesIn(condition: Scalar, inputs: Inputs): IntervalCause[] {
  const terms = timeTerms(condition, inputs);
  const causes = terms.flatMap(({ value, status, side }): IntervalCause[] => {
    if (status?.kind === 'lost')
      return [{ kind: 'lost', at: value.node, value, how: status.how, by: status.at }];
    const origin = value.kind === 'column' ? columnOriginOf(inputs[side], value.column) : undefined;
    return status ? [] : [{ kind: 'no-watermark', at: value.node, value, origin }];
  });
  const form = formCause(condition, terms, inputs);
  return form ? [...causes, { kind: form, at: condition.node }] : causes;
}

function formCause(
  condition: Scalar,
  terms: readonly Term[],
  inputs: Inputs,
): Exclude<IntervalCause, { value: unknown }>['kind'] | undefined {
  if (isCall(condition, 'OR')) return 'or';
  const operands = condition.kind === 'call' ? condition.operands : [];
  if (
    operands.some(
      (operand) =>
        new Set(
          termsIn(operand, inputs)
            .filter((term) => terms.some(({ value }) => value === term.value))
            .map((term) => term.side),
        ).size > 1,
    )
  ) {
    return 'both-in-one-operand';
  }
  if (isCall(condition, '=', '<=>')) return 'computed-equality';
  if (!boundOf(condition, inputs)) return 'column-in-bound';
  return new Set(
    terms
      .map((term) => term.status)
      .filter(isTimeAttribute)
      .map((status) => status.kind),
  ).size > 1
    ? 'mixed-time'
    : undefined;
}
