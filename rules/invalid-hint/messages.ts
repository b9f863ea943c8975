import { code, listOf } from '../shared/messages.js';

const quoted = (text: string): string => `'${text}'`;
const setTtl = (ttlKey: string): string => code(`SET '${ttlKey}' = '1 d';`);
const NOT_PROPAGATED = 'a hint does not apply inside the views and subqueries in FROM';

export const messages = {
  summary: 'A hint that Flink rejects or silently ignores.',

  // The name and form of a hint
  unknownHint: (name: string) => ({
    message: `unknown hint ${code(name)}`,
    label: 'Apache Flink rejects the statement',
  }),
  didYouMeanHint: (name: string) => `did you mean ${code(name)}?`,
  useStateTtl: "use Flink's own hint: `STATE_TTL('t' = '1d')`",
  removeHint: 'remove the hint',
  vendorHintNote: "a vendor's platform has this hint; set --flink-version to make this an error",
  tooNew: (name: string, release: string, since: string) => ({
    message: `Flink ${release} does not support the ${name} hint`,
    label: `added in Flink ${since}`,
  }),
  setTtlInstead: `remove the hint, and set a TTL for the whole job: ${setTtl('table.exec.state.ttl')}`,
  needsPairs: (name: string, example: string) => ({
    message: `the ${name} hint needs 'key' = 'value' pairs`,
    help: `write it in this form: ${code(example)}`,
  }),
  needsTableNames: (name: string, example: string) => ({
    message: `the ${name} hint needs a list of table names`,
    help: `write it in this form: ${code(example)}`,
  }),
  invalidDuration: (value: string) => ({ message: `'${value}' is not a valid duration` }),

  // The position of a hint
  queryHintOnTable: (name: string) => ({
    message: `Flink ignores the ${name} hint after a table name`,
    help: 'move the hint directly after SELECT',
  }),
  optionsOnSelect: {
    message: 'Flink ignores the OPTIONS hint after SELECT',
    help: 'move the hint directly after the table name, before the alias',
  },
  optionsOnView: (view: string) => ({
    message: `the OPTIONS hint cannot be used on the view ${code(view)}`,
    help: 'move the hint to the table inside the view',
  }),
  ttlWithoutOperator: (ttlKey: string) => ({
    message: 'Flink ignores this STATE_TTL hint',
    label: 'this SELECT has no regular join and no aggregation',
    notes: [NOT_PROPAGATED],
    help: `move it to the SELECT that joins or groups; for deduplication, Top-N, OVER, IN and EXISTS, use ${setTtl(ttlKey)}`,
  }),
  hintWithoutJoin: (name: string) => ({
    message: `Flink ignores this ${name} hint`,
    label: name === 'LOOKUP' ? 'this SELECT has no join' : 'this SELECT has no regular join',
    notes: [NOT_PROPAGATED],
    help: 'move it to the SELECT that has the join',
  }),

  // The tables that a hint names
  unknownTable: (name: string, key: string) => ({
    message: `unknown table or alias '${key}' in the ${name} hint`,
    label: 'Flink rejects a name that matches no input of this SELECT',
  }),
  unreachableTable: (name: string, key: string) => ({
    message: `the ${name} hint cannot be applied to '${key}'`,
    label: 'not a direct input of an operator that supports this hint',
  }),
  useAlias: (alias: string) => `write '${alias}': a table that has an alias must be named by its alias`,
  didYouMean: (key: string) => `did you mean '${key}'?`,
  useInputName: (names: readonly string[]) => `write ${names.map(quoted).join(' or ')}; ${NOT_PROPAGATED}`,
  wrapInSubquery:
    'move the input of the join or aggregation into a subquery with an alias, and use that alias',
  subqueryJoin: (ttlKey: string) =>
    `hints do not apply to the join that Flink plans for a subquery; to limit its state, use ${setTtl(ttlKey)}`,
  matchesOtherSelectNote:
    'Flink may ignore the name instead, because another SELECT with this hint has an input with that name',
  ttlOnTimeBoundedOperator: (key: string, operator: string) => ({
    message: `Flink ignores the TTL for '${key}'`,
    label: `the ${operator} already clears its state as time advances`,
    help: 'remove this TTL',
  }),
  notLookupJoin: (key: string) => ({
    message: `Flink ignores the LOOKUP hint for '${key}'`,
    label: 'this table is not the right side of a lookup join',
    help: 'for a lookup join, join the table with FOR SYSTEM_TIME AS OF a processing-time attribute',
  }),
  operatorLabel: (operator: string) => `the ${operator}`,

  // The options of LOOKUP
  missingLookupTable: {
    message: "the LOOKUP hint is missing the option 'table'",
    help: "add the name or alias of the lookup table: `'table' = 't'`",
  },
  incompleteRetry: (missing: readonly string[]) => ({
    message: 'the retry options of this LOOKUP hint are incomplete',
    label: 'Flink requires all four retry options, or none',
    help: `add ${listOf(missing.map(quoted))}`,
  }),
  unknownLookupOption: (key: string) => ({ message: `Flink ignores the unknown LOOKUP option '${key}'` }),
  lookupOptions: (keys: readonly string[]) => `the options of LOOKUP are ${listOf(keys.map(quoted))}`,
  invalidLookupValue: (key: string, value: string) => ({
    message: `'${value}' is not a valid value for the LOOKUP option '${key}'`,
  }),
  notPositive: (key: string) => ({
    message: `the LOOKUP option '${key}' must be greater than 0`,
    help: 'write a positive number',
  }),

  // Fixes
  renameHintFix: (name: string) => `rename it to ${name}; the hint then takes effect`,
  renameOptionFix: (key: string) => `rename it to '${key}'; the option then takes effect`,
  replaceKeyFix: (key: string) => `replace it with '${key}'`,
  guessKeyFix: (key: string) => `replace it with '${key}'; check that this is what you meant`,
};
