// Finds SET keys that Flink has deprecated or removed.
import {
  groupBy,
  JobOption,
  memoized,
  replaceText,
  setOptionsOf,
  type ast,
  type Fix,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

export function checkJobOptions(context: RuleContext): void {
  if (context.plan.platform === 'confluent') return;
  for (const [key, options] of groupBy(setOptionsOf(context.script), (option) => option.key.value)) {
    const known = JobOption.named(key);
    const report = known && (removed(known, context) ?? deprecated(known, context));
    if (report) for (const option of options) context.report({ ...report, at: option.key });
  }
}

type ReportContent = Omit<Report, 'at'>;

function removed(option: JobOption, context: RuleContext): ReportContent | undefined {
  const { target } = context.environment;
  if (!option.removedIn || !target.since(option.removedIn)) return undefined;
  const successors = option.successorsIn(target);
  const fix = rename(option, successors, context);
  return {
    ...messages.removed(option.key, option.removedIn, successors),
    fix: fix && {
      ...fix,
      safety: 'unsafe',
      description: messages.renameRemovedFix(successors),
    },
  };
}

function deprecated(option: JobOption, context: RuleContext): ReportContent | undefined {
  const { target } = context.environment;
  if (!option.isDeprecatedIn(target)) return undefined;
  const successors = option.successorsIn(target);
  if (successors.length > 0) {
    return {
      ...messages.renamed(option.key, successors),
      fix: rename(option, successors, context),
    };
  }
  // Some options are deprecated only as Java constants. Without a successor, report only those that are removed later.
  return option.removedIn && messages.removedLater(option.key, option.removedIn);
}

const mentionsByKey = memoized(({ statements }: ast.Script) => {
  const keys = statements.flatMap((statement) =>
    statement.kind === 'set' ? statement.option.key : statement.kind === 'reset' ? (statement.key ?? []) : [],
  );
  return groupBy(keys, ({ value }) => value);
});

/** Every SET and RESET of the key. They are renamed together, so that they still refer to the same option. */
function mentionsOf(script: ast.Script, key: string): readonly ast.Text[] {
  return mentionsByKey(script).get(key) ?? [];
}

function rename(
  option: JobOption,
  successors: readonly string[],
  { script, environment }: RuleContext,
): Fix | undefined {
  const { target, schemas, options } = environment;
  const successor = successors.length === 1 ? JobOption.named(successors[0] ?? '') : undefined;
  // If both names are set, the new one takes precedence, so a rename would change the effective value.
  if (!successor?.isKnownTo(target) || mentionsOf(script, successor.key).length > 0) return undefined;
  const isSetOutside = (key: string): boolean =>
    options.has(key) ||
    schemas.some((schema) => schema.source.path !== script.source.path && mentionsOf(schema, key).length > 0);
  let unsafeDescription: string | undefined;
  if (isSetOutside(successor.key)) unsafeDescription = messages.renameOverridesFix(successor.key);
  else if (isSetOutside(option.key)) unsafeDescription = messages.renameLeavesOldKeyFix(successor.key);
  const isKnown = target.possibleReleases.every((release) => successor.isKnownTo(release));
  return {
    safety: unsafeDescription ? 'unsafe' : 'safe',
    description: unsafeDescription ?? messages.renameFix(successor.key),
    needsRelease: isKnown ? undefined : successor.since,
    edits: mentionsOf(script, option.key).map((text) => replaceText(text, successor.key)),
  };
}
