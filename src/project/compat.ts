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

const scriptVersionOf = ({ source, settings }: OpenFile): ScriptVersion =>
  new ScriptVersion(parseSource(source, settings), settings);

function listJobs(
  { project, root, paths }: ProjectVersion,
  progress: Progress,
): Promise<FileResult<ListedJob[]>[]> {
  const scripts = paths.filter((path) => !hostLanguageOf(path));
  return forEachFile(scripts, progress, (path) =>
    processFile(project, path, (file) => {
      const script = scriptVersionOf(file);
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

/** Opens scripts, and keeps the last one for the next job in it. */
function scriptOpener(project: Project): (path: string) => Promise<ScriptVersion> {
  let last: { path: string; script: ScriptVersion } | undefined;
  return async (path) => {
    if (last?.path !== path) last = { path, script: scriptVersionOf(await project.open(path)) };
    return last.script;
  };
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
  const listed = { before: await listJobs(before, progress), after: await listJobs(after, progress) };
  const olds = listed.before.flatMap(({ value }) => value ?? []);
  const news = listed.after.flatMap(({ value }) => value ?? []);
  const matches = matchJobs(olds, news);
  const unmatched = news.filter((job) => !matches.has(job));
  if (unmatched.length > 0 && before.maybeRenamed) {
    const others = await listJobs({ ...before, paths: before.maybeRenamed }, progress);
    const moved = matchJobs(
      others.flatMap(({ value }) => value ?? []),
      unmatched,
    );
    for (const [job, old] of moved) matches.set(job, old);
  }
  const [openOld, openNew] = [scriptOpener(before.project), scriptOpener(after.project)];
  const jobs: JobRecord[] = [];
  for (const job of news) {
    const old = matches.get(job);
    if (old?.fingerprint === job.fingerprint) {
      jobs.push({ ...job.place, verdict: 'compatible', reasons: [], accepted: false, finding: undefined });
    } else if (old) {
      const versions = [
        { script: await openOld(old.path), index: old.index },
        { script: await openNew(job.path), index: job.index },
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
