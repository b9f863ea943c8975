import { columnOf, type Column } from '../scalar/scalar.js';
import { columnSet, inputsOf } from './build.js';
import type { Rel } from './rel.js';

/** Whether a column carries a table's event time, as Flink sees it before any join has taken that away. */
export function isEventTime(rel: Rel, column: Column | undefined): boolean {
  if (!column) return false;
  if (rel.kind === 'scan') return rel.timeAttributes.get(column) === 'rowtime';
  if (rel.kind === 'windowing' && column === rel.time) return isEventTime(rel.input, columnOf(rel.spec.time));
  if (rel.kind === 'union')
    return rel.inputs
      .slice(0, 1)
      .some((input) => isEventTime(input, input.columns[rel.columns.indexOf(column)]));
  if (rel.kind === 'project' || rel.kind === 'aggregate') {
    const items = rel.kind === 'project' ? rel.items : rel.keys;
    return isEventTime(rel.input, columnOf(items.find((item) => item.column === column)?.value));
  }
  return inputsOf(rel).some((input) => columnSet(input).has(column) && isEventTime(input, column));
}
