import { enumSetting, booleanSetting } from '../../../catalog/options/settings.js';
import { Target } from '../../../catalog/version.js';
import { inputOf, isJoin, sourcesUnder, type Join, type Operator, type Sink } from '../../operator.js';
import type { ChangelogInference } from '../../properties/changelog/inference.js';
import type { PlannerContext } from '../../properties/derive.js';
import { isSubset } from '../../properties/keys.js';
import { columnsOfAll, type Scalar } from '../../scalar/scalar.js';
import type { DeltaBlocker } from './blocker.js';
import { rootCauses } from './root-causes.js';
import { inputBlockers, mayCascade, nonDeterministicBlockers } from './input-blockers.js';

export const DELTA_STRATEGY = 'table.optimizer.delta-join.strategy';
const BLOCKING_SWITCHES = ['table.exec.mini-batch.enabled', 'table.optimizer.multi-join.enabled'];

export interface DeltaJoinContext extends PlannerContext {
  /** Inputs first. */
  readonly operators: readonly Operator[];
  readonly consumers: ReadonlyMap<Operator, readonly Operator[]>;
  readonly changelog: ChangelogInference;
  /** False for a view that nothing uses, whose sink is still open. */
  readonly job: boolean;
}

/** Judges each regular join of Fluss tables, lowest first, and turns those that nothing blocks into delta joins. */
export function chooseDeltaJoins(surroundings: DeltaJoinContext): void {
  const pinned = enumSetting(surroundings.settings, DELTA_STRATEGY) === 'FORCE';
  const fromFluss = new Set<Operator>();
  const unseen = new Set<Operator>();
  for (const operator of surroundings.operators) {
    if (operator.kind === 'source') {
      // Under FORCE a table with no DDL is one that allows a delta join, or else the job does not start.
      if (operator.facts?.connector === 'fluss' || operator.role === 'lookup' || (pinned && !operator.table))
        fromFluss.add(operator);
      if (!operator.table?.complete || !operator.facts?.produces) unseen.add(operator);
    } else if (operator.inputs.length > 0 && operator.inputs.every((input) => fromFluss.has(input))) {
      fromFluss.add(operator);
      if (operator.inputs.some((input) => unseen.has(input))) unseen.add(operator);
    }
    if (!isJoin(operator) || operator.kind !== 'regular-join' || !fromFluss.has(operator)) continue;
    const root = surroundings.operators.at(-1);
    const sink = root?.kind === 'sink' ? root : undefined;
    const blockers = blockersOf(operator, sink, surroundings);
    if (!pinned && unseen.has(operator)) blockers.push(...missingDdlBlockers(operator));
    const uncertain =
      unseen.has(operator) ||
      operator.assumed ||
      !surroundings.job ||
      (sink !== undefined && sink.keyColumns === undefined);
    operator.delta = { blockers, uncertain, forced: pinned };
    if (blockers.length > 0) continue;
    operator.kind = 'delta-join';
    operator.assumed ||= uncertain;
  }
}

function missingDdlBlockers(join: Join): DeltaBlocker[] {
  return sourcesUnder(join)
    .filter(({ table, role }) => !table && role === 'stream')
    .map((source) => ({ kind: 'unseen', source }));
}

function blockersOf(join: Join, sink: Sink | undefined, surroundings: DeltaJoinContext): DeltaBlocker[] {
  const hasDeltaJoins = surroundings.target.since('2.1');
  // A release with no delta join is told what else stands in the way once it is upgraded.
  const target = hasDeltaJoins ? surroundings.target : Target.unnamed;
  const downstream = downstreamOf(join, surroundings.consumers, target);
  const blockers: DeltaBlocker[] = hasDeltaJoins ? [] : [{ kind: 'version', liftedIn: '2.1' }];
  if (join.joinType !== 'inner') blockers.push({ kind: 'join-type' });
  if (join.distribution === 'single') blockers.push({ kind: 'no-equality' });
  blockers.push(
    ...settingBlockers(join, surroundings),
    ...hintBlockers(join, target),
    ...(['left', 'right'] as const).flatMap((side, position) =>
      inputBlockers(
        inputOf(join, position),
        join.keys.map((key) => key[side]),
        target,
      ),
    ),
    ...(target.since('2.2') ? nonDeterministicBlockers(join.residual) : []),
    ...downstream.blockers,
  );
  if (sink) blockers.push(...sinkBlockers(sink, target));
  else if (surroundings.job) blockers.push({ kind: 'no-sink' });
  if (hasDeltaJoins && (readsUpdates(join) || downstream.cascades))
    blockers.push(...updateBlockers(join, sink, surroundings));
  return rootCauses(blockers, join);
}

