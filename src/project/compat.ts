// Compares the jobs of two versions of a project.
import { createHash } from 'node:crypto';
import { hostLanguageOf } from '../embedded/languages.js';
import { matchJobs, type JobIdentity } from '../lint/compat/match.js';
import { ScriptVersion } from '../lint/compat/verdict.js';
import { parseSource } from '../lint/lint.js';
import type { CompatReport } from '../report/compat/format.js';
import { jobRecord, type JobPlace, type JobRecord } from '../report/compat/record.js';
import { lineOf } from '../source/span.js';
import { forEachFile, processFile, type FileResult, type Progress } from './file-result.js';
import { relativePath } from './files/paths.js';
import type { OpenFile, Project } from './project.js';

/** The files of one version, each with its own DDL and configuration. */
export interface ProjectVersion {
  readonly project: Project;
  /** The file or folder that is compared. Files with the same path below it are versions of each other. */
  readonly root: string;
  readonly paths: readonly string[];
  /** Other files of the old version, which the new one does not have. A job may have moved from there into `paths`. */
  readonly maybeRenamed?: readonly string[];
}

/** What is kept of a job until it is matched, so that only two scripts are in memory at a time. */
interface ListedJob extends JobIdentity {
  readonly path: string;
  readonly index: number;
  readonly place: JobPlace;
  readonly ranOutOfStack: boolean;
}

/** Opens the scripts of one version, and keeps the last one for the next job in it. */
class Scripts {
  #last: { path: string; script: ScriptVersion } | undefined;

  constructor(private readonly project: Project) {}

  of(path: string, { source, settings }: OpenFile): ScriptVersion {
    this.#last = { path, script: new ScriptVersion(parseSource(source, settings), settings) };
    return this.#last.script;
  }

  async open(path: string): Promise<ScriptVersion> {
    return this.#last?.path === path ? this.#last.script : this.of(path, await this.project.open(path));
  }
}

function listJobs(
  { project, root, paths }: ProjectVersion,
  scripts: Scripts,
  progress: Progress,
): Promise<FileResult<ListedJob[]>[]> {
  const plain = paths.filter((path) => !hostLanguageOf(path));
  return forEachFile(plain, progress, (path) =>
    processFile(project, path, (file) => {
      const script = scripts.of(path, file);
      return script.jobs().map(({ statement, sinks, fingerprint }, index) => ({
        path,
        index,
        file: relativePath(root, path),
        sinks,
        fingerprint: createHash('sha256')
          .update(script.target.release + fingerprint)
          .digest('base64'),
        place: { file: file.source.path, line: lineOf(statement), sinks },
        ranOutOfStack: script.ranOutOfStack,
      }));
    }),
  );
}

export interface Comparison {
  readonly report: CompatReport;
  readonly before: readonly FileResult<unknown>[];
  readonly after: readonly FileResult<unknown>[];
  /** If true, a thread with a larger stack may know more. */
  readonly ranOutOfStack: boolean;
}

export async function compareVersions(
  before: ProjectVersion,
  after: ProjectVersion,
  progress: Progress,
): Promise<Comparison> {
  const [oldScripts, newScripts] = [new Scripts(before.project), new Scripts(after.project)];
  const listed = {
    before: await listJobs(before, oldScripts, progress),
    after: await listJobs(after, newScripts, progress),
  };
  const olds = listed.before.flatMap(({ value }) => value ?? []);
  const news = listed.after.flatMap(({ value }) => value ?? []);
  const matches = matchJobs(olds, news);
  const unmatched = news.filter((job) => !matches.has(job));
  if (unmatched.length > 0 && before.maybeRenamed) {
    const others = await listJobs({ ...before, paths: before.maybeRenamed }, oldScripts, progress);
    const moved = matchJobs(
      others.flatMap(({ value }) => value ?? []),
      unmatched,
    );
    for (const [job, old] of moved) matches.set(job, old);
  }
  const jobs: JobRecord[] = [];
  for (const job of news) {
    const old = matches.get(job);
    if (old?.fingerprint === job.fingerprint) {
      jobs.push({ ...job.place, verdict: 'compatible', reasons: [], accepted: false, finding: undefined });
    } else if (old) {
      const versions = [
        { script: await oldScripts.open(old.path), index: old.index },
        { script: await newScripts.open(job.path), index: job.index },
      ] as const;
      jobs.push(await jobRecord(...versions, job.place));
    }
  }
  const matched = new Set(matches.values());
  const added = news.filter((job) => !matches.has(job)).map(({ place }) => place);
  const removed = olds.filter((job) => !matched.has(job)).map(({ place }) => place);
  const ranOutOfStack = [...olds, ...news].some((job) => job.ranOutOfStack);
  return { ...listed, report: { jobs, added, removed }, ranOutOfStack };
}
