import { partitionPoint } from '../util/order.js';
import { shareValues } from '../util/share-values.js';
import type { SourceFile } from '../source/source-file.js';
import { between, lastLineOf, type Span } from '../source/span.js';
import { offsetsWithin, type ConfigEntry, type Expansion } from '../source/templates/expansion.js';
import type { CreateTable, Option, Script, SkippedStatement, Statement } from './ast.js';
import { parseStatement, type ParseFailure } from './parse-statement.js';
import { optionOf } from './build/names.js';
import type { StatementSpan } from './build/statements.js';
import { copySpan } from './build/parse-tree.js';
import { declaredName, missingSemicolonBefore, findUnterminatedString } from './errors/boundaries.js';
import { describeStrayCharacter, describeUnclosed, isUnclosed } from './errors/characters.js';
import { diagnose } from './errors/diagnose.js';
import { formatSql, type ErrorMessage } from './errors/message.js';
import { isVendorStatement } from './errors/vendor.js';
import * as T from './generated/token-types.js';
import { Scanner, type Chunk } from './lexer/scanner.js';
import { copyToken, type Token } from './lexer/token.js';
import { MAX_STATEMENT_TOKENS, tokenCountError, type LimitError } from './limits.js';
import { isReserved, quoteString } from './names.js';
import { markIncomplete, mayBeCausedByTemplate, parseWithoutPlaceholders } from './placeholders.js';
import { StatementCollector } from './statement-sets.js';

/** The most tokens to parse again, per file, when splitting statements that have no semicolon between them. */
const SPLIT_BUDGET = 5_000_000;

/** From this length, making the tree smaller is worth its time. */
const LARGE_SCRIPT = 1_000_000;

interface ScriptParserOptions {
  /** A statement for which this returns an offset gets the kind `other`. Nothing before that offset is parsed. */
  readonly skipsTo?: (tokens: readonly Token[]) => number | undefined;
  /** Replaces `parseStatement` for the first parse of each statement. Error recovery does not use it. */
  readonly parse?: typeof parseStatement;
}

/** Parses a script one statement at a time. A statement that fails is repaired, split, skipped or marked as broken. */
export class ScriptParser {
  readonly #scanner: Scanner;
  readonly #collector = new StatementCollector();
  readonly #dropped: Span[] = [];
  /** The strings in the tree of a large script. */
  readonly #strings: Map<string, string> | undefined;
  #isHive = false;
  #resumeAt: number | undefined;
  #splitBudget = SPLIT_BUDGET;

  constructor(
    private readonly source: SourceFile,
    private readonly expansion: Expansion,
    private readonly options: ScriptParserOptions = {},
  ) {
    this.#scanner = new Scanner(source, expansion);
    this.#strings = source.text.length >= LARGE_SCRIPT && !options.skipsTo ? new Map() : undefined;
  }

