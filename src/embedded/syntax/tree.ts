// Parses a program with tree-sitter, and copies the tree out of WebAssembly's memory.
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { memo } from '../../util/memo.js';
import type { HostRange, ProgramLanguage, ReadWasm } from '../extraction.js';

// The type library for Node 20 does not declare it.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => Parameters<typeof Language.loadSync>[0] };

/** A named node, or a token that has a field name, such as an operator. Comments are left out. */
export class SyntaxNode implements HostRange {
  readonly children: SyntaxNode[] = [];
  /** Whether it is inside the braces of an interpolated string. */
  isInterpolated = false;

  constructor(
    readonly type: string,
    readonly fieldName: string | null,
    readonly file: string,
    readonly fileText: string,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.fileText.slice(this.start, this.end);
  }

  get range(): HostRange {
    return { file: this.file, start: this.start, end: this.end };
  }

  field(name: string): SyntaxNode | undefined {
    return this.children.find(({ fieldName }) => fieldName === name);
  }

  fields(name: string): SyntaxNode[] {
    return this.children.filter(({ fieldName }) => fieldName === name);
  }

  ofType(...types: string[]): SyntaxNode[] {
    return this.children.filter(({ type }) => types.includes(type));
  }
}

export interface SyntaxTree {
  readonly root: SyntaxNode;
  readonly comments: readonly SyntaxNode[];
  readonly hasError: boolean;
}

export type ParseProgram = (language: ProgramLanguage, file: string, text: string) => SyntaxTree;

export async function loadProgramParser(readWasm: ReadWasm): Promise<ParseProgram> {
  await Parser.init({ wasmBinary: readWasm('runtime'), locateFile: (name: string) => name });
  const parsers = new Map<ProgramLanguage, Parser>();
  return (language, file, text) => {
    const parser = memo(parsers, language, () =>
      new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(readWasm(language)))),
    );
    const shallow = language === 'scala' ? withoutDeepNesting(text) : text;
    const tree = parser.parse(language === 'scala' ? withoutDollarInterpolator(shallow) : text);
    if (!tree) throw new Error(`the ${language} grammar was not loaded`);
    const cursor = tree.walk();
    try {
      const copy = copyTree(cursor, file, text);
      return shallow === text ? copy : { ...copy, hasError: true };
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

/** The grammar rejects Flink's `$"column"`. A letter in place of the `$` keeps all offsets. */
function withoutDollarInterpolator(text: string): string {
  return text.replace(/(?<![\w$"])\$(?="[\w*])/g, 'c');
}

const MAX_SCALA_DEPTH = 500;
const SCALA_BRACKET = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'\\?.'|\/\/.*|\/\*[^]*?\*\/|([([{])|([)\]}])/g;

/** Blanks the code inside too many brackets, because the Scala grammar needs quadratic time for it. */
function withoutDeepNesting(text: string): string {
  let [result, depth] = ['', 0];
  for (const { 1: opening, 2: closing, index } of text.matchAll(SCALA_BRACKET)) {
    if (opening && ++depth === MAX_SCALA_DEPTH) result += text.slice(result.length, index + 1);
    if (closing && depth-- === MAX_SCALA_DEPTH) result = result.padEnd(index);
  }
  return depth >= MAX_SCALA_DEPTH ? result.padEnd(text.length) : result + text.slice(result.length);
}

/** Copying a node takes several calls into WebAssembly, so the children of these Java nodes are left out. */
const READ_AS_TEXT = ['string_literal', 'scoped_identifier', 'modifiers', 'generic_type', 'throws'];

/** It does not recurse, because a long concatenation is a deep tree. */
function copyTree(cursor: TreeCursor, file: string, text: string): SyntaxTree {
  const root = new SyntaxNode(cursor.nodeType, null, file, text, 0, text.length);
  const comments: SyntaxNode[] = [];
  let hasError = root.type === 'ERROR';
  const parents = cursor.gotoFirstChild() ? [root] : [];
  while (parents.length > 0) {
    const { nodeIsNamed, currentFieldName } = cursor;
    if (nodeIsNamed || currentFieldName?.startsWith('operator')) {
      const node = new SyntaxNode(
        cursor.nodeType,
        currentFieldName,
        file,
        text,
        cursor.startIndex,
        cursor.endIndex,
      );
      node.isInterpolated = node.type === 'interpolation' || parents.at(-1)?.isInterpolated === true;
      hasError ||= node.type === 'ERROR';
      const isComment = node.type.endsWith('comment');
      (isComment ? comments : parents.at(-1)?.children)?.push(node);
      if (!isComment && !READ_AS_TEXT.includes(node.type) && cursor.gotoFirstChild()) {
        parents.push(node);
        continue;
      }
    }
    while (parents.length > 0 && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parents.pop();
    }
  }
  return { root, comments, hasError };
}
