import { dirname, resolve } from 'node:path';
import { createBaseline, parseBaseline, portablePath, serializeBaseline } from '../lint/baseline/baseline.js';
import type { Baseline, BaselineEntry, PathOf } from '../lint/baseline/baseline.js';
import { withBaseline } from '../report/check-report.js';
import type { CheckReport } from '../report/record.js';
import { compareText } from '../util/order.js';
import { attempt, UserError } from './errors.js';
import { relativePath, statOf } from './files/paths.js';
import type { Project } from './project.js';
import { readText } from './files/read.js';
import { writeResult } from './files/write.js';

/** The baselines of a run: the one that the command line names, or else the one in each file's configuration. */
export class Baselines {
  readonly #read = new Map<string, Baseline>();

  constructor(
    private readonly project: Project,
    private readonly named: string | undefined,
  ) {}

  /** Reads them before any work is done, so that a bad one stops the run before a file is changed. */
  async load(paths: readonly string[]): Promise<void> {
    if (this.named !== undefined) this.#at(this.named);
    for (const path of paths) {
      const baseline = await this.#pathFor(path);
      if (baseline !== undefined) this.#at(baseline);
    }
  }

  /** Leaves out of a merged report what the baseline of each finding's own file holds. */
  async apply(report: CheckReport): Promise<CheckReport> {
    const homes = new Map<string, string | undefined>();
    for (const file of new Set([...report.files, ...report.findings.map((finding) => finding.file)])) {
      homes.set(file, await this.#pathFor(this.project.pathOf(file)));
    }
    let result = report;
    for (const path of new Set(homes.values())) {
      if (path === undefined) continue;
      const isHere = (file: string): boolean => homes.get(file) === path;
      const own = {
        ...report,
        files: report.files.filter(isHere),
        findings: report.findings.filter(({ file }) => isHere(file)),
      };
      const { findings, baseline } = withBaseline(own, this.#at(path), relativeTo(path, this.project));
      const fresh = new Set(findings);
      result = {
        ...result,
        findings: result.findings.filter((finding) => !isHere(finding.file) || fresh.has(finding)),
        baseline: {
          matched: (result.baseline?.matched ?? 0) + (baseline?.matched ?? 0),
          stale: (result.baseline?.stale ?? 0) + (baseline?.stale ?? 0),
        },
      };
    }
    return result;
  }

  async #pathFor(path: string): Promise<string | undefined> {
    return this.named ?? (await this.project.scopeOf(path)).config.baseline;
  }

  #at(path: string): Baseline {
    const baseline = this.#read.get(path) ?? readBaseline(path, this.project);
    this.#read.set(path, baseline);
    return baseline;
  }
}

function readBaseline(path: string, project: Project): Baseline {
  const name = project.nameOf(path);
  if (!statOf(path))
    throw new UserError(
      `the baseline ${name} does not exist; flint check --write-baseline ${name} writes it`,
    );
  const text = textAt(path, project);
  return attempt(name, () => parseBaseline(text));
}

/** Records the findings of a run. Entries about files and rules that the run did not look at are kept. */
export async function writeBaseline(project: Project, path: string, report: CheckReport): Promise<void> {
  const pathOf = relativeTo(path, project);
  const { entries } = createBaseline(report.findings, pathOf);
  const checked = new Set(report.files.map((file) => portablePath(pathOf(file))));
  const recorded = new Set(entries.map(keyOf));
  const { select, ignore } = project.options;
  const kept: BaselineEntry[] = [];
  for (const entry of earlierEntries(path, project)) {
    const wasLookedFor =
      checked.has(entry.file) && (select?.includes(entry.rule) ?? true) && !ignore?.includes(entry.rule);
    const script = resolve(dirname(path), entry.file);
    if (wasLookedFor || recorded.has(keyOf(entry)) || !statOf(script)) continue;
    if (!(await project.scopeOf(script)).excludes(script)) kept.push(entry);
  }
  const all = [...entries, ...kept].sort((first, second) => compareText(keyOf(first), keyOf(second)));
  attempt(`cannot write ${project.nameOf(path)}`, () =>
    writeResult(path, serializeBaseline({ entries: all })),
  );
}

function earlierEntries(path: string, project: Project): readonly BaselineEntry[] {
  if (!statOf(path)?.isFile()) return [];
  const text = textAt(path, project);
  try {
    return parseBaseline(text).entries;
  } catch {
    // A baseline that a merge has damaged is written anew. Any other file is someone's work.
    if (text.trim() === '' || text.includes('"fingerprint"')) return [];
    throw new UserError(
      `${project.nameOf(path)} is not a baseline, and --write-baseline would write over it`,
    );
  }
}

function textAt(path: string, project: Project): string {
  return readText(path, project.nameOf(path), project.options.encoding).text;
}

function keyOf({ file, rule, fingerprint, statement }: BaselineEntry): string {
  return [file, rule, fingerprint, statement].join('\0');
}

function relativeTo(baseline: string, project: Project): PathOf {
  return (file) => relativePath(dirname(baseline), project.pathOf(file));
}
