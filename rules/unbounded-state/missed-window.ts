import {
  inputOf,
  insertAfter,
  textOf,
  type Aggregate,
  type ast,
  type Fix,
  type Report,
} from '../../src/lint/rule-api.js';
import { code, listOf } from '../shared/messages.js';
import { belowCalcs } from '../shared/operator-names.js';

/** For a GROUP BY that was meant as a window aggregate. One that sums up the results of windows by key was not. */
export function missedWindow(aggregate: Aggregate): Report | undefined {
  const { lacks, origin, node } = aggregate;
  const input = belowCalcs(inputOf(aggregate));
  if (origin !== 'group-by' || lacks.length === 0) return undefined;
  if (lacks.length > 1 && input.kind !== 'window-table-function') return undefined;
  const missing = listOf(lacks.map(code));
  return {
    at: node,
    message: `this GROUP BY lacks ${missing}, so it is no window aggregate`,
    label: `lacks ${missing}`,
    related: input.window ? [{ at: input.window.spec.node, text: 'the window' }] : [],
    notes: ['Flink frees the state of a window only if the rows are grouped by both of its bounds'],
    help: `add ${missing} to the GROUP BY`,
    fix: addBound(aggregate),
  };
}

/** Only windows of one size are told apart by either bound, so that the groups stay the same. */
function addBound(aggregate: Aggregate): Fix | undefined {
  const { lacks, block, groupingSets } = aggregate;
  const [missing, ...others] = lacks;
  const [input, ...joined] = block?.inputs ?? [];
  const type = inputOf(aggregate).window?.spec.type;
  if (
    !missing ||
    others.length > 0 ||
    groupingSets ||
    joined.length > 0 ||
    (type !== 'TUMBLE' && type !== 'HOP')
  )
    return undefined;
  const present = missing === 'window_end' ? 'window_start' : 'window_end';
  const keyNamed = (name: string): ast.GroupBy['items'][number] | undefined =>
    block?.select.groupBy?.items.find((item) => item.kind === 'column' && item.parts.at(-1)?.text === name);
  const key = keyNamed(present);
  // A column of that name which is no bound, or does not resolve, is not helped by a second mention.
  if (keyNamed(missing)) return undefined;
  if (key?.kind !== 'column' || input?.columns.filter(({ name }) => name === missing).length !== 1)
    return undefined;
  const written = key.parts.map((part) =>
    part === key.parts.at(-1) ? textOf(part).replace(present, missing) : textOf(part),
  );
  return {
    safety: 'unsafe',
    description: `add ${code(missing)}; each result then comes once, when its window closes, and late rows are dropped`,
    edits: [insertAfter(key, `, ${written.join('.')}`)],
  };
}
