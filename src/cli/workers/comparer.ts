// Runs `flint compat` in a worker if a file is large or overflows the stack.
import { compareVersions, type Comparison, type ProjectVersion } from '../../project/compat.js';
import type { FileResult } from '../../project/file-result.js';
import type { Host } from '../host.js';
import { createProgress } from '../progress.js';
import { canBeReadAgain, isLargeFile, outOfMemoryResult, runInWorker } from './large-files.js';
import { snapshotProject, type VersionSnapshot } from './tasks.js';

const snapshotVersion = ({ project, ...files }: ProjectVersion): VersionSnapshot => ({
  ...snapshotProject(project),
  ...files,
});

const largeFilesOf = ({ project, paths }: ProjectVersion): string[] =>
  paths.filter((path) => isLargeFile(path, project));

export async function compareWithWorkerFallback(
  before: ProjectVersion,
  after: ProjectVersion,
  host: Host,
): Promise<Comparison> {
  const versions = [before, after];
  const compareInWorker = async (): Promise<Comparison | 'out-of-memory' | undefined> =>
    versions.every(({ project, paths }) => paths.every((path) => canBeReadAgain(path, project)))
      ? runInWorker({ kind: 'compat', before: snapshotVersion(before), ...snapshotVersion(after) }, host)
      : undefined;

  const ofWorker = versions.some((version) => largeFilesOf(version).length > 0)
    ? await compareInWorker()
    : undefined;
  if (ofWorker === 'out-of-memory') return compareWithoutLargeFiles(before, after, host);
  if (ofWorker) return ofWorker;
  const local = await compareVersions(before, after, createProgress(host));
  const retried = local.ranOutOfStack ? await compareInWorker() : undefined;
  return typeof retried === 'object' ? retried : local;
}

async function compareWithoutLargeFiles(
  before: ProjectVersion,
  after: ProjectVersion,
  host: Host,
): Promise<Comparison> {
  const others = (version: ProjectVersion): ProjectVersion => ({
    ...version,
    paths: version.paths.filter((path) => !isLargeFile(path, version.project)),
  });
  const failures = (version: ProjectVersion): FileResult<never>[] =>
    largeFilesOf(version).map((path) => outOfMemoryResult(path, version.project));
  const rest = await compareWithWorkerFallback(others(before), others(after), host);
  return {
    ...rest,
    before: [...rest.before, ...failures(before)],
    after: [...rest.after, ...failures(after)],
  };
}
