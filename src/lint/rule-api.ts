// The one module that rules import from flint itself. ESLint allows no other. docs/development/writing-a-rule.md is the guide.
// A rule reads facts and reports them. If it needs a new fact, derive that in src/plan and export it here.

// Defining a rule, and reporting
export type { Edit, Fix, Label } from './finding.js';
export { defineRule, type Report, type Rule, type RuleContext } from './rule.js';
export { insertFrom, statementFrom } from './scripts.js';
export {
  effectiveSettings,
  replaceText,
  setOptionsOf,
  settingsBySet,
  type EffectiveSettings,
} from './set-options.js';
export { DIRECTIVES, isSuppression, readSuppressions, type Suppression } from './suppression/comments.js';
export type { RuleNameUsage, SuppressionUsage } from './suppression/usage.js';

// Building fixes
export { applyEdits } from './fix/apply-edits.js';
export { indentationAt, keywordCase, startsItsLine, textBefore } from './fix/code-style.js';
export {
  insertAfter,
  insertBefore,
  insertStatementAfter,
  insertStatementBefore,
  remove,
  removeKeepingComments,
  removeWithSpace,
  replace,
  replaceKeepingComments,
  setOption,
  withLineComment,
} from './fix/edits.js';

// Places in the text
export type { Seam, SqlArgument } from '../source/origin.js';
export { SourceFile } from '../source/source-file.js';
export { SpanIndex } from '../source/span-index.js';
export { firstEndingAfter } from '../source/span-search.js';
export {
  between,
  contains,
  lastLineOf,
  lineOf,
  spanKey,
  textOf,
  writtenSpan,
  type Span,
} from '../source/span.js';

// The syntax tree and its tokens
export type * as ast from '../syntax/ast.js';
export { isReserved, quoteName, quoteString } from '../syntax/names.js';
export { tokenize, type TokenSpan } from '../syntax/tokens.js';
export { walk, type Node } from '../syntax/walk.js';

// Tables, options, platforms and releases
export { flussIndexes } from '../catalog/connectors/fluss.js';
export { LEGACY_KEY } from '../catalog/connectors/known/legacy.js';
export { isLegacy } from '../catalog/connectors/resolve.js';
export {
  CACHE_TYPE,
  cacheProblem,
  limitsPartialCache,
  type CacheProblem,
} from '../catalog/connectors/lookup-cache.js';
export {
  LOOKUP_CACHE_RENAMES,
  PLAIN_RENAMES,
  type ConnectorRename,
} from '../catalog/connectors/option-renames.js';
export type { Environment } from '../catalog/environment.js';
export { formatDuration, isMistakenTtl, parseDuration } from '../catalog/options/duration.js';
export { JobOption } from '../catalog/options/job-options.js';
export { enumValuesOf, isValidOptionValue, type OptionType } from '../catalog/options/option-types.js';
export { literalOption, toOptions } from '../catalog/options/options.js';
export { booleanSetting, enumSetting, isBatch, mayBeBatch } from '../catalog/options/settings.js';
export { counterpartOf } from '../catalog/platform/confluent.js';
export { platformEvidenceIn } from '../catalog/platform/evidence.js';
export {
  isOtherPlatformOption,
  PLATFORM_NAMES,
  platformChoiceOf,
  ttlKey,
  type PlatformChoice,
} from '../catalog/platform/platform.js';
export { intendedJobOption, VENDOR_KEYS } from '../catalog/options/similar-key.js';
export { stateGrowsOnlyWithTime } from '../plan/properties/state/contents.js';
export { isDbtModel } from '../catalog/dbt/is-model.js';
export type { OptionMap, OptionValue, Table } from '../catalog/relation.js';
export type { Release, Target } from '../catalog/version.js';

// The plan and its operators
export {
  belowCalcs,
  inputOf,
  isJoin,
  operatorsUnder,
  sinkQueryOf,
  sourcesUnder,
  type Aggregate,
  type Join,
  type Operator,
  type OperatorKind,
  type OperatorState,
  type Sink,
  type Source,
  type Ttl,
} from '../plan/operator.js';
export type { Refusal } from '../plan/validate/refusal.js';
export { sinkTypeAt } from '../plan/validate/sink-type.js';
export type { MissingTime } from '../plan/validate/time-origin.js';
export { olderReleaseAccepting, olderReleaseWithout } from '../plan/older-releases.js';
export { plannedStatements, type Planned, type ScriptPlan, type StatementPlan } from '../plan/plan.js';

