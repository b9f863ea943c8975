import { basename } from 'node:path';
import { Target } from '../catalog/version.js';
import { lintSource } from '../lint/lint.js';
import { textOf } from '../source/span.js';
import type { Statement } from '../syntax/ast.js';
import { forEachFile, withFile, type Progress } from './file-result.js';
import { hasSqlExtension, statOf } from './files/paths.js';
import type { OpenFile, Project } from './project.js';
import { readText } from './files/read.js';
import { walk } from './files/walk.js';

/** What a folder says of how flint should be set up for it. Files are given by name. */
export interface Survey {
  readonly scripts: number;
  /** Each release that is named, with the first file that names it. */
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
const LARGEST_BUILD_FILE = 1024 * 1024;

export async function survey(project: Project, progress: Progress): Promise<Survey> {
  const files = walk(project.options.cwd, () => undefined);
  const outcomes = await forEachFile(files.filter(hasSqlExtension), progress, (path) =>
    withFile(project, path, factsOf),
  );
  const scripts = outcomes.flatMap(({ value }) => value ?? []);
  const schema = sharedDeclarations(scripts);
  const declared = new Set(schema.flatMap(({ declares }) => declares));
  const unknownTables = scripts
    .flatMap((script) => script.unknownTables)
    .filter((name) => !declared.has(lastPart(name)));
  return {
    ...surveyBuildFiles(
      project,
      files.filter((path) => BUILD_FILE.test(basename(path))),
    ),
    scripts: outcomes.length,
    schema: schema.map(({ name }) => name),
    placeholders: [...new Set(scripts.flatMap((script) => script.placeholders))].sort(),
    unknownTables: [...new Set(unknownTables)].sort(),
  };
}

function factsOf({ source, settings }: OpenFile): ScriptFacts {
  const { script, plan } = lintSource(source, settings);
  return {
    name: source.path,
    declares: script.statements.flatMap((statement) => declaredName(statement) ?? []),
    onlyDeclares:
      script.errors.length === 0 && script.statements.every(({ kind }) => /^(create-|drop)/.test(kind)),
    unknownTables: plan.unknownTables,
    placeholders: script.placeholders.flatMap((span) => /^\$\{([\w.-]+)\}$/.exec(textOf(span))?.[1] ?? []),
  };
}

function declaredName(statement: Statement): string | undefined {
  const declares = statement.kind === 'create-table' || statement.kind === 'create-view';
  return declares ? statement.name.parts.at(-1)?.text : undefined;
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** A schema reaches every script, so only files that set nothing, and whose names nothing else declares, are taken. */
function sharedDeclarations(scripts: readonly ScriptFacts[]): ScriptFacts[] {
  const declarers = new Map<string, number>();
  for (const name of scripts.flatMap(({ declares }) => [...new Set(declares)])) {
    declarers.set(name, (declarers.get(name) ?? 0) + 1);
  }
  const wanted = new Set(scripts.flatMap(({ unknownTables }) => unknownTables.map(lastPart)));
  return scripts.filter(
    ({ onlyDeclares, declares }) =>
      onlyDeclares &&
      declares.some((name) => wanted.has(name)) &&
      declares.every((name) => declarers.get(name) === 1),
  );
}

function surveyBuildFiles(
  project: Project,
  paths: readonly string[],
): Pick<Survey, 'versions' | 'flinkConfigs'> {
  const versions = new Map<string, string>();
  const flinkConfigs: string[] = [];
  for (const path of paths) {
    const text = smallText(path);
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

function smallText(path: string): string {
  try {
    return (statOf(path)?.size ?? Infinity) > LARGEST_BUILD_FILE ? '' : readText(path, path).text;
  } catch {
    return '';
  }
}
