import { dirname, resolve } from 'node:path';
import { createBaseline, parseBaseline, portablePath, serializeBaseline } from '../lint/baseline/baseline.js';
import type { Baseline, BaselineEntry, PathOf } from '../lint/baseline/baseline.js';
import { withBaseline } from '../report/check-report.js';
import type { CheckReport } from '../report/record.js';
import { compareText } from '../util/order.js';
import { withErrorContext, UserError } from './errors.js';
import { relativePath, tryStat } from './files/paths.js';
import type { Project } from './project.js';
import { readText } from './files/read.js';
import { writeOutputFile } from './files/write.js';

/** The baselines of a run: the one given on the command line, or else the one in each file's configuration. */
export class Baselines {
  readonly #cache = new Map<string, Baseline>();

  constructor(
    private readonly project: Project,
    private readonly fromFlag: string | undefined,
  ) {}

  /** Reads the baselines in advance, so that an invalid one stops the run before any file is changed. */
  async load(paths: readonly string[]): Promise<void> {
    if (this.fromFlag !== undefined) this.#get(this.fromFlag);
    for (const path of paths) {
      const baseline = await this.#pathFor(path);
      if (baseline !== undefined) this.#get(baseline);
    }
  }

  /**
   * Removes known findings from a merged report. Each finding is looked up in the baseline of the file that it is in.
   */
  async apply(report: CheckReport): Promise<CheckReport> {
    const baselineByFile = new Map<string, string | undefined>();
    for (const file of new Set([...report.files, ...report.findings.map((finding) => finding.file)])) {
      baselineByFile.set(file, await this.#pathFor(this.project.pathOf(file)));
    }
    let result = report;
    for (const path of new Set(baselineByFile.values())) {
      if (path === undefined) continue;
      const usesThisBaseline = (file: string): boolean => baselineByFile.get(file) === path;
      const own = {
        ...report,
        files: report.files.filter(usesThisBaseline),
        findings: report.findings.filter(({ file }) => usesThisBaseline(file)),
      };
      const { findings, baseline } = withBaseline(own, this.#get(path), relativeTo(path, this.project));
      const unmatched = new Set(findings);
      result = {
        ...result,
        findings: result.findings.filter(
          (finding) => !usesThisBaseline(finding.file) || unmatched.has(finding),
        ),
        baseline: {
          matched: (result.baseline?.matched ?? 0) + (baseline?.matched ?? 0),
          stale: (result.baseline?.stale ?? 0) + (baseline?.stale ?? 0),
        },
      };
    }
    return result;
  }

  async #pathFor(path: string): Promise<string | undefined> {
    return this.fromFlag ?? (await this.project.configFor(path)).config.baseline;
  }

  #get(path: string): Baseline {
    const baseline = this.#cache.get(path) ?? readBaseline(path, this.project);
    this.#cache.set(path, baseline);
    return baseline;
  }
}

function readBaseline(path: string, project: Project): Baseline {
  const name = project.nameOf(path);
  if (!tryStat(path))
    throw new UserError(
      `the baseline ${name} does not exist; create it with "flint check --write-baseline ${name}"`,
    );
  const text = readBaselineText(path, project);
  return withErrorContext(name, () => parseBaseline(text));
}

/** Records the findings of a run. Existing entries are kept for files and rules that this run did not check. */
export async function writeBaseline(project: Project, path: string, report: CheckReport): Promise<void> {
  const pathOf = relativeTo(path, project);
  const { entries } = createBaseline(report.findings, pathOf);
  const checked = new Set(report.files.map((file) => portablePath(pathOf(file))));
  const recorded = new Set(entries.map(baselineEntryKey));
  const { select, ignore } = project.options;
  const kept: BaselineEntry[] = [];
  for (const entry of existingEntries(path, project)) {
    const wasChecked =
      checked.has(entry.file) && (select?.includes(entry.rule) ?? true) && !ignore?.includes(entry.rule);
    const script = resolve(dirname(path), entry.file);
    if (wasChecked || recorded.has(baselineEntryKey(entry)) || !tryStat(script)) continue;
    if (!(await project.configFor(script)).excludes(script)) kept.push(entry);
  }
  const all = [...entries, ...kept].sort((first, second) =>
    compareText(baselineEntryKey(first), baselineEntryKey(second)),
  );
  withErrorContext(`cannot write ${project.nameOf(path)}`, () =>
    writeOutputFile(path, serializeBaseline({ entries: all })),
  );
}

function existingEntries(path: string, project: Project): readonly BaselineEntry[] {
  if (!tryStat(path)?.isFile()) return [];
  const text = readBaselineText(path, project);
  try {
    return parseBaseline(text).entries;
  } catch {
    // Overwrite a baseline that a merge conflict has damaged, but never an unrelated file.
    if (text.trim() === '' || text.includes('"fingerprint"')) return [];
    throw new UserError(
      `${project.nameOf(path)} is not a baseline, and --write-baseline would overwrite it; choose another file name`,
    );
  }
}

function readBaselineText(path: string, project: Project): string {
  return readText(path, project.nameOf(path), project.options.encoding).text;
}

function baselineEntryKey({ file, rule, fingerprint, statement }: BaselineEntry): string {
  return [file, rule, fingerprint, statement].join('\0');
}

function relativeTo(baseline: string, project: Project): PathOf {
  return (file) => relativePath(dirname(baseline), project.pathOf(file));
}
