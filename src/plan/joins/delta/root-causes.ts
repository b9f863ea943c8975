import { inputOf, sourcesUnder, type Join } from '../../operator.js';
import { isUniqueOn } from '../../properties/keys.js';
import { nonDeterministicCall } from '../../scalar/functions.js';
import type { DeltaBlocker } from './blocker.js';

/** Removes duplicates, and blockers that may disappear once another one is fixed. At least one blocker remains. */
export function rootCauses(blockers: readonly DeltaBlocker[], join: Join): DeltaBlocker[] {
  const has = (...kinds: DeltaBlocker['kind'][]): boolean =>
    blockers.some(({ kind }) => kinds.includes(kind));
  // If an unsupported operator also changes the keys or the changelog, that is not a separate blocker.
  const isObstructed = has('upstream', 'downstream');
  const offKey = blockers.filter(missesTheKey);
  const losesKey = isObstructed || offKey.length > 0 || has('no-equality', 'key-outside-primary-key');
  const firstSinkBlocker = blockers.find(({ kind }) => ['sink-key', 'sink-mode'].includes(kind));

  return blockers.filter((blocker) => {
    switch (blocker.kind) {
      case 'sink-key':
        return blocker === firstSinkBlocker && !losesKey && !outerJoinLosesKey(join);
      case 'key-outside-primary-key': {
        const sources = sourcesUnder(inputOf(blocker.join, blocker.side));
        return !isObstructed && !offKey.some((other) => 'source' in other && sources.includes(other.source));
      }
      case 'filter':
        if (has('non-deterministic') && nonDeterministicCall(blocker.condition)) return false;
        return join.residual.includes(blocker.condition) ? !losesKey : !isObstructed;
      default:
        return true;
    }
  });
}

/** The join is not on the table's primary key, nor on any part of it. */
function missesTheKey(blocker: DeltaBlocker): boolean {
  if (blocker.kind !== 'index') return blocker.kind === 'computed-key';
  return blocker.indexFix?.kind === 'add-primary-key' || blocker.indexFix?.kind === 'join-on-key';
}

/**
 * Whether the key is lost only because this is an outer join. An inner join keeps one side's key if the other side
 * has one row per join key.
 */
function outerJoinLosesKey(join: Join): boolean {
  const isUnique = (side: 'left' | 'right'): boolean =>
    isUniqueOn(inputOf(join, side === 'left' ? 0 : 1).upsertKeys, new Set(join.keys.map((key) => key[side])));
  const { joinType } = join;
  // With append-only inputs, only the null-generating side causes updates. An inner join would allow any sink key.
  if (joinType !== 'inner' && !join.inputs.some((input) => input.changes.updates)) return true;
  return joinType === 'left' || joinType === 'right' ? isUnique(joinType) : joinType !== 'inner';
}
