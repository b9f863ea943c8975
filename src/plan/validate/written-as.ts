import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { Node } from '../../syntax/walk.js';

/** The syntax that a value or an operator comes from, if it is a node of this kind. */
export function writtenAs<Kind extends (ast.Expression | ast.Query)['kind']>(
  kind: Kind,
  { node }: { readonly node: Span },
): Extract<Node, { kind: Kind }> | undefined {
  return 'kind' in node && node.kind === kind ? (node as Extract<Node, { kind: Kind }>) : undefined;
}
