import { inputOf, unhandledKind, type Operator, type PhysicalNode, type Source } from '../operator.js';
import type { Scalar } from '../scalar/scalar.js';
import { hasLowCardinality } from './low-cardinality.js';

/**
 * How large an operator's result can get, from smallest to largest.
 * - `few`: a small number of rows, however long the job runs.
 * - `finite`: all of its sources are bounded.
 * - `unknown`: it depends on a placeholder.
 * - `assumed`: unbounded, assuming that tables with no DDL or an unknown connector are streams.
 * - `endless`: unbounded.
 */
const BOUNDEDNESS_ORDER = ['few', 'finite', 'unknown', 'assumed', 'endless'] as const;

export type Boundedness = (typeof BOUNDEDNESS_ORDER)[number];

export const isUnbounded = (boundedness: Boundedness): boolean =>
  boundedness === 'assumed' || boundedness === 'endless';

export function sourceBoundedness({
  scan,
  facts,
  options,
}: Pick<Source, 'scan' | 'facts' | 'options'>): Boundedness {
  if (scan.declaredBounded || facts?.bounded === true) return 'finite';
  if (facts?.bounded === false) return 'endless';
  const isTemplated =
    scan.table?.node.incomplete === true ||
    [...options].some(([key, { templated }]) => templated && BOUNDEDNESS_OPTIONS.test(key));
  return isTemplated ? 'unknown' : 'assumed';
}

/** The connector options that can make a source bounded. */
const BOUNDEDNESS_OPTIONS =
  /^connector$|bounded|streaming|number-of-rows|\.kind$|startup\.mode|monitor-interval|binlog/;

export function boundednessOf(operator: PhysicalNode): Boundedness {
  const hasFewKeys = (keys: readonly Scalar[]): boolean =>
    keys.every((key) => hasLowCardinality(key, inputOf(operator)));
  switch (operator.kind) {
    case 'source':
      return sourceBoundedness(operator);
    case 'limit':
      return 'few';
    case 'group-aggregate':
      return hasFewKeys(operator.groupKeys.map(({ value }) => value)) ? 'few' : largestOf(operator.inputs);
    case 'deduplicate':
    case 'top-n':
      return hasFewKeys(operator.partitionBy) ? 'few' : largestOf(operator.inputs);
    // Lookup, temporal, semi and anti joins emit a row only for a row of their left input.
    case 'lookup-join':
    case 'temporal-join':
      return inputOf(operator).boundedness;
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'delta-join':
    case 'multi-join':
      return operator.joinType === 'semi' || operator.joinType === 'anti'
        ? inputOf(operator).boundedness
        : largestOf(operator.inputs);
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'window-table-function':
    case 'window-aggregate':
    case 'over-aggregate':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'match-recognize':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return largestOf(operator.inputs);
    default:
      return unhandledKind(operator);
  }
}

function largestOf(inputs: readonly Operator[]): Boundedness {
  return BOUNDEDNESS_ORDER.findLast((each) => inputs.some((input) => input.boundedness === each)) ?? 'few';
}
