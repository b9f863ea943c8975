import { formatDuration, parseDuration } from '../../../catalog/options/duration.js';
import { optionValue } from '../../../catalog/options/options.js';
import type { OptionValue } from '../../../catalog/relation.js';
import { stateTtlOption } from '../../../catalog/options/settings.js';
import { timeBoundsIn } from '../../joins/time-bounds.js';
import { columnSet } from '../../logical/build.js';
import type { InputSyntax } from '../../logical/rel.js';
import {
  inputOf,
  isJoin,
  type Aggregate,
  type Join,
  type Operator,
  type Rank,
  type StateRetention,
  type OperatorState,
  type Ttl,
} from '../../operator.js';
import type { Scalar } from '../../scalar/scalar.js';
import { isUpdating } from '../changelog/change-kinds.js';
import type { PlannerContext } from '../derive.js';
import { isUnbounded } from '../boundedness.js';
import { hasLowCardinality } from '../low-cardinality.js';
import { HintOutcomes, isHintDropped } from './hint-outcome.js';
import { StateRoles } from './state-role.js';

/** What is kept, and what frees it. With no `until`, only a TTL does. */
interface Kept {
  readonly what: string;
  readonly until?: string | undefined;
  /** Flink gives it no TTL. */
  readonly ignoresTtl?: boolean;
}

const WORST_LAST: readonly StateRetention[] = ['none', 'bounded', 'ttl', 'unbounded'];
const WINDOW_END = 'until the window closes';
const FEW = 'of which there are few';

/** Gives each operator its stores. `chains` are the runs of joins from which multi-way joins were merged. */
export function assignState(
  operators: readonly Operator[],
  chains: readonly (readonly Join[])[],
  conditions: PlannerContext,
): void {
  const chainOf = new Map(chains.flatMap((chain) => chain.map((join) => [join, chain] as const)));
  const partsOf = (join: Join): readonly Join[] => {
    const chain = (join.kind === 'multi-join' && chainOf.get(join)) || [join];
    const end = chain.indexOf(join) + 1;
    return chain.slice(end - (join.inputs.length - 1), end);
  };
  const roles = new StateRoles(operators, partsOf);
  const fates = new HintOutcomes(operators, conditions);
  // A WHERE above an outer join is not a join condition, but it shows as well how far apart the rows are.
  const filters = new Map(
    operators.flatMap((each) => (each.kind === 'calc' ? [[inputOf(each), each.conditions] as const] : [])),
  );
  for (const operator of operators) {
    const hintFate = fates.of(operator);
    const written = writtenSides(operator, fates);
    const sides = isHintDropped(hintFate)
      ? written.map((side) => ({ ...side, ttlHint: undefined }))
      : written;
    const takesBounds = operator.kind === 'regular-join' || operator.kind === 'multi-join';
    const bounds = takesBounds
      ? [...partsOf(operator).flatMap(conditionsOf), ...(filters.get(operator) ?? [])].flatMap((condition) =>
          timeBoundsIn(condition, operator.inputs),
        )
      : [];
    // Once one input of a multi-way join has a hint, the option no longer reaches the others.
    const missesOption = operator.kind === 'multi-join' && sides.some((side) => side.ttlHint);
    operator.inputStates = operator.inputs.flatMap((input, side): OperatorState[] => {
      const kept = isJoin(operator) ? keptByJoin(operator, input, side) : keptBy(operator);
      if (!kept) return [];
      const syntax = sides[side];
      const takesJobTtl = !kept.ignoresTtl && !syntax?.ttlHint && !missesOption;
      const ttl =
        takesJobTtl || (syntax?.ttlHint && !kept.ignoresTtl) ? ttlOf(syntax, conditions) : undefined;
      return [
        {
          inputDescription: syntax?.description ?? describe(input),
          input,
          ...lifetimeOf(kept, input, ttl),
          ttl,
          takesJobTtl,
          role: roles.of(operator, side),
          timeBounds: bounds.filter(
            ({ column, other }) => columnSet(input).has(column) && !columnSet(input).has(other),
          ),
          syntax,
          hintOutcome: hintFate,
          droppedHint: isHintDropped(hintFate) ? written[side]?.ttlHint : undefined,
        },
      ];
    });
    operator.state =
      WORST_LAST.findLast((state) => operator.inputStates.some((store) => store.state === state)) ?? 'none';
  }
}

/** The inputs of an operator that takes hints, each with the hint that was written for it or that Flink copies to it. */
function writtenSides(operator: Operator, fates: HintOutcomes): readonly InputSyntax[] {
  if (operator.kind === 'group-aggregate') return operator.side ? [operator.side] : [];
  if (!isJoin(operator)) return [];
  if (operator.kind === 'temporal-join')
    return operator.sides.map((side) => ({ ...side, ttlHint: undefined }));
  const origin = fates.copiedFrom(operator);
  return origin
    ? operator.sides.map((side, i) => ({ ...side, ttlHint: origin.sides[i]?.ttlHint }))
    : operator.sides;
}

function conditionsOf({ keys, residual }: Join): Scalar[] {
  return [...keys.map((key) => key.condition), ...residual];
}

