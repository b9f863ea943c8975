import { replace } from '../../src/lint/fix/edits.js';
import type { Fix } from '../../src/lint/finding.js';
import { defineRule, type Report, type Rule, type RuleContext } from '../../src/lint/rule.js';
import type { SourceFile } from '../../src/source/source-file.js';
import type { Span } from '../../src/source/span.js';

export function spansIn(source: SourceFile, pattern: RegExp): Span[] {
  return Array.from(source.text.matchAll(new RegExp(pattern, 'gu')), (match) => ({
    source,
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** A rule that flags every match of a pattern, in the file and in its schemas. */
export function flagging(
  name: string,
  pattern: RegExp,
  details: (at: Span, context: RuleContext) => Partial<Report> = () => ({}),
): Rule {
  return defineRule({
    name,
    severity: 'warning',
    summary: 'Flags a pattern.',
    check(context) {
      for (const { source } of [context.script, ...context.environment.schemas]) {
        for (const at of spansIn(source, pattern)) {
          context.report({ at, message: 'this is bad', help: 'do better', ...details(at, context) });
        }
      }
    },
  });
}

export function replacing(name: string, pattern: RegExp, text: string, fix: Partial<Fix> = {}): Rule {
  return flagging(name, pattern, (at) => ({
    fix: { safety: 'safe', description: 'replace it', edits: [replace(at, text)], ...fix },
  }));
}

/** The fix of an error need not keep the result, so an arbitrary edit stays safe. */
export function asError(rule: Rule): Rule {
  return { ...rule, severity: 'error' };
}
