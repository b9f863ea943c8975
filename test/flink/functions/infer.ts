// Finds the signatures of a function by calling it. Each accepted call that no signature covers starts a new one, whose
// parameters are then widened one at a time.
import { groupedKinds } from '../../../src/plan/scalar/signatures.js';
import type { Declared } from './declared.js';
import { fitResults, type Observation } from './fit.js';
import { isRefused, type Probe } from './probe.js';
import {
  BITMAP,
  COLUMNS,
  fill,
  INTERVALS,
  KINDS,
  LITERALS,
  named,
  notNull,
  NULL,
  DIGITS,
  slotsOf,
  UNITS,
  type Sample,
} from './samples.js';

interface Found {
  readonly seed: Sample[];
  readonly kinds: string[][];
  readonly literal: boolean[];
}

const DAY = INTERVALS[0]!.sql;
const EVERY_TYPE = [...COLUMNS, ...INTERVALS];
const COMMON_TYPES = named("'a'", '1', 'TRUE', 'd', 'ts', 'dt', DAY, 'ai', 'av', 'x', 'mp');
const FEW_TYPES = named("'a'", '1', 'ts', DAY);

const product = (choices: Sample[][]): Sample[][] =>
  choices.reduce<Sample[][]>(
    (lists, next) => lists.flatMap((list) => next.map((last) => [...list, last])),
    [[]],
  );

function seedsFor(form: string, shorter: Found[]): Sample[][] {
  const slots = slotsOf(form);
  const each = (choices: (index: number) => Sample[]) =>
    product(slots.map((slot, index) => (slot === 'unit' ? UNITS : choices(index))));
  const free = slots.filter((slot) => slot === '?').length;
  if (free === 1) return each(() => [...LITERALS, ...EVERY_TYPE]);
  const extended = shorter
    .filter(({ seed }) => seed.length === slots.length - 1 && free === slots.length)
    .flatMap(({ seed }) => COMMON_TYPES.map((last) => [...seed, last]));
  const alike = EVERY_TYPE.flatMap((type) => [
    ...each(() => [type]),
    ...each((index) => (index === 0 ? named('TRUE') : [type])),
    ...each((index) => (index === 1 ? named('1') : [type])),
    ...each((index) => (index === 0 ? [type] : named('1'))),
    ...each((index) => (index < 2 ? [type] : named('1'))),
  ]);
  const all =
    free === 2 ? each(() => COMMON_TYPES) : free === 3 || extended.length === 0 ? each(() => FEW_TYPES) : [];
  return [...all, ...extended, ...alike];
}

export class Inference {
  /** Whether an aggregate of NOT NULL arguments becomes nullable if its group may be empty. */
  isNullIfEmpty = false;

  constructor(
    readonly probe: Probe,
    readonly declared: Declared,
    readonly warn: (text: string) => void,
  ) {}

