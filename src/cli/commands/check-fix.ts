// The three places that fixes can go: the files, a diff, or standard output.
import { realPathOf } from '../../project/files/discover.js';
import { fixInPlace } from '../../project/fix-in-place.js';
import { bytesOf, notFixed, type Change, type FixRequest } from '../../project/fix-plan.js';
import type { Outcome } from '../../project/file-result.js';
import { isWithin, relativePath } from '../../project/files/paths.js';
import type { Project } from '../../project/project.js';
import { unifiedDiff } from '../../report/diff/diff.js';
import type { CheckReport } from '../../report/record.js';
import type { Decoded } from '../../source/encoding.js';
import type { Destination } from './destination.js';
import { fixPlannerFor } from '../workers/fix-planner.js';
import type { Host } from '../host.js';

type Outcomes = readonly Outcome<CheckReport>[];

export function fixFiles(project: Project, request: FixRequest, host: Host): Promise<Outcomes> {
  return fixInPlace(project, request, fixPlannerFor(host));
}

/** The text is printed even where nothing could be fixed: an editor puts the output in the place of its buffer. */
export async function fixPiped(
  project: Project,
  request: FixRequest & { piped: Decoded },
  host: Host,
): Promise<Outcomes> {
  const { outcomes, changes } = await fixPlannerFor(host)(project, request);
  const [change] = changes;
  let bytes = request.piped.bytes;
  try {
    if (change) bytes = bytesOf(change);
    return outcomes;
  } catch (error) {
    return outcomes.map(({ path }) => notFixed(project, path, error));
  } finally {
    host.stdout.write(bytes);
  }
}

export async function fixAsDiff(
  project: Project,
  request: FixRequest,
  destination: Destination,
  host: Host,
): Promise<{ outcomes: Outcomes; hasDiff: boolean }> {
  const { outcomes, changes } = await fixPlannerFor(host)(project, request);
  const diffs: Uint8Array[] = [];
  const failures: Outcome<never>[] = [];
  for (const change of changes) {
    try {
      diffs.push(await diffOf(change, patchPath(project, change.path), destination));
    } catch (error) {
      failures.push(notFixed(project, change.path, error));
    }
  }
  destination.write(Buffer.concat(diffs));
  return { outcomes: [...outcomes, ...failures], hasDiff: diffs.length > 0 };
}

/** `git apply` does not write through a symbolic link, so the diff names the file behind it. */
function patchPath({ options: { cwd } }: Project, path: string): string {
  const [home, real] = [realPathOf(cwd), realPathOf(path)];
  return isWithin(home, real) ? relativePath(home, real) : relativePath(cwd, path);
}

async function diffOf(change: Change, path: string, { isTerminal, color }: Destination): Promise<Uint8Array> {
  const { before, text } = change;
  if (isTerminal || before.encoding === 'utf-8') {
    const file = { path, before: before.text, after: text, bom: before.bom };
    return Buffer.from(await unifiedDiff(file, { terminal: isTerminal, color }));
  }
  // To apply, the lines must be in the file's own encoding. Latin-1 carries any byte through as one character.
  const carried = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
  const diff = await unifiedDiff({ path, before: carried(before.bytes), after: carried(bytesOf(change)) });
  const firstHunk = diff.indexOf('\n@@');
  return Buffer.concat([Buffer.from(diff.slice(0, firstHunk)), Buffer.from(diff.slice(firstHunk), 'latin1')]);
}
