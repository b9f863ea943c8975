import type { Statement } from '../ast.js';
import type { ParseFailure } from '../parse-statement.js';
import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';
import type { ErrorMessage } from './message.js';
import { describeForeignSyntax } from './other-dialects.js';
import { bestRepair, type Repair, type RepairResult } from './repairs.js';
import { describeUnexpected } from './unexpected.js';

export interface Diagnosis {
  readonly error: ErrorMessage;
  /** The kind of repair that explains the error, if any does. */
  readonly cause: Repair['kind'] | undefined;
  /** The repaired statement, if it is a declaration and had only small mistakes. */
  readonly recovered: Statement | undefined;
}

/** The most tokens to parse again for one statement, so that a long one with many mistakes stays quick. */
const REPAIR_BUDGET = 200_000;

export function diagnose(
  tokens: readonly Token[],
  failure: ParseFailure,
  terminatorEnd: number | undefined,
): Diagnosis {
  const first = tokens.length <= REPAIR_BUDGET ? bestRepair(tokens, failure.index, terminatorEnd) : undefined;
  const recovered = first && recoverDeclaration(first, terminatorEnd);
  const error = first?.repair ?? describeUnexpected(tokens, failure);
  // A known construct of another database is a better explanation than a guessed repair.
  const index = tokens.findIndex((token) => token === error.at);
  const foreign = index < 0 ? undefined : describeForeignSyntax(tokens, index);
  return { error: foreign ? { at: error.at, ...foreign } : error, cause: first?.repair.kind, recovered };
}

/**
 * Repairs a declaration until it parses. Without it, every statement that uses the table would be checked with no
 * DDL.
 */
function recoverDeclaration(first: RepairResult, terminatorEnd: number | undefined): Statement | undefined {
  if (![T.CREATE, T.ALTER, T.SET].includes(first.tokens[0]?.type ?? T.EOF)) return undefined;
  let isGuess = false;
  let step: RepairResult | undefined = first;
  for (let spent = 0; step && spent < REPAIR_BUDGET; spent += 10 * first.tokens.length) {
    const { repair, tokens, result }: RepairResult = step;
    if (repair.kind === 'misspelling' || result.kind === 'over-limit') return undefined;
    isGuess ||= repair.kind !== 'trailing-comma' && repair.kind !== 'character';
    // In a query, a comma or a name put in the wrong place would change what it means.
    if (result.kind === 'success')
      return isGuess && hasQuery(result.statement) ? undefined : result.statement;
    step = bestRepair(tokens, result.index, terminatorEnd);
  }
  return undefined;
}

function hasQuery(statement: Statement): boolean {
  if (statement.kind === 'alter-table') return statement.change.kind === 'query';
  return 'query' in statement && statement.query !== undefined;
}
