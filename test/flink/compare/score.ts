import type { TestOptions } from '../../support/lint.js';
import type { FlinkRelease } from '../client/answers.js';
import type { Verdict } from './flink-side.js';
import { askFlint, type FlintAnswer, type FlintError } from './flint-side.js';
import { headOf, isJoin, kindOf } from './operator-line.js';
import { ruleForRefusal } from './refusals.js';

export type Measure =
  | 'joins'
  | 'delta'
  | 'operators'
  | 'changelog'
  | 'false-errors'
  | 'refusals'
  | 'sinks'
  | 'types'
  | 'crashes'
  | 'parsed'
  | 'corruptions';

/** The result of one statement under one measure. */
export interface Score {
  readonly measure: Measure;
  readonly line: number;
  readonly agreed: number;
  readonly total: number;
  /** Present on a disagreement, and equal for disagreements that look alike. */
  readonly signature?: string;
  readonly details?: readonly string[];
}

export function score(
  measure: Measure,
  line: number,
  signature: string | undefined,
  details: string[] = [],
): Score {
  return signature === undefined
    ? { measure, line, agreed: 1, total: 1 }
    : { measure, line, agreed: 0, total: 1, signature, details };
}

/** Checks flint's analysis of a script against Flink's answers. */
export function scoreScript(
  script: string,
  verdicts: readonly Verdict[],
  release: FlinkRelease,
  options?: TestOptions,
  refusals: 'all' | 'covered' = 'covered',
): Score[] {
  let flint: FlintAnswer;
  try {
    flint = askFlint(script, release, options);
  } catch (error) {
    const cause = (error as Error).cause ?? error;
    const stack = String((cause as Error).stack ?? cause).split('\n', 5);
    return [score('crashes', 1, stack[0], stack)];
  }
  const statements = mergeSharedLines(verdicts);
  const fluss = /'type'\s*=\s*'fluss'/.test(script);
  // Flink reads a placeholder literally, so its error says nothing about the script as deployed.
  const unfilled = script.includes('${');
  return [
    score('crashes', 1, undefined),
    ...statements.flatMap((verdict, index) => [
      ...scoreOperators(verdict, flint, fluss),
      ...scoreAcceptance(verdict, statements.slice(index + 1), flint),
      ...(unfilled ? [] : scoreRefusal(verdict, statements.slice(0, index), flint, refusals)),
    ]),
  ];
}

/** The two sides are matched by line, so statements that share a line are scored together. */
function mergeSharedLines(verdicts: readonly Verdict[]): Verdict[] {
  const merged: Verdict[] = [];
  for (const verdict of verdicts) {
    const last = merged.at(-1);
    if (last?.lines[1] !== verdict.lines[0]) {
      merged.push(verdict);
      continue;
    }
    const lines = [last.lines[0], verdict.lines[1]] as const;
    const failed = [last, verdict].find(({ status }) => status !== 'ok');
    const operators = (last.operators ?? verdict.operators) && [
      ...(last.operators ?? []),
      ...(verdict.operators ?? []),
    ];
    merged[merged.length - 1] = failed
      ? { ...failed, lines }
      : { lines, status: 'ok', job: last.job ?? verdict.job, operators };
  }
  return merged;
}

function within({ lines: [first, last] }: Verdict): (item: { readonly line: number }) => boolean {
  return ({ line }) => first <= line && line <= last;
}

function scoreOperators(verdict: Verdict, flint: FlintAnswer, fluss: boolean): Score[] {
  const theirs = verdict.operators;
  if (!theirs) return [];
  const ours = flint.jobs.filter(within(verdict)).flatMap(({ operators }) => operators);
  const details = [...theirs.map((line) => `Flink: ${line}`), ...ours.map((line) => `flint: ${line}`)];
  const compare = (measure: Measure, select: (lines: readonly string[]) => string[]): Score => ({
    measure,
    line: verdict.lines[0],
    details,
    ...compareBags(select(theirs), select(ours)),
  });
  const joins = compare('joins', (lines) => lines.filter(isJoin).map(headOf));
  const others = compare('operators', (lines) => lines.filter((line) => !isJoin(line)).map(headOf));
  const scores = [joins, others];
  // Changelog modes depend on the whole plan, so they are compared only if the operators are the same.
  if (!joins.signature && !others.signature)
    scores.push(compare('changelog', (lines) => lines.filter((line) => line !== headOf(line))));
  if (fluss && joins.total > 0) scores.push(compare('delta', (lines) => [deltaVerdict(lines)]));
  return scores.filter(({ total }) => total > 0);
}

export function deltaVerdict(lines: readonly string[]): string {
  return `${lines.filter((line) => kindOf(line) === 'delta-join').length} delta joins`;
}

function compareBags(
  theirs: readonly string[],
  ours: readonly string[],
): Pick<Score, 'agreed' | 'total' | 'signature'> {
  const extra = [...ours];
  const missing = theirs.filter((line) => !extra.includes(line) || !extra.splice(extra.indexOf(line), 1));
  const counts = { agreed: theirs.length - missing.length, total: Math.max(theirs.length, ours.length) };
  if (counts.agreed === counts.total) return counts;
  const list = (lines: string[]): string =>
    [...new Set(lines.map((line) => line.replaceAll(/(?<=[=,])[1-9]\d*/g, 'N')))].sort().join(' + ') ||
    'nothing';
  return { ...counts, signature: `Flink: ${list(missing)}; flint: ${list(extra)}` };
}

/** No error on what Flink accepts. */
function scoreAcceptance(verdict: Verdict, later: readonly Verdict[], flint: FlintAnswer): Score[] {
  if (verdict.status !== 'ok') return [];
  // Flink plans a view, and reads an option, only when a job uses it.
  const confirmed =
    verdict.job !== undefined ||
    (later.some(({ job }) => job) && later.every(({ status }) => status === 'ok'));
  const isComparable = ({ rule }: FlintError): boolean =>
    confirmed || rule === 'syntax-error' || rule === 'unknown-column';
  const error = [...flint.errors, ...flint.errorsForAll].filter(within(verdict)).find(isComparable);
  if (!error) return [score('false-errors', verdict.lines[0], undefined)];
  const unnamed = flint.errors.includes(error) ? '' : ' (with no release named)';
  return [
    score('false-errors', error.line, `${error.rule}${unnamed}: ${withoutNames(error.message)}`, [
      'Flink: ok',
      `flint: ${error.message}`,
    ]),
  ];
}

/** An error on what Flink refuses, or one of the same kind on a view or SET before it. */
function scoreRefusal(
  verdict: Verdict,
  earlier: readonly Verdict[],
  flint: FlintAnswer,
  refusals: 'all' | 'covered',
): Score[] {
  const { status, error = '', lines } = verdict;
  const rule = status === 'refused' ? ruleForRefusal(error) : undefined;
  if (refusals === 'all' ? status !== 'refused' && status !== 'syntax-error' : !rule) return [];
  const declarations = earlier.filter(({ job, status }) => !job && status === 'ok');
  const found = flint.errors.some(
    (each) =>
      within(verdict)(each) ||
      ((!rule || each.rule === rule) && declarations.some((declaration) => within(declaration)(each))),
  );
  return [
    score('refusals', lines[0], found ? undefined : withoutNames(error), [
      `Flink: ${error}`,
      'flint: no error',
    ]),
  ];
}

export function withoutNames(message: string): string {
  return message
    .replaceAll(/(?<!\w)'[^']*'|`[^`]*`|"[^"]*"|[[(].*/g, '_')
    .replaceAll(/\d+/g, 'N')
    .slice(0, 140);
}
