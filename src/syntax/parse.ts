import type { SourceFile } from '../source/source-file.js';
import { between, type Span } from '../source/span.js';
import { expandTemplates } from '../source/templates/expand.js';
import type { Script } from './ast.js';
import * as T from './generated/token-types.js';
import { isUnresolvedPlaceholder, type Token } from './lexer/token.js';
import { ScriptParser } from './script-parser.js';

export interface ParseOptions {
  /** Values for `${NAME}`, and for Jinja's `{{ name }}`, `var('name')` and `env_var('name')`. */
  readonly vars?: ReadonlyMap<string, string> | undefined;
  /** Whether to leave the statement at this place unparsed. It gets the kind `other`. */
  readonly skips?: ((statement: Span) => boolean) | undefined;
}

const DECLARING = new Set([T.CREATE, T.REPLACE, T.ALTER, T.DROP, T.USE, T.SET, T.RESET]);

/** Never throws on bad input: what does not parse is in `errors`. */
export function parseScript(source: SourceFile, options: ParseOptions = {}): Script {
  const { vars, skips } = options;
  const shouldParse = (tokens: readonly Token[]): boolean =>
    !skips?.(between(tokens[0] as Token, tokens.at(-1) as Token));
  return new ScriptParser(source, expandTemplates(source, vars), skips && { shouldParse }).parse();
}

/** Parses only the statements that change the catalog or a setting. All others get the kind `other`. */
export function parseDeclarations(source: SourceFile, options: ParseOptions = {}): Script {
  return new ScriptParser(source, expandTemplates(source, options.vars), {
    shouldParse: isDeclaration,
  }).parse();
}

function isDeclaration(tokens: readonly Token[]): boolean {
  return DECLARING.has(tokens.find((token) => !isUnresolvedPlaceholder(token))?.type ?? T.EOF);
}
