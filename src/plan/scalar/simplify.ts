import { makeCall, isBooleanLiteral, booleanLiteral } from './build.js';
import { COMPARISONS, propagatesNull } from './functions.js';
import {
  digestOf,
  distinctScalars,
  literal,
  operandsOf,
  withOperands,
  type CallScalar,
  type Scalar,
} from './scalar.js';

const NEGATIONS: Readonly<Record<string, string>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
  IS_NULL: 'IS_NOT_NULL',
  IS_NOT_NULL: 'IS_NULL',
};

/** `a op b` is equivalent to `b REVERSED_COMPARISONS[op] a`. */
export const REVERSED_COMPARISONS: Readonly<Record<string, string>> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
};

/**
 * Splits a condition at AND, after simplifying it as Flink does before it looks for join keys. An empty list means
 * TRUE.
 */
export function conjunctsOf(condition: Scalar): Scalar[] {
  const simple = simplifyCondition(condition);
  return isBooleanLiteral(simple, true) ? [] : [...(operandsOf(simple, 'AND') ?? [simple])];
}

/** Valid only where UNKNOWN is treated as FALSE, as in WHERE and ON. */
function simplifyCondition(scalar: Scalar): Scalar {
  if (scalar.kind !== 'call') return scalar;
  const [first] = scalar.operands;
  if (scalar.op === 'AND') return composeAndOr('AND', scalar.operands.map(simplifyCondition), scalar);
  if (scalar.op === 'OR') return simplifyOr(scalar);
  if (scalar.op === 'IS_TRUE' && first) return simplifyCondition(first);
  if (first && isTrueElseFalse(scalar)) return simplifyCondition(first);
  if (scalar.op === 'NOT' && first) {
    const negation = negate(first, scalar);
    return negation ? simplifyCondition(negation) : scalar;
  }
  if (scalar.op === 'IS_NULL' || scalar.op === 'IS_NOT_NULL') return simplifyNullTest(scalar);
  const simple = simplifyValue(scalar);
  return simple.kind === 'call' && (COMPARISONS.has(simple.op) || simple.op === '<=>')
    ? simplifyComparison(simple)
    : simple;
}

/** `CASE WHEN c THEN TRUE ELSE FALSE END`. */
function isTrueElseFalse({ op, operands }: CallScalar): boolean {
  const [, then, otherwise] = operands;
  return (
    op === 'CASE' &&
    operands.length === 3 &&
    !!then &&
    !!otherwise &&
    isBooleanLiteral(then, true) &&
    isBooleanLiteral(otherwise, false)
  );
}

/** Replaces COALESCE with its first operand if that operand is NOT NULL. */
export function simplifyValue(scalar: Scalar): Scalar {
  if (scalar.kind !== 'call') return scalar;
  const operands = scalar.operands.map(simplifyValue);
  if (scalar.op === 'COALESCE' && operands[0]?.type.nullable === false) return operands[0];
  return withOperands(scalar, operands);
}

function negate(operand: Scalar, not: Scalar): Scalar | undefined {
  if (operand.kind === 'literal')
    return typeof operand.value === 'boolean' ? booleanLiteral(!operand.value, not.node) : undefined;
  if (operand.kind !== 'call') return undefined;
  if (operand.op === 'NOT') return operand.operands[0];
  if (operand.op === 'AND' || operand.op === 'OR') {
    const negated = operand.operands.map((term) => makeCall('NOT', [term], term.node));
    return makeCall(operand.op === 'AND' ? 'OR' : 'AND', negated, not.node);
  }
  const opposite = NEGATIONS[operand.op];
  return opposite === undefined ? undefined : makeCall(opposite, operand.operands, not.node);
}

function composeAndOr(op: 'AND' | 'OR', terms: readonly Scalar[], { node }: Scalar): Scalar {
  const neutral = op === 'AND';
  const flat = distinctScalars(terms.flatMap((term) => operandsOf(term, op) ?? [term])).filter(
    (term) => !isBooleanLiteral(term, neutral),
  );
  if (flat.some((term) => isBooleanLiteral(term, !neutral))) return booleanLiteral(!neutral, node);
  return flat.length > 1 ? makeCall(op, flat, node) : (flat[0] ?? booleanLiteral(neutral, node));
}

