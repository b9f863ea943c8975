import { basename } from 'node:path';
import { Target } from '../catalog/version.js';
import { lintSource } from '../lint/lint.js';
import { textOf } from '../source/span.js';
import type { Statement } from '../syntax/ast.js';
import { forEachFile, processFile, type Progress } from './file-result.js';
import { hasSqlExtension, tryStat } from './files/paths.js';
import type { OpenFile, Project } from './project.js';
import { readText } from './files/read.js';
import { walkFolder } from './files/walk.js';

/** The settings that `flint init` detects in a folder. Files are identified by their names in the project. */
export interface DetectedConfig {
  readonly scripts: number;
  /** Each Flink version that a build file mentions, with the first file that mentions it. */
  readonly versions: ReadonlyMap<string, string>;
  readonly flinkConfigs: readonly string[];
  readonly schema: readonly string[];
  readonly placeholders: readonly string[];
  readonly unknownTables: readonly string[];
}

interface ScriptFacts {
  readonly name: string;
  readonly declares: readonly string[];
  readonly onlyDeclares: boolean;
  readonly unknownTables: readonly string[];
  readonly placeholders: readonly string[];
}

const BUILD_FILE =
  /^(pom\.xml|(build\.)?gradle(\.kts|\.properties)?|build\.(gradle|sbt)|Dockerfile.*|requirements.*\.txt|.*\.ya?ml)$/;
const FLINK_VERSION =
  /(?:\bflink[._-]?version["']?\s*[>=:]+\s*["']?v?|\bflink:|\bapache-flink==)(\d+)[._](\d+)/gi;
const MAX_BUILD_FILE_BYTES = 1024 * 1024;

export async function detectConfig(project: Project, progress: Progress): Promise<DetectedConfig> {
  const files = walkFolder(project.options.cwd, () => undefined);
  const results = await forEachFile(files.filter(hasSqlExtension), progress, (path) =>
    processFile(project, path, scriptFacts),
  );
  const scripts = results.flatMap(({ value }) => value ?? []);
  const schema = schemaCandidates(scripts);
  const declared = new Set(schema.flatMap(({ declares }) => declares));
  const unknownTables = scripts
    .flatMap((script) => script.unknownTables)
    .filter((name) => !declared.has(unqualifiedName(name)));
  return {
    ...scanBuildFiles(
      project,
      files.filter((path) => BUILD_FILE.test(basename(path))),
    ),
    scripts: results.length,
    schema: schema.map(({ name }) => name),
    placeholders: [...new Set(scripts.flatMap((script) => script.placeholders))].sort(),
    unknownTables: [...new Set(unknownTables)].sort(),
  };
}

function scriptFacts({ source, settings }: OpenFile): ScriptFacts {
  const { script, plan } = lintSource(source, settings);
  return {
    name: source.path,
    declares: script.statements.flatMap((statement) => declaredTableName(statement) ?? []),
    onlyDeclares:
      script.errors.length === 0 && script.statements.every(({ kind }) => /^(create-|drop)/.test(kind)),
    unknownTables: plan.unknownTables,
    placeholders: script.placeholders.flatMap((span) => /^\$\{([\w.-]+)\}$/.exec(textOf(span))?.[1] ?? []),
  };
}

function declaredTableName(statement: Statement): string | undefined {
  const declares = statement.kind === 'create-table' || statement.kind === 'create-view';
  return declares ? statement.name.parts.at(-1)?.text : undefined;
}

function unqualifiedName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/**
 * Picks the files to suggest as `schema`. A schema applies to every script, so a file qualifies only if it holds
 * nothing but DDL, declares a table that some script is missing, and declares no name that another file also declares.
 */
function schemaCandidates(scripts: readonly ScriptFacts[]): ScriptFacts[] {
  const declarationCounts = new Map<string, number>();
  for (const name of scripts.flatMap(({ declares }) => [...new Set(declares)])) {
    declarationCounts.set(name, (declarationCounts.get(name) ?? 0) + 1);
  }
  const wanted = new Set(scripts.flatMap(({ unknownTables }) => unknownTables.map(unqualifiedName)));
  return scripts.filter(
    ({ onlyDeclares, declares }) =>
      onlyDeclares &&
      declares.some((name) => wanted.has(name)) &&
      declares.every((name) => declarationCounts.get(name) === 1),
  );
}

function scanBuildFiles(
  project: Project,
  paths: readonly string[],
): Pick<DetectedConfig, 'versions' | 'flinkConfigs'> {
  const versions = new Map<string, string>();
  const flinkConfigs: string[] = [];
  for (const path of paths) {
    const text = readBuildFile(path);
    for (const [, major, minor] of text.matchAll(FLINK_VERSION)) {
      const release = Target.parse(`${major}.${minor}`)?.release;
      if (release && !versions.has(release)) versions.set(release, project.nameOf(path));
    }
    if (isFlinkConfig(path, text)) flinkConfigs.push(project.nameOf(path));
  }
  return { versions, flinkConfigs };
}

function isFlinkConfig(path: string, text: string): boolean {
  if (basename(path) === 'flink-conf.yaml' || /^kind: *FlinkDeployment\b/m.test(text)) return true;
  const hasFlinkOptions = /^(jobmanager|taskmanager|table\.exec|execution\.checkpointing)[.:]/m.test(text);
  return basename(path) === 'config.yaml' && hasFlinkOptions;
}

function readBuildFile(path: string): string {
  try {
    return (tryStat(path)?.size ?? Infinity) > MAX_BUILD_FILE_BYTES ? '' : readText(path, path).text;
  } catch {
    return '';
  }
}
