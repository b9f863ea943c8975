// The verdict on two versions of a job.
import type { Target } from '../../catalog/version.js';
import { OUT_OF_STACK } from '../../plan/limits.js';
import { compatibilityOf, unknownBecause, type Compatibility } from '../../plan/savepoint/compatibility.js';
import { planOwnStatements } from '../../plan/script.js';
import { lineOf, type Span } from '../../source/span.js';
import type { Script } from '../../syntax/ast.js';
import { memo } from '../../util/memo.js';
import { lintScript, type LintResult } from '../lint.js';
import type { LintSettings } from '../settings.js';
import { jobsIn, wordsOf, type ScriptJob } from './jobs.js';

/** One version of a script, planned for a release when that is needed. */
export class ScriptVersion {
  readonly #jobs = new Map<Target, ScriptJob[]>();
  #lint: LintResult | undefined;
  /** Whether a statement was too deep to plan in this thread. It is set by `jobs`. */
  ranOutOfStack = false;

  constructor(
    readonly script: Script,
    readonly settings: LintSettings,
  ) {}

  get target(): Target {
    return this.settings.environment.target;
  }

  jobs(target = this.target): ScriptJob[] {
    const environment = { ...this.settings.environment, target };
    return memo(this.#jobs, target, () => {
      const plan = planOwnStatements(this.script, environment);
      this.ranOutOfStack ||= plan.notChecked.some(({ reason }) => reason === OUT_OF_STACK);
      return jobsIn(plan, this.settings);
    });
  }

  errorOf({ statement }: ScriptJob): { message: string; at: Span } | undefined {
    const rules = this.settings.rules.filter(({ severity }) => severity === 'error');
    this.#lint ??= lintScript(this.script, { ...this.settings, rules });
    return this.#lint.refused.errorOf(statement);
  }
}

/** A job, by its position among the jobs of its script. */
export interface JobVersion {
  readonly script: ScriptVersion;
  readonly index: number;
}

export function jobAt({ script, index }: JobVersion, target?: Target): ScriptJob {
  const job = script.jobs(target)[index];
  if (!job) throw new Error(`the script has no job ${String(index)}`);
  return job;
}

const UNCHANGED: Compatibility = { verdict: 'compatible', reasons: [], before: [], after: [] };
/** The oldest release that the model is checked against. */
const OLDEST_CHECKED = '1.20';

export function verdictOn(before: JobVersion, after: JobVersion): Compatibility {
  const [old, edited] = [jobAt(before), jobAt(after)];
  const [from, to] = [before.script.target, after.script.target];
  const unknown = (question: string, node: Span = edited.statement): Compatibility =>
    unknownBecause([{ question, node }]);
  if (old.plans.length > 0 && old.plans.every(({ batch }) => batch)) return UNCHANGED;
  if (from.named && to.named && from.release !== to.release)
    return unknown(
      `whether Flink ${to.release} plans the job like Flink ${from.release}; a compiled plan would make sure`,
    );
  if (old.fingerprint === edited.fingerprint) return UNCHANGED;

  const unreadable = unknown('the operators of a statement that it cannot read');
  if (old.isPastLimit || edited.isPastLimit) return unreadable;
  const error = after.script.errorOf(edited);
  if (error) return unknown(`the operators of a job that Flink refuses: ${error.message}`, error.at);
  const oldError = before.script.errorOf(old);
  if (oldError)
    return unknown(
      `the operators of the old job, which has an error on line ${String(lineOf(oldError.at))}: ${oldError.message}`,
    );
  if (old.plans.length === 0 || edited.plans.length === 0) return unreadable;
  const redefined = edited.parts.find(
    (part) =>
      part.role === 'function' &&
      old.parts.some(
        (other) =>
          other.role === 'function' &&
          other.key === part.key &&
          wordsOf(other).join() !== wordsOf(part).join(),
      ),
  );
  if (redefined)
    return unknown(
      `what the new definition of \`${redefined.key}\` returns or keeps in state`,
      redefined.tokens[0],
    );
  const numbersUids = ({ settings }: ScriptJob): boolean =>
    settings.get('table.exec.uid.generation')?.value.toUpperCase() === 'ALWAYS';
  if ([old, edited].some(numbersUids) && before.index + after.index > 0)
    return unknown('the generated uids, which depend on the jobs that the same client has planned before');

  const on = (target: Target): Compatibility =>
    compatibilityOf(jobAt(before, target).plans, jobAt(after, target).plans, target);
  const target = to.named ? to : from;
  const compatibility = on(target);
  const oldest = target.possibleReleases.find(({ release }) => release === OLDEST_CHECKED);
  if (
    target.named ||
    !oldest ||
    compatibility.verdict === 'unknown' ||
    on(oldest).verdict === compatibility.verdict
  )
    return compatibility;
  return unknown('the Flink release; name it with `--flink-version`');
}
