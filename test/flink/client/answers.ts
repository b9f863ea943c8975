export const flinkVersions = ['1.20', '2.1', '2.2', '2.3'] as const;
export type FlinkRelease = (typeof flinkVersions)[number];

export interface FlinkInput {
  /** An index into the statement's nodes. Exchanges are folded into this edge. */
  readonly node: number;
  /** Batch plans also have others, such as `broadcast`. */
  readonly distribution: 'hash' | 'single' | 'forward' | (string & {});
  readonly keys?: readonly string[];
}

export interface FlinkNode {
  /** Flink's class without `StreamPhysical`: `Join`, `DeltaJoin`, `Rank`, `ChangelogNormalize`, `Sink`. */
  readonly name: string;
  /** The operator that it becomes, where that has another name: a `Rank` may run as `Deduplicate`. */
  readonly runsAs?: string;
  /** The node's line in EXPLAIN. */
  readonly description: string;
  readonly inputs: readonly FlinkInput[];
  readonly joinType?: 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';
  /** Such as `I,UB,UA,D`. Absent in batch mode. */
  readonly changelog?: string;
  /** Milliseconds for each state, as COMPILE PLAN lists them (a join has one per input). Zero is no TTL. */
  readonly ttl?: readonly number[];
  readonly upsertMaterialize?: true;
  readonly upsertKeys?: readonly (readonly string[])[];
  readonly timeAttributes?: readonly string[];
}

export type Value = null | boolean | number | string;

/** Either form of statement set is one statement. */
export interface FlinkStatement {
  readonly line: number;
  /** Offsets in the script: the first token, and the closing semicolon. */
  readonly start: number;
  readonly end: number;
  /** `cannot-ask`: a table, connector or function is not available, so Flink's verdict is unknown. */
  readonly status: 'ok' | 'syntax-error' | 'refused' | 'cannot-ask';
  /** The root cause. */
  readonly error?: string;
  /** The first line of the outermost exception, if it is not the root cause. */
  readonly context?: string;
  /** The position of a syntax error in the script. */
  readonly position?: { readonly line: number; readonly column: number };
  readonly batch?: true;
  /** For a query that plans: inputs come before their consumers, and a reused sub-plan is listed once. */
  readonly nodes?: readonly FlinkNode[];
  /** For a bare query that plans: its output columns. */
  readonly types?: readonly { readonly name: string; readonly declared: string }[];
  readonly explain?: string;
  /** For an executed query: its final rows, sorted. */
  readonly rows?: readonly (readonly Value[])[];
  readonly columns?: readonly string[];
}

/** Rows by table name. A row lists the physical columns in order, or names them. */
export type TableData = Readonly<Record<string, readonly (readonly unknown[] | Record<string, unknown>)[]>>;

/** Reads `all`, or releases separated by commas. */
export function parseReleases(text: string): FlinkRelease[] {
  if (text === 'all') return [...flinkVersions];
  return text.split(',').map((name) => {
    const release = flinkVersions.find((known) => known === name);
    if (!release) throw new Error(`Unknown Flink release '${name}': use ${flinkVersions.join(', ')} or all.`);
    return release;
  });
}
