// Baselines store these values, so nothing here may change within a baseline version. That is why it has a token
// pattern of its own, instead of following the lexer.
import { memoized } from '../../util/memo.js';
import { textOf, type Span } from '../../source/span.js';
import type { Statement } from '../../syntax/ast.js';
import type { Finding } from '../finding.js';
import { insertFrom, statementFrom, type ScriptOf } from '../scripts.js';

export interface Fingerprints {
  /** A hash of the rule, the flagged code, and the name of what its statement writes or declares. */
  readonly fingerprint: string;
  /** A hash of the whole statement. It tells apart findings that have the same fingerprint. */
  readonly statementFingerprint: string;
}

const TOKEN =
  /'[^']*'|`[^`]*`|(?:--|\/\/)[^\r\n]*|\/\*(?!\+)[^]*?\*\/|\{#[^]*?#\}|[\w$\u0080-\u2fff\u3001-\uffff]+|\S/g;
const COMMENT = /^(--|\/[/*]|\{#)/;
/** Words that formatters add and remove. */
const OPTIONAL = new Set(['AS', 'INNER', 'OUTER']);

const ofStatement = memoized((statement: Span) => hash(normalized(statement)).slice(0, 8));

export function fingerprintsOf({ rule, at }: Finding, scriptOf: ScriptOf): Fingerprints {
  const outer = statementFrom(scriptOf(at.source), at.start);
  const inner = outer && (insertFrom(outer, at.start) ?? outer);
  const statement = inner && inner.start <= at.start ? inner : undefined;
  const subject = statement && statementTargetName(statement);
  const fingerprint = hash([rule, subject ? normalized(subject) : '', normalized(at)].join('\n'));
  if (!statement) return { fingerprint, statementFingerprint: fingerprint.slice(0, 8) };
  return { fingerprint, statementFingerprint: ofStatement(statement) };
}

function statementTargetName(statement: Statement): Span | undefined {
  if (statement.kind === 'insert') return statement.target;
  if (statement.kind === 'create-table' || statement.kind === 'create-view') return statement.name;
  return undefined;
}

/** The tokens of a span, without layout, comments, letter case or backticks. */
function normalized(span: Span): string {
  const tokens: string[] = [];
  for (const token of textOf(span).match(TOKEN) ?? []) {
    if (token.startsWith("'")) tokens.push(token.replace(/\r\n?/g, '\n'));
    else if (token.startsWith('`')) tokens.push(token.slice(1, -1).toUpperCase());
    else if (!COMMENT.test(token) && !OPTIONAL.has(token.toUpperCase())) tokens.push(token.toUpperCase());
  }
  return tokens.join(' ');
}

/** Sixteen hex digits: FNV-1a over the code units, forwards and then backwards. */
export function hash(text: string): string {
  let forwards = 0x811c9dc5;
  let backwards = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    forwards = Math.imul(forwards ^ text.charCodeAt(index), 0x01000193);
    backwards = Math.imul(backwards ^ text.charCodeAt(text.length - 1 - index), 0x01000193);
  }
  return [forwards, backwards].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
