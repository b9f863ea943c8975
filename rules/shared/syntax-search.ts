import {
  call,
  contains,
  insertFrom,
  isAggregateFunction,
  literal,
  nonDeterministicCall,
  UNKNOWN_TYPE,
  walk,
  type ast,
  type Node,
} from '../../src/lint/rule-api.js';
import { statementAround } from './lookups.js';

/** The nodes of one kind in these trees, in source order. */
export function nodesIn<K extends Node['kind']>(
  roots: readonly (Node | undefined)[],
  kind: K,
): Extract<Node, { kind: K }>[] {
  const found: Extract<Node, { kind: K }>[] = [];
  for (const root of roots) {
    if (root)
      walk(root, (node) => void (node.kind === kind && found.push(node as Extract<Node, { kind: K }>)));
  }
  return found;
}

export function containsNode(roots: readonly (Node | undefined)[], test: (node: Node) => boolean): boolean {
  let found = false;
  for (const root of roots) if (root) walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** The ancestors of a node up to its INSERT or statement, innermost first. Undefined if it is in another file. */
export function ancestorsOf(target: Node, script: ast.Script): Node[] | undefined {
  const statement = statementAround(target, script);
  if (!statement) return undefined;
  const ancestors: Node[] = [];
  walk(insertFrom(statement, target.start) ?? statement, (node) => {
    const isTarget = node.kind === target.kind && contains(target, node);
    return !isTarget && contains(node, target) && ancestors.unshift(node) > 0;
  });
  return ancestors;
}

export const isSubquery = ({ kind }: Node): boolean =>
  kind === 'in-subquery' || kind === 'exists' || kind === 'scalar-subquery' || kind === 'quantified';

/** An item of FROM that is evaluated once for each row of the items before it. */
export const isCorrelatedInput = (node: Node): boolean =>
  node.kind === 'unnest' ||
  ('lateral' in node && node.lateral) ||
  ('snapshot' in node && node.snapshot !== undefined);

/** An aggregate or an OVER call, whose value depends on other rows. */
export const readsOtherRows = (node: Node): boolean =>
  node.kind === 'call' &&
  (isAggregateFunction(node.function) ||
    node.distinct ||
    node.filter !== undefined ||
    node.over !== undefined);

export function isNonDeterministic(node: Node): boolean {
  if (node.kind !== 'call') return false;
  const operands = node.arguments.map((argument) => literal(undefined, UNKNOWN_TYPE, argument));
  return nonDeterministicCall(call(node.function, operands, UNKNOWN_TYPE, node)) !== undefined;
}
