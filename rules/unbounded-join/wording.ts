import {
  isDimension,
  type HintOutcome,
  type Join,
  type Label,
  type OperatorState,
  type Report,
} from '../../src/lint/rule-api.js';
import { missedIntervalCauses } from '../shared/interval-causes.js';
import { assumedStreams, code, listOf } from '../shared/messages.js';

/** `advice` says how to give the join a TTL. */
export function describeGrowth(
  join: Join,
  open: readonly OperatorState[],
  advice: string,
  isRefused: boolean,
): Omit<Report, 'at'> {
  const covered = join.inputStates.filter(({ state }) => state === 'ttl');
  const causes = missedIntervalCauses(join);
  const clauses = [
    `${subjectOf(join)} keeps ${whatIsKept(open)} forever`,
    covered.length > 0 && `the TTL reaches only ${listOf(covered.map(({ inputDescription: of }) => of))}`,
    causes.length > 0 && `it is no interval join, because ${listOf(causes.map(({ reason }) => reason))}`,
    assumedStreams(open.map(({ input }) => input)),
    unseenFlussTables(join),
    isRefused && 'it is no delta join, so Flink refuses the statement while the delta-join strategy is FORCE',
  ];
  const remedies = [...new Set(causes.map(({ remedy }) => remedy))].join(' and ');
  return {
    message: clauses.filter(Boolean).join('; '),
    label: `${kindOf(join)}, no state TTL${covered.length > 0 ? ` for ${listOf(open.map(({ inputDescription: of }) => of))}` : ''}`,
    related: [...causes.flatMap(({ labels }) => labels), ...open.flatMap(hintLabel)],
    help: [dimensionAdvice(join), remedies, advice].filter(Boolean).join(', or '),
  };
}

function unseenFlussTables({ delta }: Join): string | undefined {
  const names = (delta?.blockers ?? []).flatMap((blocker) =>
    blocker.kind === 'unseen' ? [code(blocker.source.name)] : [],
  );
  return names.length > 0 ? `with no DDL for ${listOf(names)}, it is assumed to be no delta join` : undefined;
}

function subjectOf({ origin }: Join): string {
  if (origin.kind === 'from') return 'this join';
  return origin.kind === 'subquery'
    ? 'this subquery runs as a join that'
    : `this ${origin.syntax.operator} runs as a join that`;
}

function kindOf({ kind, joinType }: Join): string {
  if (kind === 'multi-join') return 'multi-way join';
  return joinType === 'semi' || joinType === 'anti' ? `${joinType} join` : 'regular join';
}

/** An updating input with a key takes one row for each key, which is all the same where keys keep coming. */
function whatIsKept(stores: readonly OperatorState[]): string {
  const keepsAll = ({ description }: OperatorState): boolean => description.startsWith('every row');
  const namesOf = (some: readonly OperatorState[]): string[] => some.map(({ inputDescription: of }) => of);
  const groups = [
    ['every row of', namesOf(stores.filter(keepsAll))],
    ['the last row for every key of', namesOf(stores.filter((store) => !keepsAll(store)))],
  ] as const;
  return groups
    .filter(([, names]) => names.length > 0)
    .map(
      ([what, names]) =>
        `${what} ${names.some((name) => name.includes(' and ')) ? names.join(', and of ') : listOf(names)}`,
    )
    .join(' and ');
}

function dimensionAdvice({ inputStates: stores }: Join): string | undefined {
  const dimensions = stores.filter(({ role }) => isDimension(role));
  if (dimensions.length === 0 || dimensions.length === stores.length) return undefined;
  return `use a temporal or lookup join (FOR SYSTEM_TIME AS OF) for ${listOf(dimensions.map(({ inputDescription: of }) => of))}`;
}

const WHY_DROPPED: Partial<Record<HintOutcome, string>> = {
  unsupported: 'STATE_TTL hints need Flink 1.19',
  reordered: 'Flink drops this hint, because join reordering is on',
  'aggregate-moved': 'Flink drops this hint when it moves the aggregate below the join',
};

function hintLabel({ syntax, droppedHint, hintOutcome: hintFate }: OperatorState): Label[] {
  if (droppedHint) return [{ at: droppedHint, text: WHY_DROPPED[hintFate] ?? 'Flink drops this hint' }];
  return syntax?.ttlHint ? [{ at: syntax.ttlHint, text: 'this gives it no TTL' }] : [];
}
