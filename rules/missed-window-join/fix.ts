import {
  contains,
  insertAfter,
  isUpdating,
  keywordCase,
  textOf,
  type ast,
  type Fix,
  type Join,
} from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

/** In these windows the start determines the end, so the second equality does not change which rows match. */
const FIXED_SIZE = ['TUMBLE', 'HOP'];

export function addWindowEquality(
  join: Join,
  missing: readonly string[],
  windowType: string,
): Fix | undefined {
  const [name] = missing;
  if (!name || missing.length > 1 || !FIXED_SIZE.includes(windowType) || join.origin.kind !== 'from')
    return undefined;
  // Flink refuses a window join of updating rows, or in processing time.
  if (join.inputs.some((input) => isUpdating(input) || input.window?.timeKind !== 'rowtime'))
    return undefined;
  // A column of that name is already a join key, so it is not the window's own column.
  if (join.keys.some(({ left, right }) => left.name === name || right.name === name)) return undefined;

  const { syntax } = join.origin;
  const { on } = syntax;
  const windowKey = join.keys.find(({ left }) =>
    [...(join.inputs[0]?.window?.starts ?? []), ...(join.inputs[0]?.window?.ends ?? [])].includes(left),
  );
  if (!on || !windowKey || !contains(on, windowKey.condition.node)) return undefined;
  if (on.kind === 'logical' && on.operator === 'OR') return undefined;

  const equality = equalityOn(join, name);
  if (!equality) return undefined;
  return {
    safety: 'unsafe',
    description: messages.addEquality(name),
    edits: [insertAfter(on, ` ${keywordCase(syntax.keywords)('AND')} ${equality}`)],
  };
}

/** `a.name = b.name` with the join's own aliases. Undefined unless both inputs have an alias or name, and the column. */
export function equalityOn({ origin, block }: Join, name: string): string | undefined {
  if (origin.kind !== 'from') return undefined;
  const qualified = (item: ast.FromItem): string | undefined => {
    if (item.kind === 'join') return undefined;
    const input = block?.inputs.find((each) => each.item === item);
    const qualifier = item.alias?.name ?? (item.kind === 'table' ? item.name : undefined);
    return qualifier && input?.columns.some((column) => column.name === name)
      ? `${textOf(qualifier)}.${name}`
      : undefined;
  };
  const [left, right] = [qualified(origin.syntax.left), qualified(origin.syntax.right)];
  return left && right ? `${left} = ${right}` : undefined;
}
