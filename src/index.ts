// The library. Whatever is exported here is kept working, so it is little, and uses no type of the inside.
import { fixSource } from './lint/fix/fix-source.js';
import { lintSource } from './lint/lint.js';
import { readLibraryInput } from './project/library-input.js';
import { mergeReports, reportOfFix, reportOfLint } from './report/check-report.js';
import { formatJson } from './report/formats/json.js';
import type { CheckReport } from './report/record.js';

export type Severity = 'error' | 'warning' | 'info';

export interface Options {
  /** The name that findings bear. No file is read. */
  filename?: string | undefined;
  /** The release to judge for, such as `'1.20'`. */
  flinkVersion?: string | undefined;
  /** By default, flint derives it from the script. */
  platform?: 'apache' | 'confluent' | undefined;
  /** What submits the script. By default, flint infers it where the script shows it. */
  runner?: 'sql-client' | 'single-statement' | 'other' | undefined;
  /** SQL that runs before the script, in order. */
  schema?: readonly { filename: string; text: string }[] | undefined;
  rules?: Readonly<Record<string, Severity | 'off'>> | undefined;
  /** The TTL that fixes insert. Naming it lets `fix` do so without `unsafeFixes`. */
  stateTtl?: string | undefined;
  /** Flink options that are set outside the script. */
  options?: Readonly<Record<string, string>> | undefined;
  /** Values for `${…}`. */
  vars?: Readonly<Record<string, string>> | undefined;
  /** Tables that are small or static. */
  boundedTables?: readonly string[] | undefined;
}

export interface FixOptions extends Options {
  /** Also applies fixes that may change results. */
  unsafeFixes?: boolean | undefined;
}

/** Lines and columns count from 1. Columns count code points, and the end is exclusive. */
export interface Finding {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  rule: string;
  severity: Severity;
  message: string;
  help: string;
  fix: { safety: 'safe' | 'unsafe'; description: string; mayBreakSavepoint: boolean } | null;
}

/** What `flint check --format json` prints. */
export interface Report {
  version: 1;
  findings: Finding[];
  /** What flint could not do: statements past its limits, and fixes that it rolled back. */
  problems: { file: string; line: number; column: number; message: string }[];
  summary: { files: number; statements: number; fixed: number; unknownTables: string[] };
}

export interface FixReport extends Report {
  /** The fixed script. `findings` are those that are left in it. */
  text: string;
}

/** Checks one script. SQL that does not parse is a finding; an option that is not valid throws a TypeError. */
export function check(sql: string, options: Options = {}): Report {
  const { source, settings } = readLibraryInput(sql, options);
  return published(reportOfLint(lintSource(source, settings)));
}

/** Fixes one script. Fixes that would edit a schema are not made. */
export function fix(sql: string, options: FixOptions = {}): FixReport {
  const { source, settings, mark } = readLibraryInput(sql, options);
  const result = fixSource(source, settings, { unsafe: options.unsafeFixes === true });
  return { ...published(reportOfFix(result)), text: mark + result.text };
}

function published(report: CheckReport): Report {
  return JSON.parse(formatJson(mergeReports([report]))) as Report;
}
