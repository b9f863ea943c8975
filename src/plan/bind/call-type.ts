// Resolves a call to a built-in function, checks its arguments and derives its type.
import type * as ast from '../../syntax/ast.js';
import { builtInFunction, type BuiltIn } from '../scalar/function-table.js';
import { resultType } from '../scalar/functions.js';
import type { Scalar } from '../scalar/scalar.js';
import { typeOf, UNKNOWN_TYPE, withNullability, type SqlType } from '../scalar/types.js';
import { callRefusal } from '../validate/types/calls.js';
import { refusedCallClause } from '../validate/operations/call-clauses.js';
import { specialCallRefusal } from '../validate/types/special-calls.js';
import type { Binder } from './binder.js';

/** The built-in that a call resolves to. Undefined for a function that flint does not know, or that may be shadowed. */
function resolveCall(node: ast.Call, binder: Binder): BuiltIn | undefined {
  const [name, ...others] = node.name.parts;
  const row = others.length > 0 || name?.templated ? undefined : builtInFunction(node.function);
  if (!row || !binder.target.since(row.since)) return undefined;
  const declaration = binder.functionDeclaration(row.name);
  return declaration === 'named' || (declaration === 'module' && mayBeInModule(row)) ? undefined : row;
}

/**
 * A user's function with the name of a built-in scalar function gets that name in lower case. The rest of the plan then
 * does not take it for the built-in, and allows that it may aggregate.
 */
export function callOperatorName(node: ast.Call, binder: Binder): string {
  const name = node.function;
  const row = builtInFunction(name);
  if (row?.kind !== 'scalar') return name;
  const isOwn =
    node.name.parts.length > 1 ||
    !binder.target.since(row.since) ||
    binder.functionDeclaration(name) === 'named';
  return isOwn ? name.toLowerCase() : name;
}

/** The Hive module leaves ranks, time and windows to Flink. */
function mayBeInModule({ name, kind, deterministic }: BuiltIn): boolean {
  return (
    (kind === 'scalar' || kind === 'aggregate') &&
    deterministic &&
    !/^(COUNT$|(TUMBLE|HOP|SESSION|MATCH)_)/.test(name)
  );
}

/** `frame` is that of an OVER call. */
export function callType(
  node: ast.Call,
  operands: readonly Scalar[],
  binder: Binder,
  frame: ast.WindowFrame | undefined,
): SqlType {
  const row = resolveCall(node, binder);
  if (!row || row.kind === 'table' || node.arguments.some(({ name }) => name)) return UNKNOWN_TYPE;
  const values = signatureOperands(node, operands);
  const refusal =
    callRefusal(node, row, values, binder.target) ??
    specialCallRefusal(row.name, values) ??
    refusedCallClause(node);
  if (refusal) {
    if (!binder.mayHaveFunctionElsewhere(row.name)) binder.refuse(refusal);
    return UNKNOWN_TYPE;
  }
  if (node.returning) return withNullability(typeOf(node.returning, binder.target), true);
  const type = resultType(row.name, values, binder.target);
  // Calcite assumes that FILTER, or a frame that starts some way back, may leave no rows.
  const mayBeEmpty = node.filter !== undefined || typeof frame?.preceding === 'object';
  return mayBeEmpty && row.nullIfEmpty ? withNullability(type, true) : type;
}

/** The operands that the signatures describe. */
function signatureOperands(node: ast.Call, operands: readonly Scalar[]): readonly Scalar[] {
  if (node.function === 'TRIM') return operands.filter(({ type }) => type.name !== 'SYMBOL');
  // The others belong to DEFAULT … ON EMPTY or ON ERROR.
  return ['JSON_VALUE', 'JSON_QUERY', 'JSON_EXISTS'].includes(node.function)
    ? operands.slice(0, 2)
    : operands;
}
