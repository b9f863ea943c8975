import { columnOf, type Column } from '../scalar/scalar.js';
import { columnSet, inputsOf } from './build.js';
import type { Rel } from './rel.js';

/** Whether a column is a rowtime attribute in the logical plan, before Flink materializes time attributes at joins. */
export function isEventTime(rel: Rel, column: Column | undefined): boolean {
  if (!column) return false;
  switch (rel.kind) {
    case 'scan':
      return rel.timeAttributes.get(column) === 'rowtime';
    case 'windowing':
      return column === rel.time
        ? isEventTime(rel.input, columnOf(rel.spec.time))
        : isEventTimeInInput(rel, column);
    case 'union': {
      const [first] = rel.inputs;
      return first !== undefined && isEventTime(first, first.columns[rel.columns.indexOf(column)]);
    }
    case 'project':
    case 'aggregate': {
      const items = rel.kind === 'project' ? rel.items : rel.keys;
      return isEventTime(rel.input, columnOf(items.find((item) => item.column === column)?.value));
    }
    case 'values':
    case 'filter':
    case 'join':
    case 'over':
    case 'sort':
    case 'correlate':
    case 'match':
    case 'table-function':
      return isEventTimeInInput(rel, column);
  }
}

function isEventTimeInInput(rel: Rel, column: Column): boolean {
  return inputsOf(rel).some((input) => columnSet(input).has(column) && isEventTime(input, column));
}
