import { compareText } from '../../util/order.js';
import type { Fingerprints } from './fingerprint.js';

const VERSION = 1;

export interface BaselineEntry {
  /** Relative to the baseline file, with forward slashes. */
  readonly file: string;
  readonly rule: string;
  /** The flagged SQL, for people who read the baseline. It is not used for matching. */
  readonly code: string;
  readonly fingerprint: string;
  readonly statement: string;
  readonly count: number;
}

export interface Baseline {
  readonly entries: readonly BaselineEntry[];
}

export interface Fingerprinted extends Fingerprints {
  readonly file: string;
  readonly rule: string;
  readonly code: string;
}

/** Gives a finding's file as a path relative to the baseline file. */
export type PathOf = (file: string) => string;

export class BaselineError extends Error {}

export function createBaseline(findings: readonly Fingerprinted[], pathOf: PathOf): Baseline {
  const entries = new Map<string, BaselineEntry>();
  for (const finding of findings) {
    const entry = entryOf(finding, pathOf);
    const earlier = entries.get(exactKey(entry));
    entries.set(exactKey(entry), earlier ? { ...earlier, count: earlier.count + 1 } : entry);
  }
  return {
    entries: [...entries.values()].sort((first, second) => compareText(exactKey(first), exactKey(second))),
  };
}

/** One entry to a line, so that a change reads well in a diff. */
export function serializeBaseline({ entries }: Baseline): string {
  const lines = entries.map(({ file, rule, code, fingerprint, statement, count }) => {
    const fields = Object.entries({ file, rule, code, fingerprint, statement, count });
    return `\n    { ${fields.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(', ')} }`;
  });
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}

export function parseBaseline(text: string): Baseline {
  const json = parseJson(text.replace(/^\uFEFF/, ''));
  if (!isObject(json) || !isCount(json.version))
    throw new BaselineError('not a flint baseline: it has no `version`');
  if (json.version > VERSION) {
    throw new BaselineError(
      `the baseline has version ${json.version}, and this flint reads version ${VERSION}; upgrade flint`,
    );
  }
  if (!Array.isArray(json.findings))
    throw new BaselineError('not a flint baseline: it has no list of `findings`');
  return { entries: json.findings.map(readEntry) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new BaselineError('the baseline is empty; write it with --write-baseline');
    const fault = /^<{7}/m.test(text) ? 'contains a merge conflict' : 'is not valid JSON';
    throw new BaselineError(`the baseline ${fault}; repair it, or write it again with --write-baseline`);
  }
}

function readEntry(entry: unknown, index: number): BaselineEntry {
  const fields = isObject(entry) ? entry : {};
  const invalid = (key: string): BaselineError =>
    new BaselineError(`entry ${index + 1} of the baseline has no valid \`${key}\``);
  const text = (key: string): string => {
    const value = fields[key];
    if (typeof value !== 'string') throw invalid(key);
    return value;
  };
  const identity = { file: portablePath(text('file')), rule: text('rule'), fingerprint: text('fingerprint') };
  if (!isCount(fields.count)) throw invalid('count');
  return { ...identity, code: text('code'), statement: text('statement'), count: fields.count };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value > 0;
}

export interface BaselineMatch<T> {
  /** The findings that the baseline does not account for. */
  readonly newFindings: readonly T[];
  /** The entries that are left over, each with its unmatched count. */
  readonly unmatched: readonly BaselineEntry[];
}

/**
 * Findings in unchanged statements are matched first, so that of two equal findings the new one is reported. There the
 * flagged code need not match, since how much a rule marks may depend on the layout, or on flint's version.
 */
export function matchBaseline<T extends Fingerprinted>(
  findings: readonly T[],
  baseline: Baseline,
  pathOf: PathOf,
): BaselineMatch<T> {
  const remaining = baseline.entries.map((entry) => ({ ...entry }));
  let newFindings = findings;
  for (const keyOf of [exactKey, statementKey, codeKey]) {
    const byKey = new Map<string, { count: number }[]>();
    for (const left of remaining) byKey.set(keyOf(left), [...(byKey.get(keyOf(left)) ?? []), left]);
    newFindings = newFindings.filter((finding) => {
      const left = byKey.get(keyOf(entryOf(finding, pathOf)))?.find(({ count }) => count > 0);
      if (left) left.count--;
      return !left;
    });
  }
  return { newFindings, unmatched: remaining.filter(({ count }) => count > 0) };
}

/** A path as a baseline holds it, the same on every system. */
export function portablePath(path: string): string {
  return path.replaceAll('\\', '/').normalize();
}

function entryOf(finding: Fingerprinted, pathOf: PathOf): BaselineEntry {
  const { rule, code, fingerprint, statementFingerprint } = finding;
  return {
    file: portablePath(pathOf(finding.file)),
    rule,
    code,
    fingerprint,
    statement: statementFingerprint,
    count: 1,
  };
}

function codeKey({ file, rule, fingerprint }: BaselineEntry): string {
  return `${file}\0${rule}\0${fingerprint}`;
}

function statementKey({ file, rule, statement }: BaselineEntry): string {
  return `${file}\0${rule}\0${statement}`;
}

function exactKey(entry: BaselineEntry): string {
  return `${codeKey(entry)}\0${entry.statement}`;
}