function lifetimeOf(
  kept: Kept,
  input: Operator,
  ttl: Ttl | undefined,
): Pick<OperatorState, 'state' | 'description'> {
  const until =
    kept.until ??
    (isUnbounded(input.boundedness)
      ? undefined
      : input.boundedness === 'few'
        ? FEW
        : 'of an input that ends');
  const expiry =
    ttl && `for ${ttl.millis === undefined ? ttl.text : formatDuration(ttl.millis)} after its last write`;
  return {
    state: until ? 'bounded' : ttl ? 'ttl' : 'unbounded',
    description: [kept.what, until, expiry ?? (until ? undefined : 'forever')].filter(Boolean).join(', '),
  };
}

function describe(input: Operator): string {
  let below = input;
  while (below.inputs.length === 1) below = inputOf(below);
  return below.kind === 'source' ? `\`${below.label}\`` : 'its input';
}

/** A hint wins over the option, and zero turns expiry off. */
function ttlOf(syntax: InputSyntax | undefined, { settings, target }: PlannerContext): Ttl | undefined {
  const hint = syntax?.ttlHint;
  const given: OptionValue | undefined = hint ? optionValue(hint) : stateTtlOption(settings);
  if (!given) return undefined;
  const millis = given.templated ? undefined : parseDuration(given.value, target);
  return millis === 0
    ? undefined
    : { millis, text: given.value, origin: hint ? 'hint' : 'option', node: given.node };
}

function keptByJoin(join: Join, input: Operator, side: number): Kept | undefined {
  switch (join.kind) {
    case 'lookup-join':
    case 'delta-join':
      return undefined;
    case 'window-join':
      return { what: 'every row', until: WINDOW_END, ignoresTtl: true };
    case 'interval-join':
      return { what: 'every row', until: 'until the time bounds have passed', ignoresTtl: true };
    case 'temporal-join':
      return side === 0
        ? { what: 'every row', until: 'until the watermark passes it' }
        : { what: 'the versions of each key', until: 'until the watermark passes a newer one' };
    default:
      return {
        what:
          isUpdating(input) && input.upsertKeys.keys.length > 0 ? 'the last row of each key' : 'every row',
      };
  }
}

function keptBy(operator: Operator): Kept | undefined {
  switch (operator.kind) {
    case 'group-aggregate':
      return keptByAggregate(operator);
    case 'window-aggregate':
      return { what: 'an accumulator for each key and window', until: WINDOW_END, ignoresTtl: true };
    case 'window-top-n':
    case 'window-deduplicate':
      return { what: 'the best rows of each key and window', until: WINDOW_END, ignoresTtl: true };
    case 'window-table-function':
      return operator.spec.type === 'SESSION'
        ? { what: 'every row', until: WINDOW_END, ignoresTtl: true }
        : undefined;
    case 'deduplicate':
    case 'top-n':
      return keptByRank(operator);
    case 'over-aggregate': {
      const { frame, partitionBy } = operator.over;
      if (operator.orderedByTime === false) return { what: 'every row' };
      if (frame === 'range')
        return { what: 'the rows in the frame', until: 'until the frame has passed', ignoresTtl: true };
      const few = partitionBy.every((key) => hasLowCardinality(key, inputOf(operator)));
      return {
        what: `${frame === 'rows' ? 'the last rows' : 'an accumulator'} of each partition`,
        until: few ? FEW : undefined,
      };
    }
    case 'match-recognize': {
      const { within, variables } = operator.syntax;
      const finite =
        variables.every((variable) => variable.most < Infinity) &&
        operator.partitionBy.every(({ value }) => hasLowCardinality(value, inputOf(operator)));
      const until = within
        ? 'until WITHIN has passed'
        : finite || (variables.length === 1 && variables[0]?.most === 1)
          ? FEW
          : undefined;
      return { what: 'the rows of each partial match', until, ignoresTtl: true };
    }
    case 'sort':
      return {
        what: 'every row',
        until: operator.orderedByTime === false ? undefined : 'until its time has come',
        ignoresTtl: true,
      };
    case 'limit':
      return { what: 'the first rows', until: FEW };
    case 'changelog-normalize':
      return { what: 'the last row of each key' };
    case 'sink-materializer':
      return { what: 'the live rows of each sink key' };
    default:
      return undefined;
  }
}

function keptByAggregate(aggregate: Aggregate): Kept {
  const input = inputOf(aggregate);
  const retracts = isUpdating(input);
  // These keep each value: to tell it from the next, to list it, or to find the runner-up when it is retracted.
  const collecting = aggregate.calls.find(({ value }) => {
    const keepsValues =
      value.detail?.includes('DISTINCT') === true ||
      (retracts && ['MIN', 'MAX', 'FIRST_VALUE', 'LAST_VALUE'].includes(value.op));
    if (['LISTAGG', 'ARRAY_AGG', 'JSON_ARRAYAGG'].includes(value.op) && !value.detail) return true;
    return (
      (keepsValues || ['COLLECT', 'JSON_OBJECTAGG'].includes(value.op)) &&
      !value.operands.every((operand) => hasLowCardinality(operand, input))
    );
  });
  const what = aggregate.calls.length === 0 ? 'each distinct row' : `an accumulator for each key`;
  if (collecting) return { what: `each value that ${collecting.value.op} has seen` };
  return { what, until: aggregate.boundedness === 'few' ? FEW : undefined };
}

function keptByRank(rank: Rank): Kept {
  const input = inputOf(rank);
  if (isUpdating(input)) return { what: 'every row' };
  const one = rank.limit === 1;
  return {
    what: `${one ? 'a row' : `${String(rank.limit ?? 'N')} rows`} for each key`,
    until: rank.boundedness === 'few' ? FEW : undefined,
  };
}
