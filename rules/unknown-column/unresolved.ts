import {
  contains,
  describeInputs,
  type ast,
  type BlockInput,
  type QueryBlock,
  type Report,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { code, listOf, quotedSql } from '../shared/messages.js';
import { nodesIn } from '../shared/syntax-search.js';
import { renameTo, suggestion } from './suggestion.js';

const nameOf = ({ name }: BlockInput): string => name.at(-1) ?? '';

export function explain({ name, problem, inputs }: UnresolvedName, blocks: readonly QueryBlock[]): Report {
  if (problem === 'no-table') return noTable(name, inputs, blocks);
  if (problem === 'ambiguous') return ambiguous(name, inputs);
  const owners = inputs.map((input) => describeInputs([input]).replace('its input', 'the input'));
  const message = `there is no column ${code(name.text)}${owners.length > 0 ? ` in ${listOf(owners).replace(/ and (?=[^ ]+$)/, ' or ')}` : ''}`;
  const item = aliasedItem(name, blocks);
  if (item) {
    return {
      at: name,
      message,
      related: [{ at: item, text: 'this alias is seen only by ORDER BY and by outer queries' }],
      help: `an alias cannot be used in its own SELECT: repeat ${quotedSql(item.expression)}, or compute it in a subquery`,
    };
  }
  const columns = inputs.flatMap((input) => input.columns.map((column) => column.name));
  return { at: name, message, ...suggestion(name, columns, 'column') };
}

/** The item that gives this name, in the innermost SELECT around it. */
function aliasedItem(name: ast.Identifier, blocks: readonly QueryBlock[]): ast.SelectItem | undefined {
  const select = blocks.findLast((block) => contains(block.select, name))?.select;
  if (name.source.text[name.start - 1] === '.') return undefined;
  return select?.items.find(
    (item): item is ast.SelectItem =>
      item.kind === 'select-item' && item.alias?.text === name.text && !contains(item, name),
  );
}

export function noTable(
  name: ast.Identifier,
  inputs: readonly BlockInput[],
  blocks: readonly QueryBlock[],
): Report {
  const message = `there is no table or alias ${code(name.text)} in this FROM clause`;
  // In a subquery, the name may as well mean a table of an outer query.
  const outer = blocks.filter(({ select }) => contains(select, name)).flatMap((block) => block.inputs);
  const visible = [...new Set([...inputs, ...outer.filter(({ item }) => !contains(item, name))])];
  const aliases = visible
    .filter(({ item }) => item.kind === 'table' && item.alias && item.name.parts.at(-1)?.text === name.text)
    .map(nameOf);
  const [alias] = aliases;
  if (inputs.every((input) => nameOf(input) === ''))
    return {
      at: name,
      message,
      help: 'the names inside a subquery are not seen outside it: drop the qualifier, or give the subquery this alias',
    };
  if (alias === undefined) return { at: name, message, ...suggestion(name, inputs.map(nameOf), 'name') };
  return {
    at: name,
    message,
    help: `a table that has an alias goes by the alias: write ${[...new Set(aliases)].map(code).join(' or ')}`,
    fix:
      aliases.length === 1 ? renameTo(name, alias, isOnlyMeaning(name, alias, visible, blocks)) : undefined,
  };
}

/**
 * The alias is not the only thing that the name can mean if another table has the same alias, or if the result would
 * compare a column with itself, as where a self-join lacks its second table.
 */
function isOnlyMeaning(
  name: ast.Identifier,
  alias: string,
  visible: readonly BlockInput[],
  blocks: readonly QueryBlock[],
): boolean {
  const namesakes = new Set(visible.filter((input) => nameOf(input) === alias).map(({ item }) => item));
  const selects = blocks.map(({ select }) => select).filter((select) => contains(select, name));
  return namesakes.size === 1 && !selects.some((select) => comparesWithItself(name, alias, select));
}

function comparesWithItself(name: ast.Identifier, alias: string, select: ast.Select): boolean {
  const term = nodesIn([select], 'operation').find((each) => contains(each, name));
  const columns = nodesIn([term], 'column');
  const column = columns.find(({ parts }) => parts[0] === name)?.parts[1]?.text;
  return columns.some(({ parts }) => parts[0]?.text === alias && parts[1]?.text === column);
}

function ambiguous(name: ast.Identifier, inputs: readonly BlockInput[]): Report {
  const owners = [...new Set(inputs.map(nameOf))].filter(Boolean);
  const isTwiceInOne = new Set(inputs).size === 1;
  return {
    at: name,
    message: `${code(name.text)} is ambiguous: ${isTwiceInOne ? 'its input has two columns' : 'more than one input has a column'} of that name`,
    related: inputs.map(({ item }) => ({
      at: item.kind !== 'join' && item.alias ? item.alias : item,
      text: `has ${code(name.text)}`,
    })),
    help:
      isTwiceInOne || owners.length === 0
        ? 'give the columns different aliases'
        : `write ${owners.map((owner) => code(`${owner}.${name.text}`)).join(' or ')}`,
  };
}
