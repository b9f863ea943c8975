// The clauses after a call that Flink parses, but does not accept for a built-in function.
import type { Call } from '../../../syntax/ast.js';
import { operationRefusal, type OperationRefusal } from './refusal.js';

export function refusedCallClause({
  function: name,
  withinGroup,
  nullTreatment,
}: Call): OperationRefusal | undefined {
  if (withinGroup && /^(LISTAGG|ARRAY_AGG|SUM|COUNT|MIN|MAX|AVG|(FIRST|LAST)_VALUE)$/.test(name))
    return operationRefusal('within-group', withinGroup, name);
  if (nullTreatment && /^(FIRST|LAST)_VALUE$/.test(name))
    return operationRefusal('null-treatment', nullTreatment, name);
  return undefined;
}
