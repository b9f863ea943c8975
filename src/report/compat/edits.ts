// Finds the edits between two versions of a job, and the one that a verdict is due to.
import { wordsOf, type JobPart, type ScriptJob } from '../../lint/compat/jobs.js';
import type { Compatibility } from '../../plan/savepoint/compatibility.js';
import type { Reason } from '../../plan/savepoint/restore.js';
import { between, textOf, type Span } from '../../source/span.js';
import { groupBy } from '../../util/memo.js';
import { abbreviateCode } from '../location.js';

export interface JobEdit {
  /** In the new version. */
  readonly at: Span;
  readonly label: string;
  readonly role: JobPart['role'] | 'option';
  /** The old and the new text. */
  readonly text: string;
}

/** Comparing more different tokens than this takes too long. */
const MAX_EDIT_LENGTH = 2000;
const LABEL_LENGTH = 50;

function spanOf(tokens: readonly Span[]): Span | undefined {
  const [first] = tokens;
  const last = tokens.findLast(({ source, start }) => source === first?.source && start >= first.start);
  return first && last && between(first, last);
}

function editOf(
  removed: readonly Span[],
  added: readonly Span[],
  previous: Span | undefined,
  { role }: JobPart,
): JobEdit[] {
  const [old, at] = [spanOf(removed), spanOf(added) ?? previous];
  const code = old && `\`${abbreviateCode(old, LABEL_LENGTH).replaceAll('`', '')}\``;
  const label =
    code === undefined ? 'added' : added.length > 0 ? `was ${code}` : `${code} was removed after this`;
  return at ? [{ at, label, role, text: [...removed, ...added].map(textOf).join(' ') }] : [];
}

async function editsInPart(before: JobPart, after: JobPart): Promise<JobEdit[]> {
  const { diffArrays } = await import('diff');
  const changes = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MAX_EDIT_LENGTH });
  if (!changes) return editOf(before.tokens, after.tokens, undefined, after);
  const edits: JobEdit[] = [];
  let [left, right, leftStart, rightStart] = [0, 0, 0, 0];
  const endEdit = (): void => {
    if (left === leftStart && right === rightStart) return;
    edits.push(
      ...editOf(
        before.tokens.slice(leftStart, left),
        after.tokens.slice(rightStart, right),
        after.tokens[Math.max(rightStart - 1, 0)],
        after,
      ),
    );
  };
  for (const { added, removed, count } of changes) {
    const isCommon = !added && !removed;
    if (isCommon) endEdit();
    if (!added) left += count;
    if (!removed) right += count;
    if (isCommon) [leftStart, rightStart] = [left, right];
  }
  endEdit();
  return edits;
}

function optionEdits(before: ScriptJob, after: ScriptJob): JobEdit[] {
  return [...new Set([...after.settings.keys(), ...before.settings.keys()])].flatMap((key) => {
    const [old, edited] = [before.settings.get(key), after.settings.get(key)];
    const at = edited?.node ?? after.parts[0]?.tokens[0];
    if (old?.value === edited?.value || !at) return [];
    const change = !old ? 'was not set' : edited ? `was '${old.value}'` : 'is no longer set';
    return { at, label: edited?.node ? change : `\`${key}\` ${change}`, role: 'option', text: key };
  });
}

export async function editsBetween(before: ScriptJob, after: ScriptJob): Promise<JobEdit[]> {
  const identityOf = ({ role, key }: JobPart): string => `${role} ${key}`;
  const oldParts = groupBy(before.parts, identityOf);
  const inParts = after.parts.map((part) => {
    const old = oldParts.get(identityOf(part))?.[0];
    return old ? editsInPart(old, part) : Promise.resolve([]);
  });
  return [...(await Promise.all(inParts)).flat(), ...optionEdits(before, after)];
}

interface Clues {
  /** What the reason points at in the new version, and words that the edit is likely to hold. */
  readonly spans?: readonly (Span | undefined)[];
  readonly words?: readonly (string | undefined)[];
}

function cluesOf(reason: Reason, { before, after }: Compatibility): Clues {
  switch (reason.kind) {
    case 'unknown':
      return { spans: [reason.openQuestion.node] };
    case 'unclaimed':
    case 'starts-empty':
    case 'ignored': {
      const first = after.find(({ node }, index) => node.name !== before[index]?.node.name);
      return {
        spans: [first?.node.node],
        words: first ? ['mini-batch.enabled', 'WHERE', 'JOIN'] : ['chaining', 'parallelism', 'uid'],
      };
    }
    case 'type':
    case 'value': {
      const [old, edited] = [reason.fields.before[reason.index], reason.fields.after[reason.index]];
      return { spans: [edited?.node, edited?.column?.node], words: [edited?.name, old?.name] };
    }
    case 'parameter':
      return { spans: [reason.parameters.after.node] };
    case 'layout':
      return { spans: [reason.after.node], words: ['LEFT', 'RIGHT', 'FULL', 'PRIMARY', 'DESC'] };
    case 'ttl':
      return { spans: [reason.state.ttl?.node], words: ['state.ttl', 'STATE_TTL'] };
    case 'max-parallelism':
      return { words: ['parallelism'] };
  }
}

const LIKELIHOOD: Readonly<Record<JobEdit['role'], number>> = {
  query: 2,
  table: 1,
  option: 1,
  function: 1,
  session: 0,
  sink: 0,
};

export function responsibleEdit(
  edits: readonly JobEdit[],
  reason: Reason,
  compatibility: Compatibility,
): JobEdit | undefined {
  const { spans = [], words = [] } = cluesOf(reason, compatibility);
  const score = ({ at, text, role }: JobEdit): number => {
    const overlaps = spans.some(
      (span) => span?.source.path === at.source.path && span.start <= at.end && at.start <= span.end,
    );
    const mentions =
      role !== 'sink' && words.some((word) => word && text.toUpperCase().includes(word.toUpperCase()));
    return (overlaps ? 6 : 0) + (mentions ? 3 : 0) + LIKELIHOOD[role];
  };
  return edits.toSorted((a, b) => score(b) - score(a))[0];
}
