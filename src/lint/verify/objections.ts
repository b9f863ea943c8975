// Why a fix is unsafe or withheld, in the words that the user reads.
import type { Release } from '../../catalog/version.js';
import type { Difference } from '../../plan/compare/compare.js';
import type { OperatorState } from '../../plan/operator.js';
import type { RuleReport } from '../run-rule.js';

export interface Objection {
  /**
   * `withhold`: the fix is not offered. `harm`: it is unsafe, and its description says so.
   * `unknown`: it is unsafe, and says so unless it was unsafe anyway.
   */
  readonly effect: 'withhold' | 'harm' | 'unknown';
  readonly text: string;
}

const withhold = (text: string): Objection => ({ effect: 'withhold', text });
const harm = (text: string): Objection => ({ effect: 'harm', text });
const unknown = (text: string): Objection => ({ effect: 'unknown', text });
const code = (name: string): string => `\`${name}\``;

const ON_CONFLICT_ADVICE = 'Add ON CONFLICT DO DEDUPLICATE, or name an earlier release with --flink-version';

export function objectionTo(difference: Difference): Objection {
  const sink = 'sink' in difference ? code(difference.sink.name) : '';
  switch (difference.kind) {
    case 'updates-refused':
      return withhold('it would send updates to a sink or operator that is append-only, which Flink refuses');
    case 'needs-on-conflict':
      return withhold(
        `it would lose the upsert key of ${sink}, and Flink 2.3 then refuses the statement. ${ON_CONFLICT_ADVICE}`,
      );
    case 'may-need-on-conflict':
      return withhold(
        `it would lose an upsert key, and Flink 2.3 refuses that if it is the primary key of ${sink}. ` +
          'Give flint the DDL of the sink with --schema',
      );
    case 'may-refuse-updates':
      return withhold(
        `it would send updates to ${sink}, and flint does not know whether that sink takes them`,
      );
    case 'determinism-required':
      return withhold(
        `with TRY_RESOLVE, Flink would refuse it because ${code(difference.value)} is not deterministic`,
      );
    case 'materializer':
      return harm(`Flink then adds a materializer before ${sink}, which keeps the rows in state`);
    case 'upsert-key':
      return harm(`the upsert key of ${sink} is lost, so the changes of one key may arrive out of order`);
    case 'changelog-mode':
      return harm(`${sink} then receives another changelog mode`);
    case 'last-write':
      return harm(`rows may reach ${sink} in another order, and the last row of each primary key wins`);
    case 'row-order':
      return harm(`rows may arrive in another order, which can change the result of ${difference.reader}`);
    case 'non-deterministic-update':
      return harm(`${code(difference.value)} is not deterministic, so a deleted row may stay in the result`);
    case 'ttl':
      return harm(`this changes when the state for ${difference.state.inputDescription} expires`);
    case 'ttl-hint':
      return harm(
        `Flink may then apply the STATE_TTL hint for ${difference.state.inputDescription} to other state`,
      );
    case 'may-fail':
      return harm(
        `${code(difference.value)} is then computed for more rows, and the job fails if one of them is invalid`,
      );
    case 'column-names':
      return unknown('the columns of the result get other names');
    case 'unknown-sink':
      return unknown(
        `the row order may change, and flint does not know whether ${sink} depends on it` +
          (difference.sink.table ? '' : ' (give its DDL with --schema)'),
      );
    case 'unknown-reader':
      return unknown('the row order may change, and flint cannot see the job that reads this query');
  }
}

/** The start of the note that a finding gets in place of its fix. */
export const NO_FIX = 'no automatic fix';

/** These mean that the rule wrote a faulty fix. */
export const OVERLAPPING_EDITS = withhold('its edits overlap');
export const BROKEN_SYNTAX = withhold('it breaks the syntax');

export const objections = {
  notComparable: withhold('flint could not plan the fixed statement'),
  postponed: withhold('this statement has too many fixes to check at once. Apply the others first'),
  settingReachesOtherJob: withhold('the SET would also apply to a later job'),
  ttlChangesOperators: withhold('the TTL would change the operators of the job'),
  ttlReachesOther: ({ inputDescription: of }: OperatorState) =>
    withhold(`the TTL would also change for ${of}`),
  ttlMisses: ({ inputDescription: of }: OperatorState) => withhold(`Flink would not apply the TTL to ${of}`),
  refused: ({ message }: RuleReport) => withhold(`Flink would refuse the result (${message})`),
  newWarning: ({ rule }: RuleReport) => harm(`flint then reports ${rule}`),
  guessedDdl: (name: string) =>
    unknown(`it relies on the DDL of ${code(name)} in another file (name that file with --schema)`),
  usedElsewhere: unknown('jobs in other files may rely on this statement'),
  ttlInSharedView: unknown(
    'the hint also applies to every other job that reads this view, and wins over its TTL',
  ),
  viewHasOtherReader: (path: string) =>
    withhold(`a hint in this view would also apply to ${path}, which needs another TTL`),
  overriddenElsewhere: (key: string, path: string) => withhold(`${path} also sets ${code(key)}`),
  mayBeOverridden: unknown('an OPTIONS hint or a LIKE in another file may still use the old name'),
  needsRelease: (release: Release) =>
    unknown(`this needs Flink ${release} or later (name your release with --flink-version)`),
};
