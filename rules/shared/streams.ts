import { isUnbounded, sourcesUnder, type Join } from '../../src/lint/rule-api.js';

const GENERATORS = ['datagen', 'faker'];

/** Whether a stream flows into the join. A bounded generator counts too, because it is test data for a stream. */
export function joinsStream(join: Join): boolean {
  return (
    join.inputs.some(({ boundedness }) => isUnbounded(boundedness)) ||
    sourcesUnder(join).some(
      ({ facts, role }) => role === 'stream' && GENERATORS.includes(facts?.connector ?? ''),
    )
  );
}

/**
 * The `summarizes` of a finding whose help turns this join into one that frees its own state.
 * The other inputs of a multi-way join would still need a TTL, so there unbounded-join is shown too.
 */
export function rulesCoveredByJoinRewrite({ kind }: Join): string[] {
  return kind === 'regular-join' ? ['unbounded-join'] : [];
}
