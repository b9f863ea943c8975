import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { expandTemplates } from '../../source/templates/expand.js';
import type { Script } from '../ast.js';
import { parseStatement, type ParseResult, type ParseSuccess } from '../parse-statement.js';
import { copyToken, type Token } from '../lexer/token.js';
import { moveSpans, spansIn } from './move-spans.js';
import type { ParseOptions } from '../parse.js';
import { ScriptParser } from '../script-parser.js';
import { ReuseCache } from './reuse-cache.js';

interface CachedStatement {
  readonly success: ParseSuccess;
  /** Copies of the tokens as the scanner made them, since parsing changes the types of some. */
  readonly tokens: readonly Token[];
  start: number;
  spans: readonly Span[] | undefined;
}

/**
 * Parses successive versions of a file in an editor. An unchanged statement keeps its AST nodes, whose spans are
 * moved in place. So each call invalidates the script that the previous call returned.
 */
export class IncrementalParser {
  #previous = new ReuseCache<string, CachedStatement>();
  #current = new ReuseCache<string, CachedStatement>();

  parse(source: SourceFile, { vars }: ParseOptions = {}): Script {
    [this.#previous, this.#current] = [this.#current, new ReuseCache<string, CachedStatement>()];
    const expansion = expandTemplates(source, vars);
    // The `incomplete` flags of a statement depend on templates outside its tokens, so such a file reuses nothing.
    const parse = expansion.gaps.length > 0 ? parseStatement : this.#parseOrReuse;
    return new ScriptParser(source, expansion, { parse }).parse();
  }

  readonly #parseOrReuse: typeof parseStatement = (tokens, terminatorEnd): ParseResult => {
    const { source, start } = tokens[0] as Token;
    const text = source.text.slice(start, terminatorEnd ?? tokens.at(-1)?.end);
    const earlier = this.#previous.take(text);
    if (earlier && areSameTokens(earlier.tokens, tokens)) {
      earlier.spans ??= spansIn(earlier.success.statement);
      moveSpans(earlier.spans, source, start - earlier.start);
      earlier.start = start;
      return this.#remember(text, earlier);
    }
    const scanned = tokens.map((token) => copyToken(token, token.type));
    const result = parseStatement(tokens, terminatorEnd);
    if (result.kind !== 'success') return result;
    return this.#remember(text, { success: result, tokens: scanned, start, spans: undefined });
  };

  #remember(text: string, parsed: CachedStatement): ParseSuccess {
    this.#current.put(text, parsed);
    return parsed.success;
  }
}

/** The same text gives other tokens in another dialect, or with other values for its placeholders. */
function areSameTokens(earlier: readonly Token[], tokens: readonly Token[]): boolean {
  return (
    earlier.length === tokens.length &&
    earlier.every(({ type, text, template }, index) => {
      const token = tokens[index] as Token;
      return type === token.type && text === token.text && template === token.template;
    })
  );
}
