// The words in which both planners are compared, and in which Flink's answers are recorded:
//   regular-join hash ttl=86400000,0 | left I,UB,UA,D
import type { OperatorKind } from '../../../src/plan/operator.js';

export interface OperatorFacts {
  readonly kind: OperatorKind;
  readonly distribution: string;
  /** Milliseconds for each input. Zero is no TTL. */
  readonly ttl: readonly (number | 'unknown')[];
  readonly joinType: string | undefined;
  readonly changelog: string;
}

const stateless: readonly OperatorKind[] = [
  'source',
  'values',
  'calc',
  'union',
  'correlate',
  'table-function',
  'window-table-function',
  'sink',
];
/** These read the TTL option as they start, so Flink's plan does not show it. */
const ttlUnseen: readonly OperatorKind[] = ['temporal-join', 'over-aggregate'];

/** Undefined for an operator that keeps no state. */
export function operatorLine({
  kind,
  distribution,
  ttl,
  joinType,
  changelog,
}: OperatorFacts): string | undefined {
  if (stateless.includes(kind)) return undefined;
  const expiry =
    !ttlUnseen.includes(kind) && ttl.some((millis) => millis !== 0) ? ` ttl=${ttl.join(',')}` : '';
  // Flink's plan has no node for the materializer, so there are no details to compare.
  if (kind === 'sink-materializer') return kind + expiry;
  const type = joinType && kind !== 'multi-join' ? `${joinType} ` : '';
  return `${kind} ${distribution}${expiry} | ${type}${changelog}`;
}

export function kindOf(line: string): string {
  return line.split(' ', 1)[0]!;
}

export function isJoin(line: string): boolean {
  return kindOf(line).endsWith('-join');
}

/** Kind, distribution and TTL. */
export function headOf(line: string): string {
  return line.split(' | ', 1)[0]!;
}

/**
 * Lists a shared operator once for each use, inputs first. Flink merges identical sub-plans and flint shares
 * views, so only the unfolded trees are alike.
 */
export function unfold<T>(root: T, inputsOf: (operator: T) => readonly T[]): T[] {
  return [...inputsOf(root).flatMap((input) => unfold(input, inputsOf)), root];
}
