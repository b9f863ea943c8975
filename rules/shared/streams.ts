import { isUnbounded, sourcesUnder, type Join } from '../../src/lint/rule-api.js';

const GENERATORS = ['datagen', 'faker'];

/** Whether a stream flows into the join. Generated rows count even if they end, since they stand in for a stream. */
export function joinsStream(join: Join): boolean {
  return (
    join.inputs.some(({ boundedness: extent }) => isUnbounded(extent)) ||
    sourcesUnder(join).some(
      ({ facts, role }) => role === 'stream' && GENERATORS.includes(facts?.connector ?? ''),
    )
  );
}
