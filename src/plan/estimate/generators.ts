// Reads rates and value ranges from the options of datagen, faker and Nexmark. Their default rates are ignored.
import { numberBetweenCount } from '../../catalog/connectors/faker.js';
import { literalOption } from '../../catalog/options/options.js';
import type { Source } from '../operator.js';
import type { Column } from '../scalar/scalar.js';
import { isInteger } from '../scalar/types.js';

/** In the order of Nexmark's `event_type`, each with its default. */
const NEXMARK_PROPORTIONS = [
  ['person', 1],
  ['auction', 3],
  ['bid', 46],
] as const;
const DATAGEN_STRING_LENGTH = 100;

function numberOption({ options }: Source, key: string): number | undefined {
  const value = Number(literalOption(options, key) || NaN);
  return Number.isFinite(value) ? value : undefined;
}

const positive = (value: number | undefined): number | undefined =>
  value !== undefined && value > 0 ? value : undefined;

export function generatedRate(source: Source): number | undefined {
  const connector = source.facts?.connector;
  if (connector === 'datagen' || connector === 'faker')
    return positive(numberOption(source, 'rows-per-second'));
  if (connector !== 'nexmark') return undefined;
  // Nexmark alternates between the two rates.
  const [first, next] = [numberOption(source, 'first-event.rate'), numberOption(source, 'next-event.rate')];
  return positive(first !== undefined && next !== undefined ? (first + next) / 2 : (first ?? next));
}

/** The total number of rows, if the generator stops. A sequence field stops it at the end of the sequence. */
export function generatedTotal(source: Source): number | undefined {
  const sequences = source.columns.map((column) => generatedRangeSize(source, column, 'start', 'end'));
  const limits = [numberOption(source, 'number-of-rows'), numberOption(source, 'events.num'), ...sequences];
  const total = Math.min(...limits.map((limit) => positive(limit) ?? Infinity));
  return total < Infinity ? total : undefined;
}

function generatedRangeSize(source: Source, { name }: Column, from: string, to: string): number | undefined {
  const [first, last] = [
    numberOption(source, `fields.${name}.${from}`),
    numberOption(source, `fields.${name}.${to}`),
  ];
  return first === undefined || last === undefined ? undefined : positive(last - first + 1);
}

/** How many different values a generated column takes. */
export function generatedValues(source: Source, column: Column): number | undefined {
  if (source.facts?.connector === 'faker') {
    const expression = literalOption(source.options, `fields.${column.name}.expression`) ?? '';
    const count = numberBetweenCount(expression);
    if (count !== undefined) return positive(count);
    return /^#\{Options\.option\b[^}]*\}$/i.test(expression)
      ? expression.match(/'[^']*'/g)?.length
      : undefined;
  }
  if (source.facts?.connector !== 'datagen') return undefined;
  if (isInteger(column.type)) return generatedRangeSize(source, column, 'min', 'max');
  // A generated string is made of hexadecimal digits.
  const length = numberOption(source, `fields.${column.name}.length`);
  return length !== undefined && length <= 8 ? 16 ** length : undefined;
}

export function generatedLength(source: Source, { name, type }: Column): number | undefined {
  if (source.facts?.connector !== 'datagen') return undefined;
  return numberOption(source, `fields.${name}.length`) ?? type.parameters[0] ?? DATAGEN_STRING_LENGTH;
}

/** The fraction of Nexmark's events that have this `event_type`. */
export function nexmarkShare(source: Source, eventType: number): { name: string; share: number } | undefined {
  const weights = NEXMARK_PROPORTIONS.map(
    ([name, fallback]) => numberOption(source, `${name}.proportion`) ?? fallback,
  );
  const [name] = NEXMARK_PROPORTIONS[eventType] ?? [];
  const share = positive((weights[eventType] ?? 0) / weights.reduce((sum, weight) => sum + weight));
  return source.facts?.connector === 'nexmark' && name && share ? { name, share } : undefined;
}
