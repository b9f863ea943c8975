// The plain data that every output format is written from. It holds no source file or syntax tree, so it is small and
// can be sent between threads.
import type { CoverageGap } from '../lint/coverage.js';
import type { Severity } from '../lint/finding.js';
import type { FixCounts } from '../lint/fix/fix-counts.js';
import type { Estimate } from '../plan/estimate/estimate.js';
import type { OtherEngine } from '../syntax/engines/engine.js';

/** Lines and columns count from 1, columns in code points. The end is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A line of source. Of a very long line, only the part around the finding. */
export interface ExcerptLine {
  readonly line: number;
  /** The column of the first character of `text`. */
  readonly column: number;
  readonly text: string;
  /** Whether the line continues after `text`. */
  readonly cut: boolean;
}

export interface LabelRecord extends Location {
  readonly label: string | undefined;
  readonly excerpt: readonly ExcerptLine[];
}

export interface EditRecord extends Location {
  readonly text: string;
}

export interface FixRecord {
  readonly safety: 'safe' | 'unsafe';
  readonly description: string;
  readonly edits: readonly EditRecord[];
  readonly addsTtl: boolean;
  readonly ttl: string | undefined;
  readonly mayBreakSavepoint: boolean;
  /** Whether the fix needs `--unsafe-fixes` in addition to `--fix`. */
  readonly needsUnsafe: boolean;
}

export interface FindingRecord extends LabelRecord {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly LabelRecord[];
  readonly notes: readonly string[];
  readonly help: string;
  readonly fix: FixRecord | undefined;
  /** See `Report.summarizes`. */
  readonly summarizes: readonly string[];
  readonly estimate?: Estimate | undefined;
  /** The flagged code on one short line. */
  readonly code: string;
  readonly fingerprint: string;
  readonly statementFingerprint: string;
}

/** Something that flint could not do. It goes to stderr, and the run exits with 2. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly kind: 'refused' | 'fix-rolled-back';
  readonly message: string;
}

/** A job of which flint cannot tell whether Flink accepts it. */
export interface UnvalidatedJobRecord {
  readonly file: string;
  readonly line: number;
  readonly reason: CoverageGap;
  readonly subject: string | undefined;
  /** True in strict mode. */
  readonly failsRun: boolean;
}

/** A file that was not checked, because it is SQL for another engine. */
export interface SkippedFile {
  readonly file: string;
  readonly engine: OtherEngine;
  readonly reason: string;
}

/** A release that scripts were checked against, and the build file or manifest that names it. */
export interface DetectedRelease {
  readonly version: string;
  readonly file: string;
}

/** A table that stays unknown because the nearest files declare it in different ways. */
export interface ConflictingTable {
  readonly name: string;
  /** One for each version, and at most three. */
  readonly declarations: readonly Pick<Location, 'file' | 'line'>[];
}

/** A call in a program whose SQL flint could not work out. */
export interface UnreadCall {
  readonly file: string;
  readonly line: number;
  /** True in strict mode. */
  readonly failsRun: boolean;
}

/** The outcome of checking one file, or many. */
export interface CheckReport {
  /** The files that were checked. */
  readonly files: readonly string[];
  readonly findings: readonly FindingRecord[];
  readonly problems: readonly Problem[];
  readonly statements: number;
  /** Statements that no rule saw, because of a syntax error. */
  readonly unparsed: number;
  /** Vendor-specific statements, which are not checked. */
  readonly skipped: number;
  /** Template expressions whose SQL is unknown. */
  readonly unanalysed: number;
  readonly suppressed: number;
  readonly unknownTables: readonly string[];
  readonly conflictingTables?: readonly ConflictingTable[] | undefined;
  readonly jobs: number;
  readonly unvalidatedJobs: readonly UnvalidatedJobRecord[];
  readonly skippedFiles?: readonly SkippedFile[] | undefined;
  readonly releases?: readonly DetectedRelease[] | undefined;
  /** The calls in programs that pass SQL to Flink. */
  readonly sqlCalls?: number | undefined;
  readonly unreadCalls?: readonly UnreadCall[] | undefined;
  /** Absent if no fixes were requested. */
  readonly fixed?: FixCounts | undefined;
  /** Absent if no baseline was used. `stale` counts entries for the checked files that matched nothing. */
  readonly baseline?: { readonly matched: number; readonly stale: number } | undefined;
}
