// Helpers for reading ANTLR's parse tree. The other files in this folder build the AST from it.
import type { Span } from '../../source/span.js';
import type { ParseTree } from '../generated/parse-tree.js';
import type { Token } from '../lexer/token.js';
import { InputMismatch } from '../parser/base-parser.js';
import type { Child } from '../parser/rule-node.js';

export type { ParseTree };

export function spanOf({ first, last }: ParseTree): Span {
  return { source: first.source, start: first.start, end: last.end };
}

/** Copies only the span fields, so that the result does not keep a token or a node in memory. */
export function copySpan({ source, start, end }: Span): Span {
  return { source, start, end };
}

export function asToken(child: Child | undefined): Token | undefined {
  return child?.id === undefined ? child : undefined;
}

/** The tokens that the rule matched itself, not through other rules. */
export function directTokens(rule: ParseTree): Token[] {
  return rule.children.filter((child) => child.id === undefined);
}

export function subrules(rule: ParseTree): ParseTree[] {
  return rule.children.filter((child) => child.id !== undefined);
}

export function hasToken(rule: ParseTree | null, type: number): boolean {
  return rule !== null && rule.children.some((child) => child.id === undefined && child.type === type);
}

export function upperText(token: Token): string {
  return token.text.toUpperCase();
}

/** Builds a part that may be absent. */
export function optional<Part, Built>(
  part: Part | null | undefined,
  build: (part: Part) => Built,
): Built | undefined {
  return part === null || part === undefined ? undefined : build(part);
}

/** Asserts that a part is present, where the grammar guarantees it. */
export function required<Part>(part: Part | null | undefined): Part {
  if (part === null || part === undefined)
    throw new Error('the parse tree lacks a part that the grammar requires');
  return part;
}

/**
 * Throws a parse error for input that the grammar accepts only to keep its lookahead short. An undefined token means
 * the end of the statement.
 */
export function reject(token: Token | undefined, expected?: readonly number[]): never {
  throw new InputMismatch(token, expected);
}
