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
  type Join,
  type Operator,
  type OperatorState,
  type StateRetention,
  type Ttl,
} from '../../operator.js';
import type { Scalar } from '../../scalar/scalar.js';
import type { PlannerContext } from '../derive.js';
import type { Boundedness } from '../boundedness.js';
import { stateContentsOf, type StateContents } from './contents.js';
import { HintOutcomes, isHintDropped } from './hint-outcome.js';
import { StateRoles } from './state-role.js';

const RETENTION_ORDER: readonly StateRetention[] = ['none', 'bounded', 'ttl', 'unbounded'];

/** How the boundedness of an input limits the state that is kept for it. */
const INPUT_LIMITS: Readonly<Record<Boundedness, string | undefined>> = {
  few: 'bounded because the input has few rows',
  finite: 'bounded because the input ends',
  unknown: 'assumed to be bounded because a placeholder hides whether the input ends',
  assumed: undefined,
  endless: undefined,
};

/** Sets `inputStates` and `state` on each operator. `chains` are the joins that multi-way joins were merged from. */
export function assignState(
  operators: readonly Operator[],
  chains: readonly (readonly Join[])[],
  context: PlannerContext,
): void {
  const chainOf = new Map(chains.flatMap((chain) => chain.map((join) => [join, chain] as const)));
  const partsOf = (join: Join): readonly Join[] => {
    const chain = (join.kind === 'multi-join' && chainOf.get(join)) || [join];
    const end = chain.indexOf(join) + 1;
    return chain.slice(end - (join.inputs.length - 1), end);
  };
  const roles = new StateRoles(operators, partsOf);
  const outcomes = new HintOutcomes(operators, context);
  // A WHERE above an outer join is not a join condition, but it shows as well how far apart the rows are.
  const filters = new Map(
    operators.flatMap((each) => (each.kind === 'calc' ? [[inputOf(each), each.conditions] as const] : [])),
  );
  for (const operator of operators) {
    const hintOutcome = outcomes.of(operator);
    const written = writtenSides(operator, outcomes);
    const sides = isHintDropped(hintOutcome)
      ? written.map((side) => ({ ...side, ttlHint: undefined }))
      : written;
    const takesBounds = operator.kind === 'regular-join' || operator.kind === 'multi-join';
    const bounds = takesBounds
      ? [...partsOf(operator).flatMap(conditionsOf), ...(filters.get(operator) ?? [])].flatMap((condition) =>
          timeBoundsIn(condition, operator.inputs),
        )
      : [];
    // If one input of a multi-way join has a hint, `table.exec.state.ttl` no longer applies to the other inputs.
    const ignoresJobTtl = operator.kind === 'multi-join' && sides.some((side) => side.ttlHint);
    operator.inputStates = operator.inputs.flatMap((input, side): OperatorState[] => {
      const contents = stateContentsOf(operator, side);
      if (!contents) return [];
      const syntax = sides[side];
      const takesJobTtl = !contents.ignoresTtl && !syntax?.ttlHint && !ignoresJobTtl;
      const ttl =
        takesJobTtl || (syntax?.ttlHint && !contents.ignoresTtl) ? ttlOf(syntax, context) : undefined;
      return [
        {
          inputDescription: syntax?.description ?? describeInput(input),
          input,
          contents: contents.what,
          ...retentionOf(contents, input, ttl),
          ttl,
          takesJobTtl,
          role: roles.of(operator, side),
          timeBounds: bounds.filter(
            ({ column, other }) => columnSet(input).has(column) && !columnSet(input).has(other),
          ),
          syntax,
          hintOutcome,
          droppedHint: isHintDropped(hintOutcome) ? written[side]?.ttlHint : undefined,
        },
      ];
    });
    operator.state =
      RETENTION_ORDER.findLast((state) =>
        operator.inputStates.some((inputState) => inputState.state === state),
      ) ?? 'none';
  }
}

/**
 * The inputs of an operator that supports hints, each with the hint that the user wrote or that Flink copies to it.
 */
function writtenSides(operator: Operator, outcomes: HintOutcomes): readonly InputSyntax[] {
  if (operator.kind === 'group-aggregate') return operator.side ? [operator.side] : [];
  if (!isJoin(operator)) return [];
  if (operator.kind === 'temporal-join')
    return operator.sides.map((side) => ({ ...side, ttlHint: undefined }));
  const origin = outcomes.copiedFrom(operator);
  return origin
    ? operator.sides.map((side, i) => ({ ...side, ttlHint: origin.sides[i]?.ttlHint }))
    : operator.sides;
}

function conditionsOf({ keys, residual }: Join): Scalar[] {
  return [...keys.map((key) => key.condition), ...residual];
}

function retentionOf(
  contents: StateContents,
  input: Operator,
  ttl: Ttl | undefined,
): Pick<OperatorState, 'state' | 'description'> {
  const limit = contents.limit ?? INPUT_LIMITS[input.boundedness];
  const expiry = ttl && `with a TTL of ${ttl.millis === undefined ? ttl.text : formatDuration(ttl.millis)}`;
  return {
    state: limit ? 'bounded' : ttl ? 'ttl' : 'unbounded',
    description: [contents.what, limit, expiry ?? (limit ? undefined : 'forever')].filter(Boolean).join(', '),
  };
}

function describeInput(input: Operator): string {
  let below = input;
  while (below.inputs.length === 1) below = inputOf(below);
  return below.kind === 'source' ? `\`${below.label}\`` : 'its input';
}

/** A hint overrides the option, and a TTL of zero disables expiry. */
function ttlOf(syntax: InputSyntax | undefined, { settings, target }: PlannerContext): Ttl | undefined {
  const hint = syntax?.ttlHint;
  const given: OptionValue | undefined = hint ? optionValue(hint) : stateTtlOption(settings);
  if (!given) return undefined;
  const millis = given.templated ? undefined : parseDuration(given.value, target);
  return millis === 0
    ? undefined
    : { millis, text: given.value, origin: hint ? 'hint' : 'option', node: given.node };
}
