import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { expandTemplates } from '../../source/templates/expand.js';
import type { Script } from '../ast.js';
import { attempt, type Attempt, type Success } from '../attempt.js';
import { retyped, type Token } from '../lexer/token.js';
import { moveSpans, spansIn } from './move-spans.js';
import type { ParseOptions } from '../parse.js';
import { ScriptReader } from '../script-reader.js';
import { ReuseCache } from './reuse-cache.js';

interface Parsed {
  readonly success: Success;
  /** With the types that the scanner gave them, some of which a parse changes. */
  readonly tokens: readonly Token[];
  start: number;
  spans: readonly Span[] | undefined;
}

/**
 * Parses one text after another as a file is edited. A statement that reads as it did in the text before keeps its
 * nodes, which are moved to their new place. So each script that it returns spoils the one before.
 */
export class IncrementalParser {
  #earlier = new ReuseCache<string, Parsed>();
  #present = new ReuseCache<string, Parsed>();

  parse(source: SourceFile, { vars }: ParseOptions = {}): Script {
    [this.#earlier, this.#present] = [this.#present, new ReuseCache<string, Parsed>()];
    const expansion = expandTemplates(source, vars);
    // What a template may hide is marked in the nodes, and depends on more than their tokens.
    const parse = expansion.gaps.length > 0 ? attempt : this.#attempt;
    return new ScriptReader(source, expansion, { parse }).read();
  }

  readonly #attempt: typeof attempt = (tokens, terminatorEnd): Attempt => {
    const { source, start } = tokens[0] as Token;
    const text = source.text.slice(start, terminatorEnd ?? tokens.at(-1)?.end);
    const earlier = this.#earlier.take(text);
    if (earlier && areAlike(earlier.tokens, tokens)) {
      earlier.spans ??= spansIn(earlier.success.statement);
      moveSpans(earlier.spans, source, start - earlier.start);
      earlier.start = start;
      return this.#keep(text, earlier);
    }
    const scanned = tokens.map((token) => retyped(token, token.type));
    const result = attempt(tokens, terminatorEnd);
    if (result.kind !== 'success') return result;
    return this.#keep(text, { success: result, tokens: scanned, start, spans: undefined });
  };

  #keep(text: string, parsed: Parsed): Success {
    this.#present.put(text, parsed);
    return parsed.success;
  }
}

/** The same text gives other tokens in another dialect, or with other values for its placeholders. */
function areAlike(earlier: readonly Token[], tokens: readonly Token[]): boolean {
  return (
    earlier.length === tokens.length &&
    earlier.every(({ type, text, template }, index) => {
      const token = tokens[index] as Token;
      return type === token.type && text === token.text && template === token.template;
    })
  );
}
