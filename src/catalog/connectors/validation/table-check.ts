import type { ColumnDefinition, DataType } from '../../../syntax/ast.js';
import { suggest } from '../../../util/suggest.js';
import { parseDuration } from '../../options/duration.js';
import { parseMemorySize } from '../../options/option-types.js';
import { literalOption } from '../../options/options.js';
import type { OptionMap, Table } from '../../relation.js';
import { isPhysical } from '../../table-columns.js';
import type { Target } from '../../version.js';
import { formatFactory, type Factory, type TableRole } from '../factory.js';
import type { InvalidOption, MissingOption, ValueShape } from './problem.js';

/** The shape of Java's zone IDs: a region with a slash, an offset, or a name that starts with a capital. */
export const TIME_ZONE = /^[A-Z+-][\w/+:~.-]*$/;

/** Placeholders that flint does not expand: `<your host>`, `...`, `$HOST`, `{host}`, `@host@`, `%s` and `__HOST__`. */
const TO_BE_FILLED_IN = /<.+>|\.\.\.|…|\$\w|\{\w*\}|^@.+@$|%[sd(]|^__\w+__$/;

export const CONSTRUCTED = /^(ARRAY|MAP|MULTISET|ROW)$/;

export interface FormatUse {
  /** `format`, `key.format` or `value.format`. */
  readonly key: string;
  /** Undefined for a placeholder. */
  readonly name: string | undefined;
  /** What the keys of its options start with, such as `value.json.`. */
  readonly prefix: string;
  readonly factory: Factory | undefined;
}

/** One use of a table with complete DDL, and the problems found in it. A value with a placeholder is undefined. */
export class TableCheck {
  readonly invalid: InvalidOption[] = [];
  readonly missing: MissingOption[] = [];
  readonly formats: readonly FormatUse[];

  constructor(
    readonly factory: Factory,
    readonly table: Table,
    readonly options: OptionMap,
    readonly role: TableRole,
    readonly target: Target,
    readonly isLookup: boolean,
  ) {
    // Kafka does not look at `value.format` if `format` is set.
    const valueKey = factory.options.has('format') && options.has('format') ? 'format' : 'value.format';
    const named = ['key.format', valueKey]
      .filter((key) => factory.options.has(key) && options.has(key))
      .map((key) => {
        const name = this.text(key);
        const prefix = key.replace('format', '') + (name === undefined ? '' : `${name}.`);
        return { key, name, prefix, factory: formatFactory(name ?? '') };
      });
    const usesDefault = factory.name === 'elasticsearch-7' && named.length === 0;
    this.formats = usesDefault
      ? [{ key: 'format', name: 'json', prefix: 'json.', factory: formatFactory('json') }]
      : named;
  }

  get valueFormat(): FormatUse | undefined {
    return this.formats.find(({ key }) => key !== 'key.format');
  }

  get physicalColumns(): ColumnDefinition[] {
    return this.table.columns.all.filter(isPhysical);
  }

  get keyNames(): string[] {
    return this.table.primaryKey?.columns.map(({ text }) => text) ?? [];
  }

  get knowsAllColumns(): boolean {
    return this.table.query === undefined && !this.table.columns.hasTemplatedName;
  }

  has(key: string): boolean {
    return this.options.has(key);
  }

  text(key: string): string | undefined {
    const text = literalOption(this.options, key);
    return text === undefined || TO_BE_FILLED_IN.test(text) ? undefined : text;
  }

  /** Compares without regard to case, as Flink does for enums and booleans. */
  is(key: string, value: string, fallback?: string): boolean {
    return (this.has(key) ? this.text(key)?.toLowerCase() : fallback) === value;
  }

  /** A number, the milliseconds of a duration or the bytes of a size. It is NaN if the option is not set or cannot be read. */
  number(key: string): number {
    const text = this.text(key)?.trim();
    if (!text) return NaN;
    const type = this.factory.options.get(key)?.type;
    if (type === 'memorysize') return parseMemorySize(text) ?? NaN;
    return type === 'duration' ? (parseDuration(text, this.target) ?? NaN) : Number(text);
  }

  add(problem: InvalidOption): void {
    this.invalid.push(problem);
  }

  requireOneOf(...keys: [string, ...string[]]): void {
    if (!keys.some((key) => this.has(key))) this.missing.push({ keys });
  }

  /** If `key` is set, so must the others be. */
  needs(key: string, ...needed: string[]): void {
    const others = needed.filter((other) => !this.has(other));
    if (this.has(key) && others.length > 0) this.add({ kind: 'needs', key, others });
  }

  /** If `key` is set, `other` must be `true`. */
  needsOn(key: string, other: string): void {
    if (this.has(key) && this.is(other, 'false', 'false'))
      this.add({ kind: 'needs', key, others: [other], value: 'true' });
  }

  allOrNone(...keys: string[]): void {
    const key = keys.find((each) => this.has(each));
    if (key) this.needs(key, ...keys);
  }

  atLeast(key: string, least: number, limit = String(least)): void {
    if (this.number(key) < least) this.add({ kind: 'out-of-range', key, side: 'least', limit });
  }

  atMost(key: string, most: number): void {
    if (this.number(key) > most) this.add({ kind: 'out-of-range', key, side: 'most', limit: String(most) });
  }

  /** -1 turns such a limit off. */
  positiveOrOff(key: string): void {
    if (this.number(key) !== -1) this.atLeast(key, 1);
  }

  /** For a value that the option's type has, but that the connector does not support. */
  refuses(key: string, value: string, supported: readonly string[]): void {
    if (this.is(key, value)) this.oneOf(key, supported);
  }

  /** Each name in the option's comma-separated list must be a physical column. Returns those that are. */
  namesColumns(key: string): string[] {
    const known = this.physicalColumns.map(({ name }) => name.text);
    const listed = (this.knowsAllColumns && this.text(key)?.split(',')) || [];
    const names = listed.map((name) => name.trim()).filter((name) => name !== '');
    for (const column of names.filter((name) => !known.includes(name))) {
      const isDeclared = this.table.columns.get(column) !== undefined;
      this.add({ kind: 'no-column', key, column, suggestion: suggest(column, known), isDeclared });
    }
    return names.filter((name) => known.includes(name));
  }

  /** As `namesColumns`. If the table has a primary key, they must be part of it. */
  namesKeyColumns(key: string): void {
    const column = this.namesColumns(key).find((name) => !this.keyNames.includes(name));
    if (column && this.table.primaryKey) this.add({ kind: 'not-in-key', key, column });
  }

  refusesColumnTypes(isRefused: (type: DataType) => boolean): void {
    for (const column of this.physicalColumns)
      if (column.type && isRefused(column.type))
        this.add({ kind: 'column-type', column, by: this.factory.name, role: 'connector' });
  }

  refusesKeyTypes(types: RegExp): void {
    for (const column of this.physicalColumns)
      if (this.keyNames.includes(column.name.text) && types.test(column.type?.name ?? ''))
        this.add({ kind: 'key-type', column });
  }

  /** For a string option that the factory compares itself. */
  oneOf(key: string, choices: readonly string[], matchCase = false): void {
    const text = this.text(key);
    if (text === undefined || choices.includes(text)) return;
    const expected = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    if (expected === undefined) this.add({ kind: 'wrong-type', key, type: `enum:${choices.join('|')}` });
    else if (matchCase) this.add({ kind: 'wrong-case', key, expected });
  }

  matches(key: string, pattern: RegExp, shape: ValueShape): void {
    const text = this.text(key);
    if (text !== undefined && !pattern.test(text)) this.add({ kind: 'wrong-shape', key, shape });
  }
}
