// Mistakes of meaning: each changes one thing in a working job, and leaves its syntax valid.
import { SourceFile } from '../../../src/source/source-file.js';
import { textOf, type Span } from '../../../src/source/span.js';
import { parseScript } from '../../../src/syntax/parse.js';
import { walk, type Node } from '../../../src/syntax/walk.js';
import type { Random } from '../generate/random.js';

type Edit = readonly [Pick<Span, 'start' | 'end'>, string];
type NodesOf = <K extends Node['kind']>(kind: K) => Extract<Node, { kind: K }>[];
type Mutation = (nodes: NodesOf, random: Random) => Edit[] | undefined;

const TYPES =
  `STRING, INT, BIGINT, DOUBLE, DECIMAL(10,2), BOOLEAN, DATE, TIME, TIMESTAMP(3), TIMESTAMP_LTZ(3),
  TIMESTAMP(6), BYTES, ARRAY<STRING>, MAP<STRING,INT>, ROW<x INT>`.split(/,\s+/);
const FUNCTIONS =
  `COUNT SUM AVG MIN MAX LISTAGG FIRST_VALUE LAST_VALUE COLLECT LAG ROW_NUMBER RANK UPPER CONCAT SUBSTRING
  CHAR_LENGTH REGEXP_EXTRACT SPLIT_INDEX ABS ROUND MOD COALESCE IF IFNULL DATE_FORMAT TO_TIMESTAMP TO_TIMESTAMP_LTZ TO_DATE
  UNIX_TIMESTAMP FROM_UNIXTIME HOUR CARDINALITY JSON_VALUE TUMBLE HOP TUMBLE_START HOP_END`.split(/\s+/);
const UNITS = ['SECOND', 'MINUTE', 'HOUR', 'DAY', 'MONTH'];

const pick = <T>(items: readonly T[], random: Random): T | undefined =>
  items.length > 0 ? random.pick(items) : undefined;

/** Removes an item of a list with its comma. */
function without(items: readonly Span[] | undefined, item: Span | undefined): Edit[] | undefined {
  if (!items || !item || items.length < 2) return undefined;
  const index = items.indexOf(item);
  const [start, end] = index > 0 ? [items[index - 1]!.end, item.end] : [item.start, items[1]!.start];
  return [[{ start, end }, '']];
}

function dropOne(lists: readonly (readonly Span[])[], random: Random): Edit[] | undefined {
  const list = pick(
    lists.filter(({ length }) => length > 1),
    random,
  );
  return without(list, list && random.pick(list));
}

function swapTwo(lists: readonly (readonly Span[])[], random: Random): Edit[] | undefined {
  const [a, b] = random.shuffled(
    pick(
      lists.filter(({ length }) => length > 1),
      random,
    ) ?? [],
  );
  return (
    a &&
    b && [
      [a, textOf(b)],
      [b, textOf(a)],
    ]
  );
}

const replaceOne = (
  spans: readonly Span[],
  random: Random,
  text: (span: Span) => string,
): Edit[] | undefined => {
  const span = pick(spans, random);
  return span && [[span, text(span)]];
};

const dropElement =
  (kind: Node['kind']): Mutation =>
  (nodes, random) => {
    const table = pick(
      nodes('create-table').filter(({ elements }) => elements.some((each) => each.kind === kind)),
      random,
    );
    return table && without(table.elements, random.pick(table.elements.filter((each) => each.kind === kind)));
  };

/** The definitions of the columns that something else mentions. */
const usedColumns = (nodes: NodesOf) => {
  const used = new Set(nodes('column').flatMap(({ parts }) => parts.map(({ text }) => text)));
  const all = nodes('column-definition');
  return all.some(({ name }) => used.has(name.text)) ? all.filter(({ name }) => used.has(name.text)) : all;
};

const selectLists = (nodes: NodesOf) => nodes('select').map(({ items }) => items);
const argumentLists = (nodes: NodesOf) => nodes('call').map((call) => call.arguments);

export const MUTATIONS: Record<string, Mutation> = {
  'swap two selected columns': (nodes, random) => swapTwo(selectLists(nodes), random),
  'drop a selected column': (nodes, random) => dropOne(selectLists(nodes), random),
  'select one more column': (nodes, random) =>
    replaceOne(
      nodes('select-item'),
      random,
      (item) => `${textOf(item)}, ${textOf(pick(nodes('column'), random) ?? item)}`,
    ),
  'use another column': (nodes, random) =>
    replaceOne(
      nodes('column').map(({ parts }) => parts.at(-1)!),
      random,
      (name) => textOf(pick(nodes('column-definition'), random)?.name ?? name),
    ),
  'drop a declared column': dropElement('column-definition'),
  'retype a column': (nodes, random) =>
    replaceOne(
      usedColumns(nodes).flatMap(({ type }) => type ?? []),
      random,
      () => random.pick(TYPES),
    ),
  'retype any column': (nodes, random) =>
    replaceOne(
      nodes('column-definition').flatMap(({ type }) => type ?? []),
      random,
      () => random.pick(TYPES),
    ),
  'remove a watermark': dropElement('watermark'),
  'remove a primary key': dropElement('primary-key'),
  'change a function': (nodes, random) => {
    const call = pick(
      nodes('call').filter((each) => /^\w+\s*\(/.test(textOf(each))),
      random,
    );
    return (
      call && [
        [
          { start: call.start, end: call.start + /^\w+/.exec(textOf(call))![0].length },
          random.pick(FUNCTIONS),
        ],
      ]
    );
  },
  'drop an argument': (nodes, random) => dropOne(argumentLists(nodes), random),
  'swap two arguments': (nodes, random) => swapTwo(argumentLists(nodes), random),
  'drop a GROUP BY key': (nodes, random) =>
    dropOne(
      nodes('group-by').map(({ items }) => items),
      random,
    ),
  'change a cast': (nodes, random) =>
    replaceOne(
      nodes('cast').map(({ type }) => type),
      random,
      () => random.pick(TYPES),
    ),
  'change a literal': (nodes, random) =>
    replaceOne(nodes('literal'), random, () =>
      random.pick(["'text'", "'7'", '7', '0', '1.5', 'TRUE', 'NULL']),
    ),
  'change an interval': (nodes, random) =>
    replaceOne(
      nodes('interval'),
      random,
      () => `INTERVAL '${random.pick([0, 1, 7, 45, 100])}' ${random.pick(UNITS)}`,
    ),
};

/** The script with one mistake. Undefined if the chosen kind does not apply to it. */
export function mutate(script: string, kind: string, random: Random): string | undefined {
  const all: Node[] = [];
  for (const statement of parseScript(new SourceFile('job.sql', script)).statements)
    walk(statement, (node) => void all.push(node));
  const edits = MUTATIONS[kind]!(((wanted) => all.filter((node) => node.kind === wanted)) as NodesOf, random);
  return edits
    ?.toSorted(([a], [b]) => b.start - a.start)
    .reduce(
      (text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end),
      script,
    );
}