  parse(): Script {
    for (let chunk = this.#scanner.nextChunk(); chunk; chunk = this.#scanner.nextChunk()) {
      let rest: Chunk | undefined = this.#isHive ? withHiveStrings(chunk) : chunk;
      const errorCount = this.#collector.errors.length;
      while (rest && rest.tokens.length > 0) rest = this.#parseChunk(rest);
      if (this.#collector.errors.length === errorCount) this.#checkSemicolon(chunk);
    }
    this.#collector.finish();
    const { statements, errors } = this.#collector;
    const { comments, placeholders, unanalysed, config } = this.expansion;
    return {
      source: this.source,
      statements,
      errors: errors.sort(byStart),
      comments: [...this.#scanner.comments, ...comments].sort(byStart),
      placeholders,
      unanalysed: outsideSkipped([...unanalysed, ...this.#dropped], statements),
      dbtConfig: config.map(configOption),
    };
  }

  #checkSemicolon({ tokens, semicolon }: Chunk): void {
    if (!semicolon || semicolon.text === ';') return;
    this.#addError(
      { tokens: tokens.length > 0 ? tokens : [semicolon], semicolon },
      describeStrayCharacter(semicolon),
    );
  }

  /** Returns the remaining tokens, if a missing semicolon made the chunk hold more than one statement. */
  #parseChunk(chunk: Chunk): Chunk | undefined {
    const { tokens, semicolon } = chunk;
    const { skipsTo, parse = parseStatement } = this.options;
    const resumeAt = skipsTo?.(tokens);
    if (resumeAt !== undefined) {
      this.#passOver(chunk, resumeAt);
    } else if (tokens.length > MAX_STATEMENT_TOKENS) {
      this.#rejectOverLimit(chunk, tokenCountError(tokens[0] as Token));
    } else {
      const result = parse(tokens, semicolon?.end);
      if (result.kind === 'failure') return this.#recover(chunk, result);
      if (result.kind === 'over-limit') this.#rejectOverLimit(chunk, result.limitError);
      else this.#accept(chunk, result.statement, []);
    }
    return undefined;
  }

  /** All text up to `resumeAt` becomes one statement, also where the scanner cannot jump there. */
  #passOver(chunk: Chunk, resumeAt: number): void {
    const { statements } = this.#collector;
    const span = statementSpan(chunk);
    const start = (this.#resumeAt === resumeAt ? statements.pop()?.start : undefined) ?? span.start;
    const rest = this.#scanner.jumpTo(resumeAt) && { end: resumeAt - 1, terminatorEnd: resumeAt };
    statements.push({ kind: 'other', ...span, start, ...rest });
    this.#resumeAt = resumeAt;
  }

  #recover(chunk: Chunk, failure: ParseFailure): Chunk | undefined {
    const { tokens, semicolon } = chunk;
    const unterminated = findUnterminatedString(tokens, failure.index);
    if (unterminated && this.#scanner.rewind(tokens[0] as Token, unterminated)) return undefined;

    const unclosed = tokens.find(isUnclosed);
    if (unclosed && unclosed.type !== T.UNCLOSED_COMMENT && isVendorStatement(tokens, failure.index))
      return this.#skip(chunk, 'vendor');
    if (unclosed) return this.#reject(chunk, describeUnclosed(unclosed));
    const partial = parseWithoutPlaceholders(tokens, failure, semicolon?.end);
    if (partial) return this.#accept(chunk, partial.statement, partial.dropped);
    if (isVendorStatement(tokens, failure.index)) return this.#skip(chunk, 'vendor');
    // A dbt adapter may wrap a model's body in SQL of its own, as where the body is a list of columns.
    const isFragment =
      failure.index === 0 && this.expansion.config.length > 0 && !isReserved(tokens[0]?.text ?? '');
    const mayBeTemplate =
      isFragment || mayBeCausedByTemplate(tokens, failure.index, this.#offsetsIn(chunk, this.expansion.tags));
    const split = this.#splitBudget > 0 ? missingSemicolonBefore(tokens, failure.index) : undefined;
    return split === undefined
      ? this.#reportFailure(chunk, failure, mayBeTemplate)
      : this.#split(chunk, split, mayBeTemplate);
  }

  #split({ tokens, semicolon }: Chunk, index: number, mayBeTemplate: boolean): Chunk {
    this.#splitBudget -= tokens.length;
    const first = { tokens: tokens.slice(0, index), semicolon: undefined };
    const next = tokens[index] as Token;
    if (!mayBeTemplate) {
      const help = `end the statement on line ${lastLineOf(statementSpan(first))} with \`;\``;
      this.#addError(first, {
        at: next,
        message: `a semicolon is missing before ${formatSql(next.text)}`,
        help,
      });
    }
    this.#parseChunk(first);
    return { tokens: tokens.slice(index), semicolon };
  }

  #reportFailure(chunk: Chunk, failure: ParseFailure, mayBeTemplate: boolean): undefined {
    const { error, cause, recovered } = diagnose(chunk.tokens, failure, chunk.semicolon?.end);
    const isCertainError = cause === 'misspelling' || cause === 'character';
    if (mayBeTemplate && !isCertainError) return this.#skip(chunk, 'template');
    // Only the DDL of the Hive dialect is in the grammar.
    if (this.#isHive && !isCertainError && cause !== 'trailing-comma') return this.#skip(chunk, 'vendor');
    if (!recovered) return this.#reject(chunk, error);
    this.#addError(chunk, error);
    return this.#accept(chunk, recovered, []);
  }

  #accept(chunk: Chunk, statement: Statement, dropped: readonly Token[]): undefined {
    if (this.expansion.placeholders.length > 0) {
      const gaps = [...this.#offsetsIn(chunk, this.expansion.gaps), ...dropped.map(({ start }) => start)];
      const kept =
        dropped.length > 0 ? chunk.tokens.filter((token) => !dropped.includes(token)) : chunk.tokens;
      markIncomplete(statement, kept, gaps);
      this.#dropped.push(...dropped.map(copySpan));
    }
    if (statement.kind === 'set' && statement.option.key.value === DIALECT)
      this.#isHive = /^hive$/i.test(statement.option.value.value);
    if (statement.kind === 'reset' && (statement.key?.value ?? DIALECT) === DIALECT) this.#isHive = false;
    if (this.#strings) shareValues(statement, this.#strings);
    const isHiveTable = this.#isHive && statement.kind === 'create-table' && !hasWithClause(statement);
    this.#collector.add(isHiveTable ? { ...statement, hive: true } : statement, chunk.tokens);
    return undefined;
  }

  #skip(chunk: Chunk, reason: SkippedStatement['reason']): undefined {
    this.#collector.add({ kind: 'skipped', ...statementSpan(chunk), reason }, chunk.tokens);
    return undefined;
  }

  #reject(chunk: Chunk, error: ErrorMessage, pastLimit?: true): undefined {
    this.#addError(chunk, error, pastLimit);
    this.#collector.add(
      { kind: 'broken', ...statementSpan(chunk), declares: declaredName(chunk.tokens) },
      chunk.tokens,
    );
    return undefined;
  }

  #rejectOverLimit(chunk: Chunk, limitError: LimitError): void {
    this.#reject(chunk, { ...limitError, help: 'split the statement into several views' }, true);
  }

  #addError(chunk: Chunk, { at, message, label, help }: ErrorMessage, pastLimit?: true): void {
    this.#collector.errors.push({
      ...copySpan(at),
      message,
      label,
      help,
      statement: copySpan(statementSpan(chunk)),
      ...(pastLimit && { pastLimit }),
    });
  }

  /** The offsets between the chunk's first token and its semicolon, or the end of the file. */
  #offsetsIn({ tokens, semicolon }: Chunk, offsets: readonly number[]): number[] {
    return offsetsWithin(offsets, tokens[0]?.start ?? 0, semicolon?.start ?? Infinity);
  }
}

