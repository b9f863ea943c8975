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

/** In these a window's start gives its end, so the second equality matches the same rows. */
const FIXED_SIZE = ['TUMBLE', 'HOP'];

export function addWindowEquality(join: Join, lacks: readonly string[], windowType: string): Fix | undefined {
  const [name] = lacks;
  if (!name || lacks.length > 1 || !FIXED_SIZE.includes(windowType) || join.origin.kind !== 'from')
    return undefined;
  // Flink refuses a window join of updating rows, or in processing time.
  if (join.inputs.some((input) => isUpdating(input) || input.window?.timeKind !== 'rowtime'))
    return undefined;
  // A column of that name is already joined on, and so is not the window's own.
  if (join.keys.some(({ left, right }) => left.name === name || right.name === name)) return undefined;

  const { syntax } = join.origin;
  const { on } = syntax;
  const windowKey = join.keys.find(({ left }) =>
    [...(join.inputs[0]?.window?.starts ?? []), ...(join.inputs[0]?.window?.ends ?? [])].includes(left),
  );
  if (!on || !windowKey || !contains(on, windowKey.condition.node)) return undefined;
  if (on.kind === 'logical' && on.operator === 'OR') return undefined;

  const qualified = (item: ast.FromItem): string | undefined => {
    const input = join.block?.inputs.find((each) => each.item === item);
    const qualifier =
      item.kind === 'join'
        ? undefined
        : (item.alias?.name ?? (item.kind === 'table' ? item.name : undefined));
    return qualifier && input?.columns.some((column) => column.name === name)
      ? `${textOf(qualifier)}.${name}`
      : undefined;
  };
  const [left, right] = [qualified(syntax.left), qualified(syntax.right)];
  if (!left || !right) return undefined;
  return {
    safety: 'unsafe',
    description: `join on ${name} too; rows then come out when their window closes, and late rows are dropped`,
    edits: [insertAfter(on, ` ${keywordCase(syntax.keywords)('AND')} ${left} = ${right}`)],
  };
}
