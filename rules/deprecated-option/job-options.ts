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

export function checkJobOptions(context: RuleContext): void {
  if (context.plan.platform === 'confluent') return;
  for (const [key, options] of groupBy(setOptionsOf(context.script), (option) => option.key.value)) {
    const known = JobOption.named(key);
    const report = known && (removed(known, context) ?? deprecated(known, context));
    if (report) for (const option of options) context.report({ ...report, at: option.key });
  }
}

type Unplaced = Omit<Report, 'at'>;

function listed(keys: readonly string[]): string {
  return keys.map((key) => `\`${key}\``).join(' and ');
}

function removed(option: JobOption, context: RuleContext): Unplaced | undefined {
  const { target } = context.environment;
  if (!option.removedIn || !target.since(option.removedIn)) return undefined;
  const successors = option.successorsIn(target);
  const fix = rename(option, successors, context);
  return {
    message: `\`${option.key}\` was removed in Flink ${option.removedIn}, which ignores it`,
    help: successors.length > 0 ? `use ${listed(successors)}` : 'remove it',
    fix: fix && {
      ...fix,
      safety: 'unsafe',
      description: `rename it to ${listed(successors)}; the option then takes effect`,
    },
  };
}

function deprecated(option: JobOption, context: RuleContext): Unplaced | undefined {
  const { target } = context.environment;
  if (!option.isDeprecatedIn(target)) return undefined;
  const successors = option.successorsIn(target);
  if (successors.length > 0) {
    return {
      message: `\`${option.key}\` is a former name of ${listed(successors)}`,
      help: `use ${listed(successors)}`,
      fix: rename(option, successors, context),
    };
  }
  // Some are deprecated only as Java constants, so one with no successor counts only if it does go.
  return (
    option.removedIn && {
      message: `\`${option.key}\` is deprecated, and Flink ${option.removedIn} removes it`,
      help: 'do without it before you upgrade',
    }
  );
}

const mentionsByKey = memoized(({ statements }: ast.Script) => {
  const keys = statements.flatMap((statement) =>
    statement.kind === 'set' ? statement.option.key : statement.kind === 'reset' ? (statement.key ?? []) : [],
  );
  return groupBy(keys, ({ value }) => value);
});

/** Every SET and RESET of the key, which must go on meaning one option. */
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
  // Where both names are set the new one wins, so a rename would change which value counts.
  if (!successor?.isKnownTo(target) || mentionsOf(script, successor.key).length > 0) return undefined;
  const isSetOutside = (key: string): boolean =>
    options.has(key) ||
    schemas.some((schema) => schema.source.path !== script.source.path && mentionsOf(schema, key).length > 0);
  const caveat = isSetOutside(successor.key)
    ? '; its value then wins over the one set under that name'
    : isSetOutside(option.key)
      ? '; the old name is also set outside this script, and a RESET of the new name does not remove it'
      : '';
  const isKnown = target.possibleReleases.every((release) => successor.isKnownTo(release));
  return {
    safety: caveat === '' ? 'safe' : 'unsafe',
    description: `rename it to \`${successor.key}\`${caveat}`,
    needsRelease: isKnown ? undefined : successor.since,
    edits: mentionsOf(script, option.key).map((text) => replaceText(text, successor.key)),
  };
}
