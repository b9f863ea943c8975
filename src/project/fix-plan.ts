import { addFixCounts, NOTHING_FIXED, type FixCounts } from '../lint/fix/fix-counts.js';
import { fixSource, type FixResult } from '../lint/fix/fix-source.js';
import { reportOfFix } from '../report/check-report.js';
import type { CheckReport } from '../report/record.js';
import { encodeLike, type Decoded } from '../source/encoding.js';
import type { SourceFile } from '../source/source-file.js';
import { applyOwnerConfig } from './check.js';
import { realPathOf } from './files/discover.js';
import { reasonOf, UserError } from './errors.js';
import { forEachFile, withFile, type Outcome, type Progress } from './file-result.js';
import type { OpenFile, Project } from './project.js';
import { keepRequestedFindings, findDependents } from './dependents.js';

/** A file's new text, which is not written yet. */
export interface Change {
  readonly path: string;
  readonly before: Decoded;
  readonly text: string;
}

export interface FixPlan {
  /** What is left in each file once every change is made. */
  readonly outcomes: readonly Outcome<CheckReport>[];
  readonly changes: readonly Change[];
}

export interface FixRequest {
  readonly paths: readonly string[];
  /** Files that are checked, and not to be changed. */
  readonly frozen?: ReadonlySet<string> | undefined;
  /** How the text that stands in for a file is stored. */
  readonly piped?: Decoded | undefined;
  readonly unsafe: boolean;
  readonly progress: Progress;
}

export type FixPlanner = typeof planFixes;

const MOST_ROUNDS = 10;

/** Works out every fix in memory. `project` is left holding the new texts. */
export function planFixes(project: Project, request: FixRequest): Promise<FixPlan> {
  return new FixRounds(project, request).run();
}

export function bytesOf({ before, text }: Change): Uint8Array {
  return encodeLike(before, text);
}

export function notFixed(project: Project, path: string, reason: unknown): Outcome<never> {
  return {
    path,
    value: undefined,
    error: `${project.nameOf(path)} was not fixed: ${reasonOf(reason)}`,
    notes: [],
  };
}

/**
 * A fix in one file can change what is found in another, so files are fixed in rounds until none changes. Within a
 * round all see the texts that it began with, which spares reading a folder anew after each file.
 */
class FixRounds {
  readonly #editable: ReadonlySet<string>;
  /** The paths of the run by the file that they lead to. */
  readonly #names = new Map<string, string[]>();
  readonly #changes = new Map<string, Change>();
  readonly #tallies = new Map<string, FixCounts>();
  readonly #changedNow = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly request: FixRequest,
  ) {
    // A file that is linked into two folders is changed under one name only.
    for (const path of request.paths) {
      const target = realPathOf(path);
      const first = this.#names.get(target);
      if (first) first.push(path);
      else this.#names.set(target, [path]);
    }
    const firsts = [...this.#names.values()].flatMap((names) => names.slice(0, 1));
    this.#editable = new Set(firsts.filter((path) => !request.frozen?.has(path)));
  }

  async run(): Promise<FixPlan> {
    const checked = new Set(this.request.paths);
    const paths = [...checked, ...(await findDependents(this.project, this.request.paths))];
    for (let round = 1; ; round++) {
      this.#changedNow.clear();
      const outcomes = await forEachFile(paths, this.request.progress, (path) => this.#fixFile(path));
      if (round > MOST_ROUNDS && this.#changedNow.size > 0) return this.#rollBack();
      for (const path of this.#changedNow) {
        const text = this.#changes.get(path)?.text;
        for (const name of this.#names.get(realPathOf(path)) ?? []) this.project.setText(name, text);
      }
      if (this.#changedNow.size > 0 && paths.length > 1) continue;
      const changes = [...this.#changes.values()].filter(({ before, text }) => text !== before.text);
      const tallied = outcomes.map((outcome) => this.#withTally(outcome));
      return { outcomes: keepRequestedFindings(this.project, tallied, checked), changes };
    }
  }

  /** A file that may not be changed can still lead to the fix of a view in one that may. */
  #fixFile(path: string): Promise<Outcome<CheckReport>> {
    return withFile(this.project, path, async (file) => {
      const isChecked = (name: string): boolean => this.#editable.has(this.project.pathOf(name));
      const otherFiles = { isChecked, settingsWith: file.settingsWith };
      const result = fixSource(file.source, file.settings, { unsafe: this.request.unsafe, otherFiles });
      await this.#accept(path, file, result);
      return applyOwnerConfig(this.project, reportOfFix(result));
    });
  }

  /** Takes all of a result or none. One that edits a file already changed in this round waits for the next. */
  async #accept(path: string, file: OpenFile, result: FixResult): Promise<void> {
    const changes: Change[] = [];
    if (result.text !== file.source.text) changes.push(this.#change(path, file.stored, result.text));
    for (const { original, text } of result.otherFiles)
      changes.push(await this.#changeElsewhere(original, text));
    if (changes.some((change) => this.#changedNow.has(change.path))) return;
    for (const change of changes) {
      this.#changes.set(change.path, change);
      this.#changedNow.add(change.path);
    }
    this.#tallies.set(path, addFixCounts(this.#tallies.get(path) ?? NOTHING_FIXED, result.fixed));
  }

  async #changeElsewhere(original: SourceFile, text: string): Promise<Change> {
    const path = this.project.pathOf(original.path);
    const { source, stored } = await this.project.read(path);
    if (source.text === original.text) return this.#change(path, stored, text);
    throw new UserError(`${source.path} was not fixed: it has changed since flint read it`);
  }

  #change(path: string, stored: Decoded | undefined, text: string): Change {
    const before = this.#changes.get(path)?.before ?? stored ?? this.request.piped;
    if (before === undefined) throw new Error('the text to fix is stored nowhere');
    return { path, before, text };
  }

  #withTally(outcome: Outcome<CheckReport>): Outcome<CheckReport> {
    const fixed = this.#tallies.get(outcome.path) ?? NOTHING_FIXED;
    return { ...outcome, value: outcome.value && { ...outcome.value, fixed } };
  }

  /** Fixes in different files undo each other. Starts again without touching the files that still change. */
  async #rollBack(): Promise<FixPlan> {
    const restless = [...this.#changedNow];
    for (const path of this.request.paths) this.project.setText(path, undefined);
    const frozen = new Set([...(this.request.frozen ?? []), ...restless]);
    const plan = await planFixes(this.project, { ...this.request, frozen });
    const failures = restless.map((path) => notFixed(this.project, path, 'its fixes never settle'));
    return { ...plan, outcomes: [...plan.outcomes, ...failures] };
  }
}
