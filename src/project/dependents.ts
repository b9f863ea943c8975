// A view in a schema is judged by the scripts that use it. Where only the schema is checked, as when it alone is
// staged, those scripts are called as witnesses: what they find in it is reported, and nothing else of theirs.
import { dirname } from 'node:path';
import { mergeReports } from '../report/check-report.js';
import type { CheckReport } from '../report/record.js';
import type { Config } from './config/config.js';
import type { Outcome } from './file-result.js';
import type { Project } from './project.js';
import { viewsIn } from './views.js';
import { walk } from './files/walk.js';

/** The scripts outside `paths` that may use a view of a configured schema among them. */
export async function findDependents(project: Project, paths: readonly string[]): Promise<string[]> {
  const checked = new Set(paths);
  const configs = new Set<Config>();
  for (const path of paths) configs.add((await project.scopeOf(path)).config);
  const witnesses = new Set<string>();
  for (const config of configs) {
    const views = await viewsBySchema(project, config, checked);
    if (config.path === undefined || views.size === 0) continue;
    for (const path of walk(dirname(config.path), () => undefined)) {
      if (!checked.has(path) && (await mentionsView(project, path, views))) witnesses.add(path);
    }
  }
  return [...witnesses];
}

/** Keeps of a witness's outcome only what concerns the files that are checked. */
export function keepRequestedFindings(
  project: Project,
  outcomes: readonly Outcome<CheckReport>[],
  checked: ReadonlySet<string>,
): Outcome<CheckReport>[] {
  return outcomes.map((outcome) => {
    if (checked.has(outcome.path)) return outcome;
    const findings = outcome.value?.findings.filter(({ file }) => checked.has(project.pathOf(file))) ?? [];
    const value = { ...mergeReports([]), findings, fixed: outcome.value?.fixed };
    return { path: outcome.path, value, error: undefined, notes: [] };
  });
}

/** Empty unless a schema that is checked has a view. Else it has all schemas, as their views may read that one. */
async function viewsBySchema(
  project: Project,
  config: Config,
  checked: ReadonlySet<string>,
): Promise<Map<string, string[]>> {
  const schemas = [config, ...config.overrides].flatMap(({ layer }) => layer.schema ?? []);
  const views = new Map<string, string[]>();
  const learn = async (paths: readonly string[]): Promise<void> => {
    for (const path of paths) {
      const file = await project.read(path).catch(() => undefined);
      const names = file ? viewsIn(file.source, config.layer.vars) : [];
      if (names.length > 0) views.set(path, names);
    }
  };
  await learn(schemas.filter((path) => checked.has(path)));
  if (views.size > 0) await learn(schemas.filter((path) => !checked.has(path)));
  return views;
}

async function mentionsView(
  project: Project,
  path: string,
  views: ReadonlyMap<string, readonly string[]>,
): Promise<boolean> {
  // A fault in the configuration of a file that was not asked for must not stop this run.
  const scope = await project.scopeOf(path).catch(() => undefined);
  if (!scope?.includes(path) || scope.excludes(path)) return false;
  const names = scope.layerFor(path).schema?.flatMap((schema) => views.get(schema) ?? []) ?? [];
  const file = names.length > 0 ? await project.read(path).catch(() => undefined) : undefined;
  return file !== undefined && names.some((name) => file.source.text.includes(name));
}
