import type { RowKind } from '../../../catalog/connectors/facts.js';
import { memo } from '../../../util/memo.js';
import { booleanSetting } from '../../../catalog/options/settings.js';
import { inputOf, isJoin, type Calc, type Join, type Operator, type Sink } from '../../operator.js';
import { columnsOfAll, operandsOf, type Scalar } from '../../scalar/scalar.js';
import { isUpdating } from './change-kinds.js';
import type { PlannerContext } from '../derive.js';
import { isSubset } from '../keys.js';

/** Why an operator cannot do without update-before rows from its input. */
export type UpdateBeforeReason =
  | { readonly kind: 'filter'; readonly operator: Calc; readonly condition: Scalar }
  | { readonly kind: 'join-key'; readonly operator: Join; readonly side: number };

/** Those that hand their consumer's wish on to their inputs. */
const PASSES_WISH_ON = [
  'calc',
  'correlate',
  'window-table-function',
  'union',
  'lookup-join',
  'temporal-join',
  'regular-join',
  'sink-materializer',
  'sink',
];

/** Decides which operators emit update-before rows. Flink drops them only if every operator up to the sink can do without. */
export class ChangelogInference {
  readonly #needs = new Map<Operator, readonly UpdateBeforeReason[]>();

  constructor(private readonly conditions: PlannerContext) {}

  /** What stands in the way of `operator` emitting updates with no update-before rows. */
  updateBeforeReasons(operator: Operator): readonly UpdateBeforeReason[] {
    return memo(this.#needs, operator, () => {
      if (!operator.changes.updates || !PASSES_WISH_ON.includes(operator.kind)) return [];
      const inputs = operator.kind === 'temporal-join' ? operator.inputs.slice(0, 1) : operator.inputs;
      return [
        ...new Set([
          ...this.#ownNeeds(operator),
          ...inputs.flatMap((input) => this.updateBeforeReasons(input)),
        ]),
      ];
    });
  }

  #ownNeeds(operator: Operator): UpdateBeforeReason[] {
    if (operator.kind === 'calc' && operator.conditions.length > 0) {
      const modern = this.conditions.target.since('2.1');
      // A normalization takes the filter over, and retracts the rows that no longer pass it.
      if (modern && inputOf(operator).kind === 'changelog-normalize') return [];
      const keys = modern ? inputOf(operator).upsertKeys.keys : [];
      const onKey = (conditions: readonly Scalar[]): boolean =>
        keys.some((key) => isSubset(columnsOfAll(conditions), key));
      if (onKey(operator.conditions)) return [];
      const offKey = operator.conditions.filter((condition) => !onKey([condition]));
      return (offKey.length > 0 ? offKey : operator.conditions).map((condition) => ({
        kind: 'filter',
        operator,
        condition,
      }));
    }
    if (!isJoin(operator) || operator.kind !== 'regular-join') return [];
    return operator.inputs.flatMap((input, side) => {
      const joined = operator.keys.map((key) => (side === 0 ? key.left : key.right));
      return input.changes.updates && !input.upsertKeys.keys.some((key) => isSubset(joined, key))
        ? [{ kind: 'join-key', operator, side }]
        : [];
    });
  }

  /** Sets `changelog` on each operator. `operators` has inputs first and the root last. */
  assign(operators: readonly Operator[]): void {
    // The client that collects the rows of a bare SELECT asks for every kind.
    const wantedBefore = new Set<Operator>(operators.slice(-1).filter((root) => root.kind !== 'sink'));
    for (const operator of operators.toReversed()) {
      const before = wantedBefore.has(operator) || this.updateBeforeReasons(operator).length > 0;
      operator.inputs.forEach((input, side) => {
        if (requiresUpdateBefore(operator, side, before)) wantedBefore.add(input);
      });
      operator.changelog = rowKinds(
        operator,
        before || (operator.kind === 'sink' && sinkRequiresUpdateBefore(operator)),
      );
    }
  }

  /** From 2.1 on, Flink drops a normalization whose consumers take upserts as they are. */
  isRedundantNormalize(
    operator: Operator,
    consumersOf: (operator: Operator) => readonly Operator[],
  ): boolean {
    const { target, settings } = this.conditions;
    if (
      operator.kind !== 'changelog-normalize' ||
      !target.since('2.1') ||
      operator.changelog?.includes('UB') !== false
    )
      return false;
    if (booleanSetting(settings, 'table.exec.source.cdc-events-duplicate', false)) return false;
    let source = inputOf(operator);
    while (source.kind === 'calc') source = inputOf(source);
    const takesKeyDeletes = (consumer: Operator): boolean =>
      consumer.kind === 'sink'
        ? consumer.keyMatch === 'equal'
        : consumer.kind === 'calc' && consumersOf(consumer).every(takesKeyDeletes);
    const consumers = consumersOf(operator);
    if (
      source.kind !== 'source' ||
      !source.changes.deletes ||
      (source.facts?.deletesByKey && !consumers.every(takesKeyDeletes))
    )
      return false;
    const readsMetadata = [...source.read].some((column) => source.scan.definitions.get(column)?.metadata);
    return (
      !readsMetadata &&
      !consumers.some(
        (consumer) =>
          consumer.kind === 'calc' &&
          !operator.upsertKeys.keys.some((key) => isSubset(columnsOfAll(consumer.conditions), key)),
      )
    );
  }
}

function sinkRequiresUpdateBefore({ mode, keyColumns, keyMatch }: Sink): boolean {
  return mode === 'retract' || (keyColumns?.length !== 0 && keyMatch !== 'equal');
}

function requiresUpdateBefore(consumer: Operator, side: number, emitsBefore: boolean): boolean {
  if (consumer.kind === 'sink') return sinkRequiresUpdateBefore(consumer);
  if (consumer.kind === 'changelog-normalize' || (consumer.kind === 'temporal-join' && side === 1))
    return false;
  return PASSES_WISH_ON.includes(consumer.kind) ? emitsBefore : !updatesInPlace(consumer);
}

const uncast = (value: Scalar | undefined): Scalar | undefined =>
  (value && operandsOf(value, 'CAST')?.[0]) ?? value;

/** A Top-N by a count that only grows can take updates by key. */
function updatesInPlace(rank: Operator): boolean {
  if (rank.kind !== 'top-n') return false;
  const [order] = rank.orderBy;
  let below = { operator: inputOf(rank), value: order?.value };
  while (below.operator.kind === 'calc' && below.value?.kind === 'column') {
    const { column } = below.value;
    below = {
      operator: inputOf(below.operator),
      value: uncast(below.operator.items.find((item) => item.column === column)?.value),
    };
  }
  const { operator, value } = below;
  if (operator.kind !== 'group-aggregate' || isUpdating(inputOf(operator)) || value?.kind !== 'column')
    return false;
  const op = operator.calls.find((item) => item.column === value.column)?.value.op;
  const keyed = inputOf(rank).upsertKeys.keys.some((key) => isSubset(columnsOfAll(rank.partitionBy), key));
  return keyed && (order?.descending ? op === 'COUNT' || op === 'MAX' : op === 'MIN');
}

function rowKinds(operator: Operator, before: boolean): readonly RowKind[] | undefined {
  if (operator.kind === 'source' && operator.role !== 'lookup') return operator.facts?.produces;
  const { updates, deletes, complete } = operator.changes;
  if (!complete) return undefined;
  const kinds: readonly [RowKind, boolean][] = [
    ['I', true],
    ['UB', updates && before],
    ['UA', updates],
    ['D', deletes],
  ];
  return kinds.filter(([, emitted]) => emitted).map(([kind]) => kind);
}
