import type { RowKind } from '../catalog/connectors/facts.js';
import { memo } from '../util/memo.js';
import type { Span } from '../source/span.js';
import type * as ast from '../syntax/ast.js';
import type { DeltaJoinAnalysis } from './joins/delta/blocker.js';
import type { IntervalJoinAnalysis } from './joins/interval-join.js';
import type { JoinKey } from './joins/keys.js';
import type { TemporalJoinAnalysis } from './joins/temporal-join.js';
import type { TimeBound } from './joins/time-bounds.js';
import type { WindowJoinAnalysis } from './joins/window-join.js';
import type * as logical from './logical/rel.js';
import type { ChangeKinds } from './properties/changelog/change-kinds.js';
import type { Keys } from './properties/keys.js';
import type { Boundedness } from './properties/boundedness.js';
import type { HintOutcome } from './properties/state/hint-outcome.js';
import type { StateRole } from './properties/state/state-role.js';
import type { TimeStatus } from './properties/time-attributes.js';
import type { WindowColumns } from './properties/window.js';
import type { CallScalar, Column, OrderKey, OverWindow, Scalar } from './scalar/scalar.js';

export type JoinKind =
  | 'regular-join'
  | 'interval-join'
  | 'window-join'
  | 'temporal-join'
  | 'lookup-join'
  | 'delta-join'
  | 'multi-join';
export type OperatorKind = PhysicalNode['kind'];
export type Distribution = 'hash' | 'single' | 'forward';
export type StateRetention = 'none' | 'bounded' | 'ttl' | 'unbounded';

export interface Ttl {
  /** Above zero. Undefined where the value is a placeholder or cannot be read. */
  readonly millis: number | undefined;
  readonly text: string;
  readonly origin: 'hint' | 'option';
  readonly node: Span | undefined;
}

/** What an operator keeps of one input. */
export interface OperatorState {
  /** The input, in words for the user: "`orders`", "the join of `a` and `b`". */
  readonly inputDescription: string;
  readonly input: Operator;
  readonly state: Exclude<StateRetention, 'none'>;
  /** What is kept and what bounds it, in words: "every row, forever". */
  readonly description: string;
  /** The TTL that Flink gives it, whether or not it needs one. */
  readonly ttl: Ttl | undefined;
  /** Whether the job's TTL option decides its TTL. If not, a hint does, or it takes none. */
  readonly takesJobTtl: boolean;
  readonly role: StateRole;
  /** The time bounds of a regular join that its rows have to outlive. */
  readonly timeBounds: readonly TimeBound[];
  /** How a STATE_TTL hint reaches it, for the operators that take one. Its `ttlHint` is the one that takes effect. */
  readonly syntax: logical.InputSyntax | undefined;
  readonly hintOutcome: HintOutcome;
  /** A hint that was written for it, and that Flink drops. */
  readonly droppedHint: ast.Option | undefined;
}

interface NodeBase {
  readonly node: Span;
  /** Operators form a graph: an input may be shared, so walk it with a set. */
  inputs: readonly Operator[];
  /** Only those that are used further on, except at a source. */
  readonly columns: readonly Column[];
  /** A table's name, a join's type, a window: whatever tells it from others of its kind. */
  readonly label: string;
  /** What it is partitioned by, as text. */
  readonly keyNames: readonly string[];
  distribution: Distribution;
  /** True where missing DDL or a template leaves the kind or distribution a guess. A guess is never `single`. */
  assumed: boolean;
  readonly joinType?: logical.JoinType;
}

interface SourceNode extends NodeBase, logical.TableUse {
  readonly kind: 'source';
  readonly scan: logical.LogicalScan;
  /** The columns that the query uses. */
  readonly read: ReadonlySet<Column>;
  /** How the table is read: as a stream, as the versions of a temporal join, or by key in a lookup join. */
  readonly role: 'stream' | 'versions' | 'lookup';
}

interface CalcNode extends NodeBase {
  readonly kind: 'calc';
  readonly items: readonly logical.Computed[];
  readonly conditions: readonly Scalar[];
}

interface JoinNode extends NodeBase, Pick<logical.LogicalJoin, 'origin' | 'block' | 'pinned'> {
  kind: JoinKind;
  /** After filters above it have turned an outer join inner. */
  readonly joinType: logical.JoinType;
  /** One for each input. Only a multi-way join has more than two. */
  sides: readonly logical.InputSyntax[];
  /** The equalities that it is hashed or looked up by. */
  readonly keys: readonly JoinKey[];
  /** The other conditions. */
  readonly residual: readonly Scalar[];
  /** Present where its conditions compare times of both sides. */
  readonly interval: IntervalJoinAnalysis | undefined;
  /** Present where both inputs are windowed. */
  readonly windows: WindowJoinAnalysis | undefined;
  /** Present for FOR SYSTEM_TIME AS OF. */
  readonly temporal: TemporalJoinAnalysis | undefined;
  /** Present for a regular or delta join of Fluss tables. */
  delta: DeltaJoinAnalysis | undefined;
}

