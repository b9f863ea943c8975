import { walk, type ast, type Node } from '../../src/lint/rule-api.js';

export interface OwnedHints {
  readonly hints: ast.HintBlock;
  /** The SELECT, table or INSERT that they follow. */
  readonly owner: Node;
}

export function hintBlocksOf(script: ast.Script): OwnedHints[] {
  const blocks: OwnedHints[] = [];
  if (!script.source.text.includes('/*+')) return blocks;
  for (const statement of script.statements) {
    walk(statement, (node, owner) => {
      if (node.kind === 'hint-block' && owner) blocks.push({ hints: node, owner });
    });
  }
  return blocks;
}
