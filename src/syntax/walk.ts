import type { SourceFile } from '../source/source-file.js';
import type * as Ast from './ast.js';

export type Node =
  | Ast.Statement
  | Ast.Query
  | Ast.FromItem
  | Ast.Expression
  | Ast.TableElement
  | Ast.Alias
  | Ast.Argument
  | Ast.CaseBranch
  | Ast.CommonTable
  | Ast.DataType
  | Ast.Distribution
  | Ast.GroupBy
  | Ast.GroupingSets
  | Ast.Hint
  | Ast.HintBlock
  | Ast.Identifier
  | Ast.Like
  | Ast.Name
  | Ast.NamedWindow
  | Ast.OnConflict
  | Ast.Option
  | Ast.OptionList
  | Ast.OrderItem
  | Ast.RowField
  | Ast.SelectItem
  | Ast.Snapshot
  | Ast.Star
  | Ast.Text
  | Ast.WindowFrame
  | Ast.WindowSpecification;

/**
 * Visits `root` and its descendants, parents first and siblings in source order. If `visit` returns false, that
 * node's descendants are skipped. It does not recurse, so a deep tree cannot overflow the stack.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => unknown): void {
  const nodes = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (visit(node, parents.pop()) === false) continue;
    const children = childrenOf(node);
    for (let child = children.pop(); child; child = children.pop()) {
      nodes.push(child);
      parents.push(node);
    }
  }
}

/** The direct children of a node, in source order. */
export function childrenOf(node: Node): Node[] {
  const { kind } = node;
  if (kind === 'identifier' || kind === 'literal' || kind === 'text') return [];
  if (kind === 'name') return [...node.parts];
  const children: Node[] = [];
  collectChildren(Object.values(node), node.source, children);
  return isInSourceOrder(children) ? children : children.sort((a, b) => a.start - b.start);
}

function isInSourceOrder(nodes: readonly Node[]): boolean {
  for (let index = 1; index < nodes.length; index++)
    if ((nodes[index] as Node).start < (nodes[index - 1] as Node).start) return false;
  return true;
}

function collectChildren(values: readonly unknown[], source: SourceFile, children: Node[]): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value !== 'object' || value === null || value === source) continue;
    if (Array.isArray(value)) collectChildren(value, source, children);
    else if (isNode(value)) children.push(value);
    else collectChildren(Object.values(value), (value as Partial<Node>).source ?? source, children);
  }
}

function isNode(value: Partial<Node>): value is Node {
  return value.kind !== undefined && value.start !== undefined;
}