// Properties that are derived for each operator
export { isUnbounded } from '../plan/properties/boundedness.js';
export { isUpdating } from '../plan/properties/changelog/change-kinds.js';
export { perRowExpressions } from '../plan/properties/changelog/determinism.js';
export { whereUpsertKeyIsLost } from '../plan/properties/changelog/lost-upsert-key.js';
export type { RefusedUpdates } from '../plan/properties/changelog/refused-updates.js';
export type { Key } from '../plan/properties/keys.js';
export { columnOriginOf, inputValuesOf } from '../plan/properties/lineage.js';
export { isNeverNull } from '../plan/properties/nullability.js';
export {
  emitsFullStream,
  hasParallelismOne,
  receivesFullStreamInOneSubtask,
} from '../plan/properties/single-subtask.js';
export type { HintOutcome } from '../plan/properties/state/hint-outcome.js';
export { ttlHintTarget, type TtlHintTarget } from '../plan/properties/state/hint-target.js';
export { isDimension, type StateRole } from '../plan/properties/state/state-role.js';
export {
  statesUnderSameHint,
  statesWithTtlFrom,
  usesOf,
  type PlannedState,
} from '../plan/properties/state/ttl-scope.js';
export { isTimeAttribute, type TimeLoss } from '../plan/properties/time-attributes.js';
export { windowRoleOf, type WindowColumns } from '../plan/properties/window.js';

// What the planner found out about joins
export type { DeltaBlocker } from '../plan/joins/delta/blocker.js';
export { DELTA_STRATEGY } from '../plan/joins/delta/delta-join.js';
export type { IntervalCause } from '../plan/joins/interval-join.js';
export {
  branchesOf,
  isBottleneck,
  keylessCause,
  notInOf,
  type Branch,
  type KeylessCause,
  type SubqueryOrigin,
} from '../plan/joins/keyless.js';
export type { JoinKey } from '../plan/joins/keys.js';
export { canBeLookedUp, tablesScannedOnce } from '../plan/joins/lookup-candidate.js';
export { intervalJoinObstacles, selfComparisonsOf } from '../plan/joins/missed-interval.js';
export type { TemporalJoinAnalysis, TemporalProblem } from '../plan/joins/temporal-join.js';
export type { WindowJoinAnalysis } from '../plan/joins/window-join.js';

// Why a job that starts may have no output, or wrong output
export { infiniteTermIn, repeatedRowsIn } from '../plan/hazards/aggregates.js';
export {
  CHECKPOINT_INTERVAL,
  checkpointWaiterIn,
  expiringTransactionOf,
  isStreamingJob,
} from '../plan/hazards/checkpoints.js';
export { unmatchedRetractionsIn, type UnmatchedRetraction } from '../plan/hazards/required-determinism.js';
export {
  appendsDuplicateKeys,
  joinOnOwnSink,
  mayDeleteSharedRows,
  sharedRowsAmong,
  sourceWithOtherKey,
} from '../plan/hazards/sink-writes.js';
export { uncorrelatedLimitOf } from '../plan/hazards/subquery-limit.js';
export {
  awaitedTimeOf,
  endingSourcesOf,
  sourceWithoutIdleTimeout,
  sourceWithoutWatermark,
} from '../plan/hazards/time-progress.js';

// Hints and table options
export {
  directConsumersOf,
  hintedBlocksOf,
  keyMatchesOtherBlock,
  type HintedBlock,
} from '../plan/hints/hinted-blocks.js';
export { optionsHintsOnViews, placedHintsOf } from '../plan/hints/placed-hints.js';
export { hintReachOf, type HintReach } from '../plan/hints/reach.js';
export { misspelledConnector } from '../catalog/connectors/validation/connector-name.js';
export { connectorUsesOf, writtenOption, type ConnectorUse } from '../plan/connector-uses.js';
export type {
  ColumnProblem,
  InvalidOption,
  KeyProblem,
  MissingOption,
  OptionProblem,
  ValueShape,
} from '../catalog/connectors/validation/problem.js';
export { tableOptionListsOf, type TableOptionList } from '../plan/table-options.js';

// Queries and expressions with their names resolved
export type { UnresolvedName } from '../plan/bind/binder.js';
export { hasField } from '../plan/bind/fields.js';
export { hintKeyMatches } from '../plan/bind/hints.js';
export { inputsRead, resolveName } from '../plan/bind/resolve-name.js';
export { columnSet } from '../plan/logical/build.js';
export { constantsOf } from '../plan/logical/constants.js';
export { describeInputs } from '../plan/logical/describe.js';
export type { BlockInput, QueryBlock, Subquery } from '../plan/logical/rel.js';
export { isAggregateFunction, isKnownFunction, nonDeterministicCall } from '../plan/scalar/functions.js';
export { builtInFunction, builtInFunctionNames } from '../plan/scalar/function-table.js';
export { accepts, groupedKinds, KIND_GROUPS, type Signature } from '../plan/scalar/signatures.js';
export { mayHaveFunction } from '../catalog/session/functions.js';
export {
  call,
  columnsOf,
  columnsOfAll,
  digestOf,
  findCall,
  isCall,
  literal,
  operandsOf,
  readsOnly,
  scalarName,
  type CallScalar,
  columnOf,
  type Column,
  type Scalar,
} from '../plan/scalar/scalar.js';
export type { TypedSpan, TypeRefusal } from '../plan/validate/types/refusal.js';
export { writtenAs } from '../plan/validate/written-as.js';
export {
  withNullability,
  describeType,
  familyOf,
  isKnownType,
  isString,
  sameType,
  UNKNOWN_TYPE,
  type SqlType,
} from '../plan/scalar/types.js';

// General helpers
export { groupBy, memo, memoized } from '../util/memo.js';
export { suggest } from '../util/suggest.js';