  /** Only a whole query gives NULL its type, and tells an aggregate that its group is not empty. */
  #ask(form: string, values: Sample[], inQuery = values.includes(NULL)): Promise<string> {
    const call = fill(
      form,
      values.map(({ sql }) => sql),
    );
    const { kind } = this.declared;
    if (!inQuery) return this.probe.ask(`expression ${call}`);
    const over = kind === 'over' ? ' OVER (ORDER BY ts)' : '';
    return this.probe.ask(`query SELECT ${call}${over} FROM t${kind === 'aggregate' ? ' GROUP BY l_' : ''}`);
  }

  async signatures(): Promise<string[]> {
    const { forms, variadic } = this.declared;
    const texts: string[] = [];
    let found: Found[] = [];
    for (const form of forms) {
      const observations: Observation[] = [];
      const observe = async (values: Sample[]) => {
        const answer = await this.#ask(form, values);
        if (!isRefused(answer))
          observations.push({ values, answer: answer.replace(/( NOT NULL)?( \*\w+\*)?$/, '') });
        return !isRefused(answer);
      };
      const seeds = seedsFor(form, found);
      if (form.startsWith('BITMAP_')) seeds.push(slotsOf(form).map(() => BITMAP));
      const accepted = await Promise.all(seeds.map(observe));
      found = [];
      for (const seed of seeds.filter((_, index) => accepted[index])) {
        if (!found.some(({ kinds }) => covers(kinds, seed))) found.push(await this.#widen(seed, observe));
      }
      for (const signature of withoutCovered(found)) {
        const nullability = await this.#nullability(form, signature);
        const own = observations.filter(({ values }) => covers(signature.kinds, values));
        for (const { kinds, result } of fitResults(signature.kinds, own, this.declared, this.warn)) {
          const list = kinds.map((each, index) => parameterText(each, signature.literal[index]!)).join(', ');
          texts.push(
            `(${list}${variadic && form === forms.at(-1) ? '...' : ''}) -> ${result} / ${nullability}`,
          );
        }
      }
    }
    return [...new Set(texts)];
  }

  async #widen(start: Sample[], observe: (values: Sample[]) => Promise<boolean>): Promise<Found> {
    // Columns say more about the result than literals do, so they replace them where Flink allows it.
    let seed = start;
    for (const [index, { kind }] of start.entries()) {
      const column = start[index]!.isColumn
        ? undefined
        : COLUMNS.find((each) => each.kind === kind.replace(/^CHAR/, 'VARCHAR'));
      if (column && (await observe(seed.with(index, column)))) seed = seed.with(index, column);
    }
    const literal = seed.map((value) => LITERALS.includes(value));
    const kinds = await Promise.all(
      seed.map(async (value, index) => {
        if (value.kind === 'UNIT') return ['UNIT'];
        const choices = [
          ...EVERY_TYPE,
          ...(literal[index] ? LITERALS : LITERALS.slice(0, 2)),
          ...DIGITS,
          NULL,
        ];
        const accepted = await Promise.all(choices.map((choice) => observe(seed.with(index, choice))));
        if (choices.some((choice, i) => accepted[i] && choice.isColumn)) literal[index] = false;
        const found = KINDS.filter((kind) =>
          choices.some((choice, i) => accepted[i] && choice.kind === kind),
        );
        return value === BITMAP ? [BITMAP.kind, ...found] : found;
      }),
    );
    return { seed, kinds, literal };
  }

  async #nullability(form: string, { seed }: Found): Promise<string> {
    const isAggregate = this.declared.kind === 'aggregate' || this.declared.kind === 'over';
    const isNullable = async (values: Sample[]) => {
      let answer = await this.#ask(form, values, isAggregate);
      if (isRefused(answer)) answer = await this.#ask(form, values, false);
      return !/NOT NULL( \*\w+\*)?$/.test(answer);
    };
    const strict = seed.map(notNull);
    if (this.declared.kind === 'aggregate')
      this.isNullIfEmpty ||= !(await this.#ask(form, strict)).endsWith('NOT NULL');
    if (await isNullable(strict)) return 'always';
    if (!(await isNullable(seed)))
      return seed.length > 0 && !seed.some(({ isColumn }) => isColumn) ? 'any' : 'never';
    const columns = [...seed.keys()].filter((index) => seed[index]!.isColumn);
    const decides = await Promise.all(columns.map((index) => isNullable(strict.with(index, seed[index]!))));
    if (decides.every(Boolean)) return 'any';
    return decides.some(Boolean) ? columns.filter((_, index) => decides[index]).join() : 'all';
  }
}

const covers = (kinds: string[][], values: Sample[]) =>
  values.every(({ kind }, index) => kinds[index]!.includes(kind));

function withoutCovered(found: Found[]): Found[] {
  const within = (inner: Found, outer: Found) =>
    inner.kinds.every((kinds, index) => kinds.every((kind) => outer.kinds[index]!.includes(kind)));
  return found.filter((one, index) => !found.slice(index + 1).some((later) => within(one, later)));
}

function parameterText(kinds: string[], literal: boolean): string {
  return (
    (literal ? 'literal ' : '') + (kinds.length === KINDS.length ? 'ANY' : groupedKinds(kinds).join('|'))
  );
}
