// The public API. Every export must stay compatible in later releases, so keep it small and expose no internal types.
import { fixSource } from './lint/fix/fix-source.js';
import { lintSource } from './lint/lint.js';
import { readLibraryInput } from './project/library-input.js';
import { mergeReports, reportOfFix, reportOfLint, reportOfSkipped } from './report/check-report.js';
import { formatJson } from './report/formats/json.js';
import type { CheckReport } from './report/record.js';

export type Severity = 'error' | 'warning' | 'info';

export interface Options {
  /** The file name shown in findings. No file is read. */
  filename?: string | undefined;
  /** The Flink version to check against, such as `'1.20'`. */
  flinkVersion?: string | undefined;
  /** With `auto`, the default, SQL for another engine is not checked or fixed, and is listed in `skippedFiles`. */
  engine?: 'auto' | 'flink' | 'other' | undefined;
  /** Apache Flink or Confluent Cloud. By default, flint detects it from the script. */
  platform?: 'apache' | 'confluent' | undefined;
  /** How the script is submitted to Flink. By default, flint detects it from the script if possible. */
  runner?: 'sql-client' | 'single-statement' | 'other' | undefined;
  /** A marker that ends a statement as `;` does, such as `----`. */
  separator?: string | undefined;
  /** SQL that runs before the script, in order. */
  schema?: readonly { filename: string; text: string }[] | undefined;
  rules?: Readonly<Record<string, Severity | 'off'>> | undefined;
  /** The state TTL that fixes insert. When this is set, `fix` inserts TTLs even without `unsafeFixes`. */
  stateTtl?: string | undefined;
  /** Flink options that are set outside the script. */
  options?: Readonly<Record<string, string>> | undefined;
  /** All options of the cluster, as in its config.yaml. An option that is missing here has Flink's default. */
  flinkConfig?: Readonly<Record<string, string>> | undefined;
  /** Values for `${…}` placeholders. */
  vars?: Readonly<Record<string, string>> | undefined;
  /** Tables that are small or static. */
  boundedTables?: readonly string[] | undefined;
  /** Columns with few distinct values, as `column` or `table.column`. */
  lowCardinalityColumns?: readonly string[] | undefined;
  /** The names of user-defined functions that are registered outside SQL. */
  functions?: readonly string[] | undefined;
  /** The data volume of each table, by name. It is used to estimate the size of state. */
  tables?:
    | Readonly<
        Record<string, { rowsPerSecond: number; rowBytes?: number | undefined; keys?: number | undefined }>
      >
    | undefined;
}

export interface FixOptions extends Options {
  /** Also applies fixes that may change results. */
  unsafeFixes?: boolean | undefined;
}

/** Lines and columns count from 1. Columns count code points, and the end is exclusive. */
interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Finding extends Location {
  rule: string;
  severity: Severity;
  message: string;
  /** The words under the flagged code in text output. */
  label: string | null;
  help: string;
  fix: {
    safety: 'safe' | 'unsafe';
    description: string;
    /** Ranges to replace with `text`. All positions refer to the original text. */
    edits: (Location & { text: string })[];
    mayBreakSavepoint: boolean;
  } | null;
  notes: string[];
  /** The places that cause the finding. */
  related: (Location & { message: string })[];
  /** The size of the operator's state, if the rates of its tables are known. */
  estimate: {
    /** The size of the state that stops growing. */
    steadyBytes: number;
    /** The growth of the state that never stops growing. */
    bytesPerDay: number;
    bound: 'about' | 'at least' | 'up to';
    summary: string;
    assumptions: string[];
  } | null;
}

/** What `flint check --format json` prints. Later releases may add fields, and values of `kind` and `reason`. */
export interface Report {
  version: 1;
  findings: Finding[];
  /** Statements that exceed flint's limits (`refused`), and fixes that were undone (`fix-rolled-back`). */
  problems: { file: string; line: number; column: number; kind: string; message: string }[];
  /** Jobs that Flink may refuse even if they have no finding. `subject` is the table, function or rule concerned. */
  unvalidatedJobs: { file: string; line: number; reason: string; subject: string | null }[];
  /** Files that were not checked, because they are SQL for another engine, such as `mysql`. */
  skippedFiles: { file: string; engine: string; reason: string }[];
  /** Tables that stay unknown because other files declare them in different ways. Only the command reads other files. */
  conflictingTables: { name: string; declarations: { file: string; line: number }[] }[];
  /** The releases that were taken from build files and manifests. Only the command reads those. */
  releases: { version: string; file: string }[];
  /** Calls in a program whose SQL could not be read. Always empty here, because the library checks plain SQL. */
  unreadCalls: { file: string; line: number }[];
  /** The findings of each rule. Only the command gives it, with `--statistics`. */
  statistics?: { rule: string; severity: Severity; count: number; fixable: number }[];
  summary: {
    files: number;
    filesSkipped: number;
    statements: number;
    jobs: number;
    jobsValidated: number;
    /** Calls that pass SQL to Flink, in programs. Only the command reads programs. */
    sqlCalls: number;
    /** Statements that were not checked further because of a syntax error. */
    unparsed: number;
    /** Vendor-specific statements. */
    skipped: number;
    /** Template parts that hide SQL. */
    unanalysed: number;
    /** Findings that comments hide. */
    suppressed: number;
    /** Findings that a baseline hides. Only the command reads a baseline. */
    baselined: number;
    fixed: number;
    /** Tables with no DDL. */
    unknownTables: string[];
    /** The files with a fixed job that may not restore from its savepoint. */
    mayBreakSavepoint: string[];
  };
}

export interface FixReport extends Report {
  /** The fixed script. `findings` lists the findings that remain in it. */
  text: string;
}

/** Checks one script. A syntax error is returned as a finding. An invalid option throws a TypeError. */
export function check(sql: string, options: Options = {}): Report {
  const { source, settings, skipped } = readLibraryInput(sql, options);
  return toPublicReport(skipped ? reportOfSkipped([skipped]) : reportOfLint(lintSource(source, settings)));
}

/** Fixes one script. Fixes that would edit a schema file are not applied. */
export function fix(sql: string, options: FixOptions = {}): FixReport {
  const { source, settings, bom: mark, skipped } = readLibraryInput(sql, options);
  if (skipped) return { ...toPublicReport(reportOfSkipped([skipped])), text: sql };
  const result = fixSource(source, settings, { unsafe: options.unsafeFixes === true });
  return { ...toPublicReport(reportOfFix(result)), text: mark + result.text };
}

function toPublicReport(report: CheckReport): Report {
  return JSON.parse(formatJson(mergeReports([report]))) as Report;
}

// Without this, a declaration file also exports the types that have no `export`.
export {};
