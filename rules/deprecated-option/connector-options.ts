import {
  indentationAt,
  insertBefore,
  literalOption,
  LOOKUP_CACHE_RENAMES,
  memoized,
  parseDuration,
  PLAIN_RENAMES,
  replaceText,
  Session,
  startsItsLine,
  textBefore,
  textOf,
  toOptions,
  type ast,
  type ConnectorRename,
  type Edit,
  type Fix,
  type OptionMap,
  type RuleContext,
  type Span,
  type Target,
} from '../../src/lint/rule-api.js';

const FORMER_KEYS = [...LOOKUP_CACHE_RENAMES, ...PLAIN_RENAMES].map(({ from }) => from);

/** Options that are written in one place, with all that hold for their table there. */
interface Written {
  readonly written: readonly ast.Option[];
  readonly options: OptionMap;
  readonly complete: boolean;
}

interface Renamed extends ConnectorRename {
  readonly option: ast.Option;
}

export function checkConnectorOptions(context: RuleContext): void {
  const { script, environment, report } = context;
  if (!FORMER_KEYS.some((key) => script.source.text.includes(key))) return;
  const lists = [...declaredOptions(context), ...hintedOptions(context)];
  for (const list of lists) {
    for (const rename of renamedIn(list, PLAIN_RENAMES, environment.target)) {
      const { option, from, to } = rename;
      const edits = [replaceText(option.key, to)];
      const lacking = lackingOption(rename, list.options);
      const canRename = !lacking && !list.options.has(to);
      report({
        at: option.key,
        message: `\`${from}\` is a former name of \`${to}\``,
        notes: lacking
          ? [`no automatic fix: with the new name, Flink refuses the table unless it has \`${lacking}\``]
          : [],
        help: `use \`${to}\`${lacking ? `, and add \`${lacking}\`` : ''}`,
        fix: canRename ? fixOf(`rename it to \`${to}\``, edits, list, [rename], context) : undefined,
      });
    }
    checkLookupCache(list, context);
  }
}

/** An option that the connector demands only under the new name. */
function lackingOption(
  { option: { value }, requires: demands }: Renamed,
  options: OptionMap,
): string | undefined {
  if (!demands || options.has(demands.option)) return undefined;
  return value.templated || value.value.trim().toLowerCase() === demands.forValue
    ? demands.option
    : undefined;
}

function declaredOptions({ script, environment }: RuleContext): Written[] {
  const session = new Session(script, environment);
  return script.statements.flatMap((statement) => {
    session.apply(statement);
    if (statement.kind !== 'create-table' && statement.kind !== 'alter-table') return [];
    const written =
      statement.kind === 'create-table'
        ? statement.options?.options
        : statement.change.kind === 'set' && statement.change.options;
    const table = session.resolve(statement.name);
    return written && table?.kind === 'table'
      ? [{ written, options: table.options, complete: table.complete }]
      : [];
  });
}

function hintedOptions({ plan, script }: RuleContext): Written[] {
  return plan.statements
    .flatMap(({ operators }) => operators)
    .flatMap((operator) => {
      if (operator.kind !== 'source' || !operator.table) return [];
      const { options, table } = operator;
      const written = [...options]
        .filter(([key, { node }]) => node !== table.options.get(key)?.node && node?.source === script.source)
        .map(([, { node }]) => node)
        .filter(isOption);
      return written.length > 0 ? [{ written, options, complete: table.complete }] : [];
    });
}

function isOption(node: Span | undefined): node is ast.Option {
  return node !== undefined && 'kind' in node && node.kind === 'option';
}

function renamedIn(
  { written, options }: Written,
  renames: readonly ConnectorRename[],
  target: Target,
): Renamed[] {
  const connector = literalOption(options, 'connector') ?? '';
  return written.flatMap((option) =>
    renames
      .filter(
        ({ connectors, from, since }) =>
          from === option.key.value && connectors.test(connector) && target.since(since),
      )
      .map((rename) => ({ ...rename, option })),
  );
}

function checkLookupCache(list: Written, context: RuleContext): void {
  const renamed = renamedIn(list, LOOKUP_CACHE_RENAMES, context.environment.target);
  const [first] = renamed;
  if (!first) return;
  const edits = [addCacheType(first.option), ...renamed.map(({ option, to }) => replaceText(option.key, to))];
  context.report({
    at: first.option.key,
    message: `\`${first.from}\` belongs to the lookup cache options that Flink 1.16 replaced`,
    help: `set \`'lookup.cache' = 'PARTIAL'\`, and use ${renamed.map(({ to }) => `\`${to}\``).join(', ')}`,
    fix: hasWorkingCache(list, context.environment.target)
      ? fixOf('use the `lookup.partial-cache` options', edits, list, renamed, context)
      : undefined,
  });
}

/** The former options make a cache only if both are above zero, and the new ones must not be there already. */
function hasWorkingCache({ written, options }: Written, target: Target): boolean {
  const own = toOptions(written);
  const cacheKeys = [...options.keys()].filter((key) => /^lookup\.(partial-)?cache(\.|$)/.test(key));
  return (
    cacheKeys.every((key) => own.has(key) && FORMER_KEYS.includes(key)) &&
    Number(literalOption(own, 'lookup.cache.max-rows')) > 0 &&
    (parseDuration(literalOption(own, 'lookup.cache.ttl') ?? '', target) ?? 0) > 0
  );
}

function addCacheType(before: ast.Option): Edit {
  const gap = textOf({ source: before.source, start: before.key.end, end: before.value.start });
  const option = `'lookup.cache'${gap === '=' ? gap : ' = '}'PARTIAL'`;
  if (startsItsLine(before)) return insertBefore(before, `${option},\n${indentationAt(before)}`);
  const lead = textBefore(before);
  return insertBefore(before, /^\s*,\s*$/.test(lead) ? `${option}\n${lead}` : `${option}, `);
}

const overridableKeys = memoized(({ source: { text } }: ast.Script) =>
  /\/\*\+|\bLIKE\b|\bALTER\b/i.test(text)
    ? FORMER_KEYS.filter((key) => text.split(`'${key}'`, 3).length > 2)
    : [],
);

/** A hint, LIKE or ALTER that overrides a former key would no longer override anything. */
function fixOf(
  description: string,
  edits: readonly Edit[],
  list: Written,
  renames: readonly ConnectorRename[],
  { script }: RuleContext,
): Fix | undefined {
  const mayBeOverridden = renames.some(({ from }) => overridableKeys(script).includes(from));
  const needsRelease = renames[0]?.since;
  return list.complete && !mayBeOverridden ? { safety: 'safe', description, edits, needsRelease } : undefined;
}
