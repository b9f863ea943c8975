import {
  defineRule,
  isDimension,
  type Join,
  type Label,
  type OperatorState,
  type Planned,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { removeBlockers } from '../shared/delta/fix.js';
import { isRefusedByForce } from '../shared/delta/forced.js';
import { missedIntervalCauses, selfComparisonLabels } from '../shared/time/interval-causes.js';
import { assumedStreams } from '../shared/messages.js';
import { ttlAdvice } from '../shared/ttl/advice.js';
import { asInfoIfLoadIsUnproven } from '../shared/unproven-load.js';
import { messages, type KeptInput } from './messages.js';

export default defineRule({
  name: 'unbounded-join',
  severity: 'warning',
  summary: messages.summary,
  fixable: true,
  advisesOnState: true,
  check(context) {
    for (const planned of context.plan.joins) {
      const unbounded = planned.operator.inputStates.filter(
        (each) => each.state === 'unbounded' && !isKeptOnPurpose(each),
      );
      if (unbounded.length > 0)
        context.report(
          asInfoIfLoadIsUnproven(unboundedJoinReport(planned, unbounded, context), planned, context),
        );
    }
  },
});

/** State that is unbounded although it has a hint must have a hint of '0'. */
const isKeptOnPurpose = ({ role, syntax }: OperatorState): boolean =>
  isDimension(role) && syntax?.ttlHint !== undefined;

/** Such state grows only with the size of a table that the job needs in full, so the finding is an `info`. */
const growsWithTable = ({ role, syntax }: OperatorState): boolean =>
  isDimension(role) || (role === 'keyed' && syntax?.ttlHint !== undefined);

function unboundedJoinReport(
  planned: Planned<Join>,
  unbounded: readonly OperatorState[],
  context: RuleContext,
): Report {
  const { operator: join } = planned;
  const ttl = ttlAdvice(planned, context);
  // Unlike a TTL, a delta join loses no matches, so its fix is preferred.
  const canBeDelta = removeBlockers(planned, context) !== undefined;
  const causes = missedIntervalCauses(join);
  const dimensions = namesOf(join.inputStates.filter(({ role }) => isDimension(role)));
  const withoutDdl = (join.delta?.blockers ?? []).flatMap((blocker) =>
    blocker.kind === 'unseen' ? [blocker.source.name] : [],
  );
  const helps = [
    dimensions.length > 0 &&
      dimensions.length < join.inputStates.length &&
      messages.useTemporalJoin(dimensions),
    causes.length > 0 && messages.useIntervalJoin(causes.map(({ help }) => help)),
    canBeDelta && messages.useDeltaJoin,
    ttl.help,
  ].filter((help) => typeof help === 'string');
  const notes = [
    causes.length > 0 && messages.notIntervalJoin(causes.map(({ reason }) => reason)),
    assumedStreams(unbounded.map(({ input }) => input)),
    withoutDdl.length > 0 && messages.assumedNotDeltaJoin(withoutDdl),
    isRefusedByForce(planned, context) && messages.rejectedByForce,
    ...(canBeDelta ? [] : ttl.notes),
  ].filter((note) => typeof note === 'string');
  const withTtl = namesOf(join.inputStates.filter(({ state }) => state === 'ttl'));
  const boundLabels = causes.length > 0 ? causes.flatMap(({ labels }) => labels) : selfComparisonLabels(join);
  return {
    at: join.node,
    ...messages.unbounded(join, unbounded.map(keptInput), withTtl, helps),
    related: [...boundLabels, ...unbounded.flatMap(hintLabels)],
    notes,
    severity: unbounded.every(growsWithTable) ? 'info' : undefined,
    fix: canBeDelta ? undefined : ttl.fix,
  };
}

const namesOf = (states: readonly OperatorState[]): string[] => states.map((each) => each.inputDescription);

const keptInput = ({ inputDescription, contents }: OperatorState): KeptInput => ({
  name: inputDescription,
  keepsEveryRow: contents === 'every row',
});

function hintLabels({ syntax, droppedHint, hintOutcome }: OperatorState): Label[] {
  if (droppedHint) return [{ at: droppedHint, text: messages.droppedHint(hintOutcome) }];
  return syntax?.ttlHint ? [{ at: syntax.ttlHint, text: messages.zeroTtl }] : [];
}
