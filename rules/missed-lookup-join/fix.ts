// Turning a regular join with a database table into a lookup join.
import {
  inputOf,
  insertAfter,
  insertBefore,
  keywordCase,
  operatorsUnder,
  quoteName,
  textOf,
  type ast,
  type BlockInput,
  type Column,
  type Edit,
  type Fix,
  type Join,
  type Operator,
  type QueryBlock,
  type Source,
} from '../../src/lint/rule-api.js';

/** These look rows up by any column. The others take the primary key alone. */
const BY_ANY_COLUMN = ['jdbc', 'mongodb'];

interface ProcessingTime {
  readonly reference: string;
  /** What it takes to have the column. */
  readonly edits: readonly Edit[];
}

export function lookUp(join: Join): Fix | undefined {
  const { origin, block } = join;
  if (join.kind !== 'regular-join' || origin.kind !== 'from' || !block || block.select.incomplete)
    return undefined;
  const { syntax } = origin;
  const { right } = syntax;
  if (right.kind !== 'table' || right.snapshot || syntax.using || syntax.natural || !keepsLeftRows(syntax))
    return undefined;
  // Flink refuses a STATE_TTL key that names an input of a lookup join.
  if (block.select.hints?.hints.some(({ name }) => name === 'STATE_TTL')) return undefined;
  const table = scannedTable(join, right);
  if (!table || !canBeLookedUp(table, join)) return undefined;
  const time = processingTimeOf(join, syntax, block);
  if (!time) return undefined;
  const asOf = ` ${keywordCase(block.select)('FOR SYSTEM_TIME AS OF')} ${time.reference}`;
  return {
    safety: 'unsafe',
    description: 'make it a lookup join; each row then meets the table as it is when the row is processed',
    edits: [...time.edits, insertAfter(right.hints ?? right.name, asOf)],
  };
}

/** No join up to this one pads its left side, so the first input's columns are never NULL. */
function keepsLeftRows(syntax: ast.Join): boolean {
  for (let item: ast.FromItem = syntax; item.kind === 'join'; item = item.left) {
    if (item.type === 'right' || item.type === 'full') return false;
  }
  return true;
}

/** The table that `item` names, unless that is a view. */
function scannedTable(join: Join, item: ast.TableReference): Source | undefined {
  let below = inputOf(join, 1);
  while (below.kind === 'calc') below = inputOf(below);
  const input = join.block?.inputs.find((each) => each.item === item);
  return below.kind === 'source' && input?.columns.some((column) => below.columns.includes(column))
    ? below
    : undefined;
}

function canBeLookedUp({ facts, table, scan }: Source, { keys }: Join): boolean {
  if (!facts?.readsSnapshotOnce || !facts.lookup || facts.lookup === 'none' || table?.watermark) return false;
  if (keys.some(({ nullSafe }) => nullSafe)) return false;
  const joined = keys
    .filter(({ rightValue, right }) => rightValue.kind === 'column' && !scan.computed.has(right))
    .map(({ right }) => right);
  if (joined.length === 0 || BY_ANY_COLUMN.includes(facts.connector ?? '')) return joined.length > 0;
  // HBase needs no PRIMARY KEY clause: its row key is the one column that is no family.
  const key = scan.primaryKey ?? scan.columns.filter(({ type }) => type.name !== 'ROW');
  return key.length === joined.length && key.every((column) => joined.includes(column));
}

function processingTimeOf(join: Join, syntax: ast.Join, block: QueryBlock): ProcessingTime | undefined {
  const operators = operatorsUnder(inputOf(join, 0));
  let item = syntax.left;
  while (item.kind === 'join') item = item.left;
  const input = block.inputs.find((each) => each.item === item);
  const qualifier = item.alias?.name ?? (item.kind === 'table' ? item.name.parts.at(-1) : undefined);
  if (!input || !qualifier || (!item.alias && item.kind === 'table' && item.name.dbt)) return undefined;
  const column = input.columns.find((each) => isProcessingTime(each, operators));
  if (column) return { reference: `${textOf(qualifier)}.${quoteName(column.name)}`, edits: [] };
  return addedTime(input, qualifier, block);
}

/** A subquery's column that nothing reads is not in the plan, and is known by its expression. */
function isProcessingTime(column: Column, operators: readonly Operator[]): boolean {
  return (
    operators.some(({ times }) => times.get(column)?.kind === 'proctime') ||
    /^proctime\b[^]*\)$/i.test(textOf(column.node))
  );
}

/** Wraps the input in a subquery with one more column. Its DDL is left alone, since other queries may select `*`. */
function addedTime(
  { item, name }: BlockInput,
  qualifier: ast.Identifier,
  { select, inputs }: QueryBlock,
): ProcessingTime | undefined {
  if ((item.kind !== 'table' && item.kind !== 'derived-table') || item.snapshot || item.alias?.columns.length)
    return undefined;
  const showsInStar = select.items.some(
    (each) =>
      each.kind === 'star' && (each.qualifier.length === 0 || each.qualifier.at(-1)?.text === name.at(-1)),
  );
  if (showsInStar || name.length > 1) return undefined;

  const taken = new Set(inputs.flatMap(({ columns }) => columns.map((column) => column.name)));
  let column = 'lookup_time';
  while (taken.has(column) || textOf(select).includes(column)) column += '_';
  const keyword = keywordCase(select);
  const opening = `(${keyword('SELECT')} *, ${keyword('PROCTIME')}() ${keyword('AS')} ${column} ${keyword('FROM')} `;
  const closing =
    item.kind === 'table'
      ? insertAfter(item.hints ?? item.name, item.alias ? ')' : `) ${keyword('AS')} ${textOf(qualifier)}`)
      : insertAfter(item.query, ')');
  return { reference: `${textOf(qualifier)}.${column}`, edits: [insertBefore(item, opening), closing] };
}
