// Plain data that formats are written from. It holds no source or tree, so it is small and crosses threads.
import type { Severity } from '../lint/finding.js';
import type { FixCounts } from '../lint/fix/fix-counts.js';
import type { Estimate } from '../plan/estimate/estimate.js';

/** Lines and columns count from 1, columns in code points. The end is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A line of source, or the part of a very long one that matters. */
export interface ExcerptLine {
  readonly line: number;
  /** The column of the first character of `text`. */
  readonly column: number;
  readonly text: string;
  /** Whether the line goes on after `text`. */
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
  readonly mayBreakSavepoint: boolean;
  /** Whether `--fix` is not enough, and it takes `--unsafe-fixes` too. */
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

/** The outcome of checking one file, or many. */
export interface CheckReport {
  /** The files that were checked. */
  readonly files: readonly string[];
  readonly findings: readonly FindingRecord[];
  readonly problems: readonly Problem[];
  readonly statements: number;
  /** Statements that no rule saw, because of a syntax error. */
  readonly unparsed: number;
  /** A vendor's own statements. */
  readonly skipped: number;
  /** Template parts that hide SQL. */
  readonly unanalysed: number;
  readonly suppressed: number;
  readonly unknownTables: readonly string[];
  /** Absent where no fixes were asked for. */
  readonly fixed?: FixCounts | undefined;
  /** Absent where no baseline was used. `stale` counts entries for the checked files that matched nothing. */
  readonly baseline?: { readonly matched: number; readonly stale: number } | undefined;
}
