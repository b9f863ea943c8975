// What is wrong with a hint whatever the query is. Flink checks this as it reads the statement, even in CREATE VIEW.
import {
  memoized,
  parseDuration,
  replace,
  SpanIndex,
  suggest,
  type ast,
  type Node,
  type Release,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { invalidValueHelp } from '../shared/invalid-value.js';
import { code } from '../shared/messages.js';
import { errorUnlessUncertain, runsOnVendorPlatform } from '../shared/refusal.js';
import { lookupProblems } from './lookup.js';

interface KnownHint {
  readonly since: Release;
  readonly takes: 'pairs' | 'names';
  readonly example: string;
}

const joinHint = (name: string, since: Release): [string, KnownHint] => [
  name,
  { since, takes: 'names', example: `${name}(t)` },
];

export const KNOWN_HINTS: ReadonlyMap<string, KnownHint> = new Map([
  ['OPTIONS', { since: '1.13', takes: 'pairs', example: "OPTIONS('key' = 'value')" }],
  ['LOOKUP', { since: '1.16', takes: 'pairs', example: "LOOKUP('table' = 't')" }],
  ['STATE_TTL', { since: '1.19', takes: 'pairs', example: "STATE_TTL('t' = '1d')" }],
  ...['BROADCAST', 'SHUFFLE_HASH', 'SHUFFLE_MERGE', 'NEST_LOOP'].map((name) => joinHint(name, '1.16')),
  joinHint('MULTI_JOIN', '2.3'),
]);

const VENDOR_HINTS = ['JOIN_STATE_TTL', 'SKEW', 'REPLICATED_SHUFFLE_HASH', 'EARLY_FIRE'];
const INTERNAL_HINTS = ['ALIAS', 'JSON_AGGREGATE_WRAPPED'];

/** A vendor's planner has hints of its own, and has Flink's earlier. */
export function isVendorScript(context: RuleContext): boolean {
  return runsOnVendorPlatform(context) || context.plan.platform === 'confluent';
}

const templatesIn = memoized(
  ({ placeholders, unanalysed }: ast.Script) => new SpanIndex([...placeholders, ...unanalysed]),
);

export function checkForm(hint: ast.Hint, owner: Node, context: RuleContext): void {
  const templates = templatesIn(context.script).overlapping(hint);
  const texts = [...hint.list, ...hint.options];
  // A template that is not part of a key or value may stand for any of them.
  if (templates.some((tag) => !texts.some(({ start, end }) => start <= tag.start && tag.end <= end))) return;
  const known = KNOWN_HINTS.get(hint.name);
  const reports = known ? knownProblems(hint, known, owner, context) : unknownProblems(hint, context);
  reports.forEach(context.report);
}

function unknownProblems(hint: ast.Hint, context: RuleContext): Report[] {
  if (INTERNAL_HINTS.includes(hint.name)) return [];
  const isVendors = VENDOR_HINTS.includes(hint.name);
  const meant = isVendors ? undefined : suggest(hint.name, KNOWN_HINTS.keys());
  if (!meant && isVendorScript(context)) return [];
  const name = { source: hint.source, start: hint.start, end: hint.start + hint.name.length };
  const isPlain = hint.source.text.slice(name.start, name.end).toUpperCase() === hint.name;
  const report: Report = {
    at: hint,
    message: `Apache Flink has no hint ${code(hint.name)}, and refuses the statement`,
    help: meant
      ? `did you mean ${code(meant)}?`
      : hint.name === 'JOIN_STATE_TTL'
        ? 'use STATE_TTL'
        : 'remove it',
    fix:
      meant && isPlain
        ? {
            safety: 'unsafe',
            description: `write ${meant}, which then takes effect`,
            edits: [replace(name, meant)],
          }
        : undefined,
  };
  const isOpen = isVendors && !context.environment.target.named;
  return [
    errorUnlessUncertain(
      report,
      isOpen
        ? "a vendor's platform has it; name a release with --flink-version to make this an error"
        : undefined,
    ),
  ];
}

function knownProblems(hint: ast.Hint, known: KnownHint, owner: Node, context: RuleContext): Report[] {
  const { target } = context.environment;
  if (!target.since(known.since) && !isVendorScript(context)) {
    const instead = hint.name === 'STATE_TTL' ? "SET 'table.exec.state.ttl' instead" : 'remove it';
    return [
      {
        at: hint,
        message: `Flink ${target.release} refuses the ${hint.name} hint, which is new in ${known.since}`,
        help: instead,
      },
    ];
  }
  const given = known.takes === 'pairs' ? hint.options : hint.list;
  if (given.length === 0) {
    if (hint.list.some(({ templated }) => templated) || (known.takes === 'names' && isVendorScript(context)))
      return [];
    const takes = known.takes === 'pairs' ? "'key' = 'value' pairs" : 'the names of tables';
    return [
      {
        at: hint,
        message: `Flink refuses this hint: ${hint.name} takes ${takes}`,
        help: `write it like ${code(known.example)}`,
      },
    ];
  }
  const values =
    hint.name === 'LOOKUP'
      ? lookupProblems(hint, context)
      : hint.name === 'STATE_TTL'
        ? badDurations(hint, context)
        : [];
  return [...values, ...misplaced(hint, owner)];
}

function badDurations({ options }: ast.Hint, { environment: { target } }: RuleContext): Report[] {
  return options
    .filter(({ value }) => !value.templated && parseDuration(value.value, target) === undefined)
    .map(({ value }) => ({
      at: value,
      message: `Flink refuses this hint: '${value.value}' is no duration`,
      ...invalidValueHelp('duration', value, target),
    }));
}

function misplaced(hint: ast.Hint, owner: Node): Report[] {
  const belongsToSelect = hint.name !== 'OPTIONS';
  if (belongsToSelect === (owner.kind === 'select')) return [];
  return [
    {
      at: hint,
      severity: 'warning',
      message: `Flink ignores ${hint.name} after ${belongsToSelect ? "a table's name" : 'SELECT'}`,
      help: `put the hint right after ${belongsToSelect ? 'SELECT' : 'the name of the table, before its alias'}`,
    },
  ];
}