function simplifyOr(or: CallScalar): Scalar {
  const flat = composeAndOr('OR', or.operands.map(simplifyCondition), or);
  const branches = operandsOf(flat, 'OR')?.map((branch) => operandsOf(branch, 'AND') ?? [branch]);
  if (!branches) return flat;
  const digests = branches.map((terms) => new Set(terms.map(termDigest)));
  const shared = (branches[0] ?? []).filter((term) =>
    digests.every((branch) => branch.has(termDigest(term))),
  );
  if (shared.length === 0) return nullSafeEquality(branches, flat) ?? flat;
  const sharedDigests = new Set(shared.map(termDigest));
  const remainders = branches.map((terms) =>
    composeAndOr(
      'AND',
      terms.filter((term) => !sharedDigests.has(termDigest(term))),
      or,
    ),
  );
  return composeAndOr('AND', [...shared, simplifyCondition(composeAndOr('OR', remainders, or))], or);
}

/** The same for `a = b` and `b = a`. */
function termDigest(term: Scalar): string {
  return operandsOf(term, '=')?.map(digestOf).sort().join('=') ?? digestOf(term);
}

/** `a = b OR (a IS NULL AND b IS NULL)`. */
function nullSafeEquality(branches: readonly (readonly Scalar[])[], or: Scalar): Scalar | undefined {
  if (branches.length !== 2) return undefined;
  const equality = branches.find((terms) => terms.length === 1)?.[0];
  const sides = equality && operandsOf(equality, '=');
  const tested = branches
    .find((terms) => terms.length === 2)
    ?.flatMap((term) => operandsOf(term, 'IS_NULL') ?? []);
  if (!sides || tested?.map(digestOf).sort().join() !== sides.map(digestOf).sort().join()) return undefined;
  return makeCall('<=>', sides, or.node);
}

function simplifyNullTest(test: CallScalar): Scalar {
  const [operand] = test.operands;
  const isNull = test.op === 'IS_NULL';
  if (!operand) return test;
  if (operand.type.nullable === false) return booleanLiteral(!isNull, test.node);
  if (operand.kind === 'literal' && operand.value === null) return booleanLiteral(isNull, test.node);
  if (operand.kind !== 'call' || !propagatesNull(operand.op) || ['CAST', 'ITEM'].includes(operand.op))
    return test;
  const tests = operand.operands.map((part) => simplifyNullTest(makeCall(test.op, [part], test.node)));
  return composeAndOr(isNull ? 'OR' : 'AND', tests, test);
}

function simplifyComparison(comparison: CallScalar): Scalar {
  const { op, node } = comparison;
  const [a, b] = comparison.operands;
  if (!a || !b) return comparison;
  if (op === '<=>') {
    return a.type.nullable === false && b.type.nullable === false ? makeCall('=', [a, b], node) : comparison;
  }
  const [rowA, rowB] = [operandsOf(a, 'ROW'), operandsOf(b, 'ROW')];
  if (op === '=' && rowA && rowA.length === rowB?.length) {
    return simplifyCondition(
      makeCall(
        'AND',
        rowA.map((field, i) => makeCall('=', [field, rowB[i] ?? field], node)),
        node,
      ),
    );
  }
  const count = operandsOf(a, 'COUNT_OR_ZERO')?.[0];
  if (count && isBooleanLiteral(simplifyCondition(makeCall(op, [literal(0, a.type, node), b], node)), false))
    return makeCall(op, [count, b], node);
  if (op === '=' && isBooleanLiteral(b, true)) return simplifyCondition(a);
  if (a.kind !== 'literal' || b.kind !== 'literal' || a.value === undefined || b.value === undefined)
    return comparison;
  if (a.value === null || b.value === null) return booleanLiteral(false, node);
  if (typeof a.value !== typeof b.value) return comparison;
  const order = a.value < b.value ? '<' : a.value > b.value ? '>' : '=';
  return booleanLiteral(op.includes(order), node);
}
