// Rewrites a regular join with a database table as a lookup join.
import {
  canBeLookedUp,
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
import { messages } from './messages.js';

export interface LookupRewrite {
  readonly fix: Fix;
  /** The stream's processing-time column, such as `o.proc_time`. Undefined where the fix has to add one. */
  readonly existingTime: string | undefined;
}

interface ProcessingTime {
  readonly reference: string;
  /** The edits that add the column, if the stream does not have one. */
  readonly edits: readonly Edit[];
}

export function rewriteAsLookupJoin(join: Join): LookupRewrite | undefined {
  const { origin, block } = join;
  if (join.kind !== 'regular-join' || origin.kind !== 'from' || !block || block.select.incomplete)
    return undefined;
  const { syntax } = origin;
  const { right } = syntax;
  if (
    right.kind !== 'table' ||
    right.snapshot ||
    syntax.using ||
    syntax.natural ||
    !preservesLeftSide(syntax)
  )
    return undefined;
  // Flink refuses a STATE_TTL key that names an input of a lookup join.
  if (block.select.hints?.hints.some(({ name }) => name === 'STATE_TTL')) return undefined;
  const table = scannedTable(join, right);
  if (!table || !canBeLookedUp(table, join)) return undefined;
  const time = processingTimeOf(join, syntax, block);
  if (!time) return undefined;
  const asOf = ` ${keywordCase(block.select)('FOR SYSTEM_TIME AS OF')} ${time.reference}`;
  const edits = [...time.edits, insertAfter(right.hints ?? right.name, asOf)];
  return {
    fix: { safety: 'unsafe', description: messages.fix, edits },
    existingTime: time.edits.length === 0 ? time.reference : undefined,
  };
}

/** True if no join up to this one is null-generating on its left side, so the processing time is never NULL. */
function preservesLeftSide(syntax: ast.Join): boolean {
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

function processingTimeOf(join: Join, syntax: ast.Join, block: QueryBlock): ProcessingTime | undefined {
  const operators = operatorsUnder(inputOf(join, 0));
  let item = syntax.left;
  while (item.kind === 'join') item = item.left;
  const input = block.inputs.find((each) => each.item === item);
  const qualifier = item.alias?.name ?? (item.kind === 'table' ? item.name.parts.at(-1) : undefined);
  if (!input || !qualifier || (!item.alias && item.kind === 'table' && item.name.dbt)) return undefined;
  const column = input.columns.find((each) => isProcessingTime(each, operators));
  if (column) return { reference: `${textOf(qualifier)}.${quoteName(column.name)}`, edits: [] };
  return addProcessingTime(input, qualifier, block);
}

/** The plan omits a subquery's column that nothing reads, so such a column is recognized by its text. */
function isProcessingTime(column: Column, operators: readonly Operator[]): boolean {
  return (
    operators.some(({ times }) => times.get(column)?.kind === 'proctime') ||
    /^proctime\b[^]*\)$/i.test(textOf(column.node))
  );
}

/** Wraps the input in a subquery that adds PROCTIME(). The DDL is not changed, because other queries may select `*`. */
function addProcessingTime(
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
