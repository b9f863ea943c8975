// The only file of the comparison that calls flint.
import type { Finding } from '../../../src/lint/finding.js';
import type { Operator } from '../../../src/plan/operator.js';
import { SourceFile } from '../../../src/source/source-file.js';
import { lineOf } from '../../../src/source/span.js';
import { parseScript } from '../../../src/syntax/parse.js';
import { lint, type TestOptions } from '../../support/lint.js';
import type { FlinkRelease } from '../client/answers.js';
import { operatorLine, unfold } from './operator-line.js';

export interface FlintError {
  readonly line: number;
  readonly rule: string;
  readonly message: string;
}

export interface FlintAnswer {
  readonly jobs: readonly { readonly line: number; readonly operators: readonly string[] }[];
  readonly errors: readonly FlintError[];
  /** The errors when no release is set. They claim that every release rejects the statement. */
  readonly errorsForAll: readonly FlintError[];
}

const rowKinds = ['I', 'UB', 'UA', 'D'];

export function askFlint(script: string, release: FlinkRelease, options: TestOptions = {}): FlintAnswer {
  const { plan, findings } = lint(script, { ...options, flinkVersion: release });
  const jobs = plan.statements
    .filter(({ job, batch, statement }) => !batch && (job || statement.kind === 'explain'))
    .map(({ statement, root }) => ({
      line: lineOf(statement),
      operators: unfold(root, ({ inputs }) => inputs).flatMap((operator) => describe(operator) ?? []),
    }));
  const errorsForAll = options.flinkVersion ? [] : errorsIn(lint(script, options).findings);
  return { jobs, errors: errorsIn(findings), errorsForAll };
}

/** flint's syntax error for the text, if it has one. */
export function syntaxComplaint(
  sql: string,
): { readonly reported: boolean; readonly message: string } | undefined {
  const { errors, statements } = parseScript(new SourceFile('statement.sql', sql));
  if (errors[0]) return { reported: true, message: errors[0].message };
  return statements.some(({ kind }) => kind === 'skipped')
    ? { reported: false, message: 'skipped' }
    : undefined;
}

function describe({
  kind,
  distribution,
  assumed,
  inputStates,
  joinType,
  changelog,
}: Operator): string | undefined {
  return operatorLine({
    kind,
    distribution: assumed ? 'unknown' : distribution,
    ttl: inputStates.map(({ ttl }) => (ttl ? (ttl.millis ?? 'unknown') : 0)),
    joinType,
    changelog: changelog
      ? rowKinds.filter((name) => changelog.some((own) => own === name)).join(',')
      : 'unknown',
  });
}

function errorsIn(findings: readonly Finding[]): FlintError[] {
  return findings
    .filter(({ severity }) => severity === 'error')
    .map(({ at, rule, message }) => ({ line: lineOf(at), rule, message }));
}
