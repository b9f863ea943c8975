// Checks the `fields.*` options of `datagen`. Which of them exist depends on each column's type and generator.
import type { ColumnDefinition, DataType } from '../../../syntax/ast.js';
import { suggest } from '../../../util/suggest.js';
import { isValidOptionValue, type OptionType } from '../../options/option-types.js';
import type { TableCheck } from './table-check.js';

type FieldOptions = Readonly<Record<string, OptionType>>;

const NULL_RATE: FieldOptions = { 'null-rate': 'float' };
const VARYING: FieldOptions = { length: 'integer', 'var-len': 'boolean' };
const rangeOptions = (type: OptionType): FieldOptions => ({ min: type, max: type, ...NULL_RATE });

/** Undefined for a type that flint has no facts about. */
function randomOptions(type: string): FieldOptions | undefined {
  if (/^(TINYINT|SMALLINT|INT)$/.test(type)) return rangeOptions('integer');
  if (type === 'BIGINT') return rangeOptions('long');
  if (/^(FLOAT|DOUBLE|DECIMAL)$/.test(type)) return rangeOptions('double');
  if (/^(STRING|VARCHAR)$/.test(type)) return { ...VARYING, ...NULL_RATE };
  if (/^(BYTES|VARBINARY)$/.test(type)) return VARYING;
  if (/^TIMESTAMP(_LTZ)?$/.test(type)) return { 'max-past': 'duration', ...NULL_RATE };
  if (/^(ARRAY|MULTISET|MAP)$/.test(type)) return { length: 'integer', ...NULL_RATE };
  if (/^(BOOLEAN|CHAR|ROW)$/.test(type)) return NULL_RATE;
  return /^(BINARY|DATE|TIME)$/.test(type) ? {} : undefined;
}

function sequenceOptions(type: string): FieldOptions {
  const bound = /^(TINYINT|SMALLINT|INT|FLOAT|DOUBLE|DECIMAL)$/.test(type) ? 'integer' : 'long';
  return { start: bound, end: bound };
}

interface Field {
  readonly type: DataType | undefined;
  readonly generator: string;
  readonly options: FieldOptions | undefined;
}

export function checkDatagen(check: TableCheck): void {
  const keys = [...check.options.keys()].filter((key) => key.startsWith('fields.'));
  if (keys.length === 0 || !check.knowsAllColumns) return;
  const fields = new Map<string, Field>();
  for (const column of check.physicalColumns) addColumn(check, column, fields);
  for (const key of keys) checkKey(check, key, fields);
}

function addColumn(check: TableCheck, column: ColumnDefinition, fields: Map<string, Field>): void {
  const { type, name } = column;
  const key = `fields.${name.text}.kind`;
  check.oneOf(key, ['random', 'sequence'], true);
  const generator = check.has(key) ? (check.text(key) ?? '') : 'random';
  let options: FieldOptions | undefined;
  if (type && generator === 'random') {
    options = randomOptions(type.name);
    addNested(name.text, type, fields);
  } else if (type && generator === 'sequence') {
    check.needs(key, `fields.${name.text}.start`, `fields.${name.text}.end`);
    if (/^(BOOLEAN|DATE|TIME|TIMESTAMP|TIMESTAMP_LTZ|ARRAY|MAP|MULTISET|ROW)$/.test(type.name))
      check.add({ kind: 'column-type', column, by: generator, role: 'generator' });
    else if (randomOptions(type.name)) options = sequenceOptions(type.name);
  }
  fields.set(name.text, { type, generator, options: options && { kind: 'string', ...options } });
}

function addNested(
  path: string,
  { name, elements, fields: members }: DataType,
  fields: Map<string, Field>,
): void {
  const parts = name === 'MAP' ? ['key', 'value'] : ['element'];
  const children = [
    ...elements.map((type, index) => ({ name: parts[index] ?? '', type })),
    ...members.map((member) => ({ name: member.name.text, type: member.type })),
  ];
  for (const { name: child, type } of children) {
    fields.set(`${path}.${child}`, { type, generator: 'random', options: randomOptions(type.name) });
    addNested(`${path}.${child}`, type, fields);
  }
}

function checkKey(check: TableCheck, key: string, fields: ReadonlyMap<string, Field>): void {
  const [, column = '', name = ''] = /^fields\.(.*)\.([^.]*)$/.exec(key) ?? [];
  const field = fields.get(column);
  if (!field) {
    if ([...fields].some(([path, { options }]) => !options && column.startsWith(`${path}.`))) return;
    const isDeclared = check.table.columns.get(column) !== undefined;
    if (column === '') check.add({ kind: 'unknown-key', key });
    else
      check.add({
        kind: 'no-column',
        key,
        column,
        suggestion: isDeclared ? undefined : suggest(column, fields.keys()),
        isDeclared,
      });
    return;
  }
  const { options, generator, type } = field;
  if (!options) return;
  const allowed = Object.keys(options);
  const expected = allowed.includes(name) ? options[name] : undefined;
  const text = check.text(key);
  // Older releases took a length for any text or binary column.
  const since =
    name === 'length' && /CHAR|BINARY/.test(type?.name ?? '') ? ({ since: '1.19' } as const) : undefined;
  if (expected !== undefined) {
    const limit = type?.parameters[0] ?? 1;
    if (text !== undefined && !isValidOptionValue(expected, text, check.target))
      check.add({ kind: 'wrong-type', key, type: expected });
    else if (since && !column.includes('.') && check.number(key) > limit)
      check.add({ kind: 'out-of-range', key, side: 'most', limit: String(limit), ...since });
  } else if (check.factory.options.has(`fields.#.${name}`)) {
    check.add({ kind: 'not-for-column', key, column, generator, allowed, ...since });
  } else {
    const nearest = suggest(name, allowed);
    check.add({ kind: 'unknown-key', key, suggestion: nearest && `fields.${column}.${nearest}` });
  }
}
