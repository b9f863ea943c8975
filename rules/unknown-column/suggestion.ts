import { quoteName, replace, suggest, type ast, type Report } from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

/** Suggests a similar name, with a fix. If no name is similar, the help lists the available names. */
export function suggestion(
  name: ast.Identifier,
  candidates: readonly string[],
  kind: 'column' | 'field' | 'name',
): Pick<Report, 'help' | 'fix'> {
  const known = [...new Set(candidates)].filter((candidate) => !/^EXPR\$|^\*?$/.test(candidate));
  const suggested = suggest(name.text, known);
  if (suggested === undefined) return { help: messages.available(kind, known) };
  const differsInCase =
    known.filter((candidate) => candidate.toLowerCase() === name.text.toLowerCase()).length === 1;
  return {
    help: differsInCase ? messages.didYouMeanCase(suggested) : messages.didYouMean(suggested),
    fix: renameTo(name, suggested, differsInCase),
  };
}

export function renameTo(name: ast.Identifier, newName: string, isCertain: boolean): Report['fix'] {
  const text = name.quoted ? `\`${newName.replaceAll('`', '``')}\`` : quoteName(newName);
  return {
    safety: isCertain ? 'safe' : 'unsafe',
    description: isCertain ? messages.replaceFix(newName) : messages.guessFix(newName),
    edits: [replace(name, text)],
  };
}
