import { constantNumber } from '../../scalar/intervals.js';
import type { Scalar } from '../../scalar/scalar.js';
import { isKnownType, type SqlType } from '../../scalar/types.js';
import { windowRefusal, type WindowRefusal } from './refusal.js';
import { writtenAs } from '../written-as.js';

export const isIntervalType = (type: SqlType): boolean => type.name.startsWith('INTERVAL');

/** Whether the value is known to have another type than INTERVAL. */
export const isNotInterval = ({ type }: Scalar): boolean => isKnownType(type) && !isIntervalType(type);

export const isInMonths = (value: Scalar): boolean =>
  /^(YEAR|QUARTER|MONTH)$/.test(writtenAs('interval', value)?.unit ?? '');

/** How many intervals a window needs. Any further one is an offset. */
export const intervalCountOf = (window: string): number =>
  window === 'HOP' || window === 'CUMULATE' ? 2 : 1;

export function refusedLength(name: string, intervals: readonly Scalar[]): WindowRefusal | undefined {
  const inMonths = intervals.find(isInMonths);
  if (inMonths) return windowRefusal('months', name, inMonths.node);
  const empty = intervals.slice(0, intervalCountOf(name)).find((value) => (constantNumber(value) ?? 1) <= 0);
  return empty && windowRefusal('not-positive', name, empty.node);
}

/** The size of a HOP or CUMULATE window must be a multiple of its slide or step. */
export function refusedStep(name: string, [step, size]: readonly Scalar[]): WindowRefusal | undefined {
  if (!step || !size || refusedLength(name, [step, size])) return undefined;
  const [stepMillis, sizeMillis] = [constantNumber(step), constantNumber(size)];
  if (!stepMillis || !sizeMillis || Math.round(sizeMillis) % Math.round(stepMillis) === 0) return undefined;
  const isSwapped = stepMillis % sizeMillis === 0;
  return { topic: 'window', problem: 'not-multiple', name, at: size.node, step: step.node, isSwapped };
}

export function refusedOffset(name: string, [size, offset]: readonly Scalar[]): WindowRefusal | undefined {
  if (name !== 'TUMBLE' || !size || !offset || refusedLength(name, [size, offset])) return undefined;
  const isTooLarge = Math.abs(constantNumber(offset) ?? 0) >= (constantNumber(size) ?? Infinity);
  return isTooLarge ? windowRefusal('large-offset', name, offset.node) : undefined;
}