const DIALECT = 'table.sql-dialect';

function hasWithClause({ options, source }: CreateTable): boolean {
  return options !== undefined && /^with/i.test(source.text.slice(options.start, options.start + 4));
}

function statementSpan({ tokens, semicolon }: Chunk): StatementSpan {
  const span = between(tokens[0] as Token, tokens.at(-1) as Token);
  return { ...span, terminatorEnd: semicolon?.end ?? span.end };
}

function withHiveStrings({ tokens, semicolon }: Chunk): Chunk {
  const asString = (token: Token): Token =>
    copyToken(token, T.STRING_LITERAL, quoteString(token.text.slice(1, -1)));
  return {
    tokens: tokens.map((token) => (token.type === T.DOUBLE_QUOTED ? asString(token) : token)),
    semicolon,
  };
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

/** Sorts the parts, and drops duplicates and those inside a skipped statement, which is counted already. */
function outsideSkipped(parts: Span[], statements: readonly Statement[]): Span[] {
  const skipped = parts.length > 0 ? statements.filter((statement) => statement.kind === 'skipped') : [];
  return parts.sort(byStart).filter((part, index) => {
    const around = skipped[partitionPoint(skipped, ({ start }) => start <= part.start) - 1];
    return part.start !== parts[index - 1]?.start && (around === undefined || around.end < part.end);
  });
}

function configOption({ key, value }: ConfigEntry): Option {
  return optionOf(
    { kind: 'text', ...copySpan(key), value: key.value, quoted: false, templated: false },
    {
      kind: 'text',
      ...copySpan(value),
      value: value.value,
      quoted: value.quoted,
      templated: /\{\{|\$\{/.test(value.value),
    },
  );
}
