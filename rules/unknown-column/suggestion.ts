import { quoteName, replace, suggest, type ast, type Report } from '../../src/lint/rule-api.js';
import { code, listOf } from '../shared/messages.js';

const MOST_LISTED = 8;

/** "did you mean", with its fix; or, where nothing is close, the names that there are. */
export function suggestion(
  name: ast.Identifier,
  candidates: readonly string[],
  what: string,
): Pick<Report, 'help' | 'fix'> {
  const known = [...new Set(candidates)].filter((candidate) => !/^EXPR\$|^\*?$/.test(candidate));
  const meant = suggest(name.text, known);
  if (meant === undefined) {
    const shown =
      known.length > MOST_LISTED
        ? [...known.slice(0, MOST_LISTED - 1).map(code), `${known.length - MOST_LISTED + 1} more`]
        : known.map(code);
    return {
      help:
        known.length === 0
          ? 'check the name'
          : `the ${what}${known.length > 1 ? 's are' : ' is'} ${listOf(shown)}`,
    };
  }
  const isCase =
    known.filter((candidate) => candidate.toLowerCase() === name.text.toLowerCase()).length === 1;
  return {
    help: `did you mean ${code(meant)}?${isCase ? ' Names are case-sensitive' : ''}`,
    fix: renameTo(name, meant, isCase),
  };
}

export function renameTo(name: ast.Identifier, meant: string, isSure: boolean): Report['fix'] {
  const text = name.quoted ? `\`${meant.replaceAll('`', '``')}\`` : quoteName(meant);
  return {
    safety: isSure ? 'safe' : 'unsafe',
    description: `write ${code(meant)}${isSure ? '' : ', a guess at what was meant'}`,
    edits: [replace(name, text)],
  };
}
