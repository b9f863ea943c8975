// `flint check --fix` and `--diff`: writes the fixes to the files, to standard output, or as a diff.
import { realPathOf } from '../../project/files/discover.js';
import { fixInPlace } from '../../project/fix-in-place.js';
import { encodeChange, notFixedResult, type PlannedChange, type FixRequest } from '../../project/fix-plan.js';
import type { FileResult } from '../../project/file-result.js';
import { isWithin, relativePath } from '../../project/files/paths.js';
import type { Project } from '../../project/project.js';
import { unifiedDiff } from '../../report/diff/diff.js';
import type { CheckReport } from '../../report/record.js';
import type { Decoded } from '../../source/encoding.js';
import type { Destination } from './destination.js';
import { createFixPlanner } from '../workers/fix-planner.js';
import type { Host } from '../host.js';

type CheckResults = readonly FileResult<CheckReport>[];

export function fixFiles(project: Project, request: FixRequest, host: Host): Promise<CheckResults> {
  return fixInPlace(project, request, createFixPlanner(host));
}

/** Prints the SQL even if nothing could be fixed, because an editor replaces its buffer with the output. */
export async function fixStdin(
  project: Project,
  request: FixRequest & { stdin: Decoded },
  host: Host,
): Promise<CheckResults> {
  const { results, changes } = await createFixPlanner(host)(project, request);
  const [change] = changes;
  let bytes = request.stdin.bytes;
  try {
    if (change) bytes = encodeChange(change);
    return results;
  } catch (error) {
    return results.map(({ path }) => notFixedResult(project, path, error));
  } finally {
    host.stdout.write(bytes);
  }
}

export async function fixAsDiff(
  project: Project,
  request: FixRequest,
  destination: Destination,
  host: Host,
): Promise<{ results: CheckResults; hasDiff: boolean }> {
  const { results, changes } = await createFixPlanner(host)(project, request);
  const diffs: Uint8Array[] = [];
  const failures: FileResult<never>[] = [];
  for (const change of changes) {
    try {
      diffs.push(await encodedDiff(change, patchPath(project, change.path), destination));
    } catch (error) {
      failures.push(notFixedResult(project, change.path, error));
    }
  }
  destination.write(Buffer.concat(diffs));
  return { results: [...results, ...failures], hasDiff: diffs.length > 0 };
}

/** `git apply` does not follow symbolic links, so the diff uses the path of the link's target. */
function patchPath({ options: { cwd } }: Project, path: string): string {
  const [realCwd, real] = [realPathOf(cwd), realPathOf(path)];
  return isWithin(realCwd, real) ? relativePath(realCwd, real) : relativePath(cwd, path);
}

async function encodedDiff(
  change: PlannedChange,
  path: string,
  { isTerminal, color }: Destination,
): Promise<Uint8Array> {
  const { before, text } = change;
  if (isTerminal || before.encoding === 'utf-8') {
    const file = { path, before: before.text, after: text, bom: before.bom };
    return Buffer.from(await unifiedDiff(file, { terminal: isTerminal, color }));
  }
  // The patch only applies if its lines are in the file's own encoding. Latin-1 maps each byte to one character, so the
  // bytes pass through the diff unchanged.
  const asLatin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
  const diff = await unifiedDiff({
    path,
    before: asLatin1(before.bytes),
    after: asLatin1(encodeChange(change)),
  });
  const firstHunk = diff.indexOf('\n@@');
  return Buffer.concat([Buffer.from(diff.slice(0, firstHunk)), Buffer.from(diff.slice(firstHunk), 'latin1')]);
}