interface AggregateNode
  extends NodeBase, Pick<logical.LogicalAggregate, 'origin' | 'block' | 'side' | 'groupingSets'> {
  readonly kind: 'group-aggregate' | 'window-aggregate';
  /** Window columns included. */
  readonly groupKeys: readonly logical.Computed[];
  readonly calls: readonly logical.Computed<CallScalar>[];
  readonly spec: logical.WindowSpec | undefined;
  /** GROUP BY TUMBLE(…), as opposed to a window table function. */
  readonly groupWindow: boolean;
  /** For a group aggregate of windowed rows, the window columns that GROUP BY leaves out. */
  readonly lacks: readonly ('window_start' | 'window_end')[];
}

interface OverNode extends NodeBase {
  readonly kind: 'over-aggregate';
  readonly over: OverWindow;
  readonly calls: readonly logical.Computed<CallScalar>[];
  /** Undefined is unknown. */
  readonly orderedByTime: boolean | undefined;
}

interface RankNode extends NodeBase {
  readonly kind: 'deduplicate' | 'top-n' | 'window-deduplicate' | 'window-top-n';
  /** Window columns included. */
  readonly partitionBy: readonly Scalar[];
  readonly orderBy: readonly OrderKey[];
  /** How many rows of a partition it keeps; undefined where that is no constant. */
  readonly limit: number | undefined;
  /** ROW_NUMBER, RANK or DENSE_RANK; LIMIT for ORDER BY with LIMIT. */
  readonly function: string;
  /** The column of the rank, where it is passed on and varies. */
  readonly rankColumn: Column | undefined;
}

interface SortNode extends NodeBase {
  readonly kind: 'sort' | 'limit';
  readonly orderedByTime: boolean | undefined;
}

interface WindowingNode extends NodeBase, Pick<logical.LogicalWindowTvf, 'spec' | 'start' | 'end' | 'time'> {
  readonly kind: 'window-table-function';
}

interface MatchNode
  extends NodeBase, Pick<logical.LogicalMatch, 'syntax' | 'partitionBy' | 'orderBy' | 'measures'> {
  readonly kind: 'match-recognize';
}

interface UnionNode extends NodeBase {
  readonly kind: 'union';
}

interface ValuesNode extends NodeBase {
  readonly kind: 'values';
}

interface FunctionNode extends NodeBase {
  readonly kind: 'correlate' | 'table-function';
}

interface MaterializingNode extends NodeBase {
  readonly kind: 'changelog-normalize' | 'sink-materializer';
}

interface SinkNode extends NodeBase, logical.TableUse {
  readonly kind: 'sink';
  readonly syntax: ast.Insert | ast.CreateTable;
  /** The columns of its input that fill the primary key; empty for no key, undefined where that cannot be told. */
  readonly keyColumns: readonly Column[] | undefined;
  /** How the primary key stands to the query's upsert keys, immutable columns aside; undefined for no key, or where that cannot be told. */
  readonly keyMatch: 'equal' | 'wider' | 'differs' | undefined;
  /** What it asks for, given what the query makes. Undefined is unknown. */
  readonly mode: 'append' | 'upsert' | 'retract' | undefined;
  /** What Flink 2.3 has against its ON CONFLICT clause, or against the lack of one. */
  readonly conflict: 'clause-missing' | 'not-upsert' | 'needs-watermarks' | undefined;
}

/** An operator before its properties are derived. */
export type PhysicalNode =
  | SourceNode
  | ValuesNode
  | CalcNode
  | UnionNode
  | FunctionNode
  | WindowingNode
  | JoinNode
  | AggregateNode
  | OverNode
  | RankNode
  | SortNode
  | MatchNode
  | MaterializingNode
  | SinkNode;

export interface DerivedProperties {
  /** Columns that are time attributes, once were, or may be. */
  readonly times: ReadonlyMap<Column, TimeStatus>;
  readonly window: WindowColumns | undefined;
  readonly uniqueKeys: Keys;
  readonly upsertKeys: Keys;
  readonly changes: ChangeKinds;
  readonly boundedness: Boundedness;
  /** Undefined where it is unknown. */
  changelog: readonly RowKind[] | undefined;
  /** The worst of its stores. */
  state: StateRetention;
  inputStates: readonly OperatorState[];
}

export type Operator = PhysicalNode & DerivedProperties;
export type Source = SourceNode & DerivedProperties;
export type Calc = CalcNode & DerivedProperties;
export type Join = JoinNode & DerivedProperties;
export type Aggregate = AggregateNode & DerivedProperties;
export type Rank = RankNode & DerivedProperties;
export type Sink = SinkNode & DerivedProperties;

export function isJoin<T extends PhysicalNode>(operator: T): operator is T & JoinNode {
  return operator.kind.endsWith('-join');
}

export function inputOf({ inputs, kind }: PhysicalNode, position = 0): Operator {
  const input = inputs[position];
  if (!input) throw new Error(`a ${kind} has no input ${String(position)}`);
  return input;
}

/** Each operator once, inputs first. */
export function operatorsUnder(root: Operator): Operator[] {
  const seen = new Set<Operator>();
  const visit = (operator: Operator): void => {
    if (seen.has(operator)) return;
    operator.inputs.forEach(visit);
    seen.add(operator);
  };
  visit(root);
  return [...seen];
}

const sourceLists = new WeakMap<Operator, readonly Source[]>();

/** Each once, from left to right. */
export function sourcesUnder(root: Operator): readonly Source[] {
  let below = root;
  while (below.inputs.length === 1) below = inputOf(below);
  if (below.kind === 'source') return [below];
  return memo(sourceLists, below, () => [...new Set(below.inputs.flatMap(sourcesUnder))]);
}
