import type { Expression } from '../ast.js';
import type { ParseTree } from '../generated/parse-tree.js';
import type { Token } from '../lexer/token.js';

export type Child = ParseTree | Token;

const NO_CHILDREN: Child[] = [];

/**
 * A node of the parse tree. ANTLR's prediction reads `parent` and `invokingState`, as it would from a
 * ParserRuleContext.
 */
export class RuleNode {
  /** The rule's number, one of generated/rules.ts. */
  declare readonly id: number;
  declare readonly parent: ParseTree | null;
  declare readonly invokingState: number;
  declare readonly first: Token;
  declare last: Token;
  declare children: Child[];
  declare built: Expression | undefined;

  // The fields above use `declare`, because class fields would be initialized twice, which is slow.
  constructor(rule: number, parent: ParseTree | null, invokingState: number, first: Token) {
    this.id = rule;
    this.parent = parent;
    this.invokingState = invokingState;
    this.first = first;
    this.last = first;
    this.children = NO_CHILDREN;
    this.built = undefined;
  }

  add(child: Child): void {
    // Most nodes have one child, and `push` on an empty array would allocate 17 slots.
    if (this.children === NO_CHILDREN) this.children = [child];
    else this.children.push(child);
  }

  /** Frees the children, and keeps only the AST node that was built from them. */
  replaceChildren(built: Expression): void {
    this.children = NO_CHILDREN;
    this.built = built;
  }

  protected child(rule: number, position: number): Child | null {
    const { children } = this;
    for (let index = 0, left = position; index < children.length; index++) {
      const child = children[index] as Child;
      if (child.id === rule && left-- === 0) return child;
    }
    return null;
  }

  protected every(rule: number): Child[] {
    return this.children.filter((child) => child.id === rule);
  }
}
