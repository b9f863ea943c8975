import { inputOf, type PhysicalNode, type Source } from '../operator.js';
import { hasLowCardinality } from './low-cardinality.js';

/**
 * How many rows an operator's result comes to, from least to most. `few`: a handful, however long it runs. `finite`: its
 * sources end. `unknown`: a placeholder decides. `assumed`: endless, if the tables that flint knows nothing of are streams.
 */
const BOUNDEDNESS_ORDER = ['few', 'finite', 'unknown', 'assumed', 'endless'] as const;

export type Boundedness = (typeof BOUNDEDNESS_ORDER)[number];

export const isUnbounded = (extent: Boundedness): boolean => extent === 'assumed' || extent === 'endless';

export function sourceBoundedness({
  scan,
  facts,
  options,
}: Pick<Source, 'scan' | 'facts' | 'options'>): Boundedness {
  if (scan.declaredBounded || facts?.bounded === true) return 'finite';
  if (facts?.bounded === false) return 'endless';
  const hidden =
    scan.table?.node.incomplete === true ||
    [...options].some(([key, { templated }]) => templated && BOUNDEDNESS_OPTIONS.test(key));
  return hidden ? 'unknown' : 'assumed';
}

const BOUNDEDNESS_OPTIONS =
  /^connector$|bounded|streaming|number-of-rows|\.kind$|startup\.mode|monitor-interval|binlog/;

export function boundednessOf(shape: PhysicalNode): Boundedness {
  if (shape.kind === 'source') return sourceBoundedness(shape);
  if (shape.kind === 'limit') return 'few';
  if (
    shape.kind === 'group-aggregate' &&
    shape.groupKeys.every(({ value }) => hasLowCardinality(value, inputOf(shape)))
  )
    return 'few';
  if (
    (shape.kind === 'top-n' || shape.kind === 'deduplicate') &&
    shape.partitionBy.every((key) => hasLowCardinality(key, inputOf(shape)))
  )
    return 'few';
  // These emit rows of their left input only.
  const followsLeft =
    shape.kind === 'lookup-join' ||
    shape.kind === 'temporal-join' ||
    shape.joinType === 'semi' ||
    shape.joinType === 'anti';
  const inputs = followsLeft ? shape.inputs.slice(0, 1) : shape.inputs;
  return (
    BOUNDEDNESS_ORDER[
      inputs.reduce((most, input) => Math.max(most, BOUNDEDNESS_ORDER.indexOf(input.boundedness)), 0)
    ] ?? 'endless'
  );
}
