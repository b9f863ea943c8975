import { InternalError } from '../source/internal-error.js';
import { suggest } from '../util/suggest.js';

/** Wrong usage, bad configuration or unreadable input. The message is one line, and says what to do. */
export class UserError extends Error {}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it exists already',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'no such file or folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

/** Why something failed, without the call and the path that Node adds. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_REASONS['code' in error ? String(error.code) : ''] ?? error.message;
}

/** Runs `action`, and puts `what` before the reason if it fails. */
export function attempt<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new UserError(`${what}: ${reasonOf(error)}`, { cause: error });
  }
}

/** One line for whatever was thrown while working on `file`. */
export function describeFailure(error: unknown, file?: string): string {
  if (error instanceof UserError) return error.message;
  const reason = `${reasonOf(error).split('\n')[0]} (this is a bug in flint)`;
  if (!(error instanceof InternalError))
    return `${file === undefined ? '' : `${file}: `}internal error: ${reason}`;
  const { source, start, end } = error.statement;
  const { line, column } = source.position(start);
  const opening = source.text.slice(start, Math.min(end, start + 60)).replace(/\s+/g, ' ');
  const statement = `"${opening}${end > start + 60 ? '…' : ''}"`;
  const user = file === undefined || file === source.path ? '' : `, used by ${file}`;
  return `${source.path}:${line}:${column}: internal error in the statement ${statement}${user}: ${reason}`;
}

/** Where a fault in flint itself arose; undefined for the user's errors. */
export function traceOf(error: unknown): string | undefined {
  const fault = error instanceof InternalError ? error.cause : error;
  return fault instanceof Error && !(fault instanceof UserError) ? fault.stack : undefined;
}

/** `unknown rule "x"; did you mean "y"?`, or the choices where none is close. */
export function unknownWord(what: string, word: string, choices: readonly string[]): string {
  const lower = word.toLowerCase();
  const close =
    suggest(word, choices) ?? choices.find((choice) => word.length > 2 && choice.startsWith(lower));
  if (close !== undefined) return `unknown ${what} "${word}"; did you mean "${close}"?`;
  const advice = choices.length > 12 ? '' : `; expected ${choices.join(', ')}`;
  return `unknown ${what} "${word}"${advice}`;
}