const readsUpdates = (join: Join): boolean => join.inputs.some((input) => input.changes.updates);

function hintBlockers({ block }: Join, target: Target): DeltaBlocker[] {
  const hint = block?.select.hints?.hints.find(({ name }) => name === 'MULTI_JOIN');
  return hint && target.since('2.3') ? [{ kind: 'multi-join-hint', hint }] : [];
}

function settingBlockers(join: Join, { settings }: PlannerContext): DeltaBlocker[] {
  const switches = [
    ...BLOCKING_SWITCHES,
    ...(readsUpdates(join) ? ['table.exec.source.cdc-events-duplicate'] : []),
  ];
  const keys = [
    ...(enumSetting(settings, DELTA_STRATEGY) === 'NONE' ? [DELTA_STRATEGY] : []),
    ...switches.filter((key) => booleanSetting(settings, key, false)),
  ];
  return keys.flatMap((key) => {
    const option = settings.get(key);
    return option ? [{ kind: 'setting', key, option }] : [];
  });
}

interface Downstream {
  readonly blockers: readonly DeltaBlocker[];
  /** A later join takes the repeats, provided that it gets no update-before rows. */
  readonly cascades: boolean;
}

/** A delta join repeats rows, so everything after it has to bear repeats. */
function downstreamOf(join: Join, consumers: DeltaJoinContext['consumers'], target: Target): Downstream {
  const lenient = target.since('2.3');
  const blockers: DeltaBlocker[] = [];
  let cascades = false;
  const reached = new Set(consumers.get(join));
  for (const operator of reached) {
    const passesRepeats = operator.kind === 'lookup-join' || mayCascade(operator);
    if (operator.kind === 'calc') {
      const values = [...operator.conditions, ...operator.items.map((item) => item.value)];
      if (!lenient) blockers.push(...nonDeterministicBlockers(values, '2.3'));
    } else if (!['sink', 'sink-materializer'].includes(operator.kind) && !(passesRepeats && lenient)) {
      blockers.push({ kind: 'downstream', operator, liftedIn: passesRepeats ? '2.3' : undefined });
      continue;
    }
    cascades ||= mayCascade(operator);
    for (const consumer of consumers.get(operator) ?? []) reached.add(consumer);
  }
  return { blockers, cascades };
}

function sinkBlockers(sink: Sink, target: Target): DeltaBlocker[] {
  if (sink.keyColumns?.length === 0) return [{ kind: 'sink-without-key', sink }];
  const accepts = sink.facts?.accepts;
  if (accepts === 'append' || (target.since('2.2') && (accepts === 'retract' || accepts === 'as-offered')))
    return [{ kind: 'sink-mode', sink }];
  if (inputOf(sink).kind !== 'sink-materializer') return [];
  return [{ kind: sink.keyMatch === 'differs' ? 'sink-key' : 'sink-materializer', sink }];
}

/** An updating input has to do without update-before rows, and so does everything up to the sink. */
function updateBlockers(
  join: Join,
  sink: Sink | undefined,
  { changelog, operators }: DeltaJoinContext,
): DeltaBlocker[] {
  const blockers = changelog
    .updateBeforeReasons(operators.at(-1) ?? join)
    .map((need): DeltaBlocker =>
      need.kind === 'join-key'
        ? { kind: 'key-outside-primary-key', join: need.operator, side: need.side }
        : { kind: 'filter', condition: need.condition },
    );
  const isOnKey = (conditions: readonly Scalar[]): boolean =>
    join.upsertKeys.keys.some((key) => isSubset(columnsOfAll(conditions), key));
  if (readsUpdates(join) && !isOnKey(join.residual)) {
    const offKey = join.residual.filter((condition) => !isOnKey([condition]));
    for (const condition of offKey.length > 0 ? offKey : join.residual)
      blockers.push({ kind: 'filter', condition });
  }
  if (sink?.keyMatch && sink.keyMatch !== 'equal') blockers.push({ kind: 'sink-key', sink });
  return blockers;
}
