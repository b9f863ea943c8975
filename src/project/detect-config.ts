import { basename } from 'node:path';
import { namesUsedIn } from '../catalog/platform/evidence.js';
import { Target } from '../catalog/version.js';
import { lintSource } from '../lint/lint.js';
import { qualifiedText } from '../plan/bind/binder.js';
import { textOf } from '../source/span.js';
import type { Statement } from '../syntax/ast.js';
import { firstHostOfSql } from './embedded/hosts.js';
import { forEachFile, processFile, type Progress } from './file-result.js';
import { hasSqlExtension } from './files/paths.js';
import type { OpenFile, Project } from './project.js';
import { readTextOrEmpty } from './files/read.js';
import { walkFolder } from './files/walk.js';
import {
  flinkConfigUses,
  isFlinkConfig,
  type ConfigFile,
  type FlinkConfigUse,
} from './init/flink-configs.js';
import { isInFolder } from './init/folders.js';
import { schemaUses, type SchemaUse, type ScriptFacts } from './init/schemas.js';
import { mayNameRelease, versionsIn } from './release/build-files.js';

/** The settings that `flint init` detects in a folder. Files are identified by their names in the project. */
export interface DetectedConfig {
  readonly scripts: number;
  /** A file with Flink SQL inside another language, if there is one. */
  readonly host: string | undefined;
  /** Each Flink version that a build file mentions, with the first file that mentions it. */
  readonly versions: ReadonlyMap<string, string>;
  /** Whether a build file gives each script a release. Otherwise a `flinkVersion` for all of them would be a guess. */
  readonly allHaveRelease: boolean;
  /** Every manifest and cluster configuration, also those that apply to no script. */
  readonly flinkConfigs: readonly string[];
  readonly flinkConfigUses: readonly FlinkConfigUse[];
  readonly schemaUses: readonly SchemaUse[];
  readonly placeholders: readonly string[];
  readonly unknownTables: readonly string[];
  /** Tables that stay unknown because their declarations disagree. They are not in `unknownTables`. */
  readonly conflictingTables: readonly string[];
}

interface DetectedScript extends ScriptFacts {
  readonly hasRelease: boolean;
  readonly unknownTables: readonly string[];
  readonly conflictingTables: readonly string[];
  readonly placeholders: readonly string[];
}

export async function detectConfig(project: Project, progress: Progress): Promise<DetectedConfig> {
  const files = walkFolder(project.options.cwd, () => undefined);
  const flinkFiles = files.filter((path) => hasSqlExtension(path) && !project.engines.ofFile(path));
  const results = await forEachFile(flinkFiles, progress, (path) => processFile(project, path, scriptFacts));
  const scripts = results.flatMap(({ value }) => value ?? []);
  const uses = schemaUses(scripts);
  const isSchema = ({ name }: ScriptFacts): boolean =>
    uses.some(({ schema }) => schema.some((folder) => isInFolder(folder, name)));
  const declared = new Set(scripts.filter(isSchema).flatMap(({ declares }) => declares));
  const undeclared = (names: readonly string[]): string[] =>
    [...new Set(names)].filter((name) => !declared.has(unqualifiedName(name))).sort();
  const conflictingTables = undeclared(scripts.flatMap((script) => script.conflictingTables));
  const unknownTables = undeclared(scripts.flatMap((script) => script.unknownTables));
  const buildFiles = files
    .filter((path) => mayNameRelease(basename(path)))
    .map((path) => ({ path, name: project.nameOf(path), text: readTextOrEmpty(path) }));
  const flinkConfigs = buildFiles.filter(isFlinkConfig);
  return {
    scripts: results.length,
    host: await firstHostOfSql(project, files),
    versions: releasesIn(buildFiles),
    allHaveRelease: scripts.every(({ hasRelease }) => hasRelease),
    flinkConfigs: flinkConfigs.map(({ name }) => name),
    flinkConfigUses: flinkConfigUses(
      flinkConfigs,
      scripts.map(({ name }) => name),
    ),
    schemaUses: uses,
    placeholders: [...new Set(scripts.flatMap((script) => script.placeholders))].sort(),
    unknownTables: unknownTables.filter((name) => !conflictingTables.includes(name)),
    conflictingTables,
  };
}

function scriptFacts({ source, settings }: OpenFile): DetectedScript {
  const { script, plan, settings: ownSettings } = lintSource(source, settings);
  const declares = script.statements.flatMap((statement) => declaredTableName(statement) ?? []);
  const used = script.statements.flatMap((statement) => namesUsedIn(statement).read);
  return {
    name: source.path,
    platform: plan.platform,
    hasRelease: ownSettings.environment.target.named,
    declares,
    onlyDeclares:
      script.errors.length === 0 &&
      script.statements.every(({ kind }) => /^(create-|drop)/.test(kind)) &&
      !plan.statements.some(({ job }) => job),
    needs: used.flatMap(({ parts }) => parts.at(-1)?.text ?? []).filter((name) => !declares.includes(name)),
    unknownTables: plan.unknownTables,
    conflictingTables: plan.missingTables.flatMap(({ name, conflicts }) =>
      conflicts.length > 0 ? qualifiedText(name) : [],
    ),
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

function releasesIn(files: readonly ConfigFile[]): Map<string, string> {
  const versions = new Map<string, string>();
  for (const { name, text } of files) {
    for (const version of versionsIn(basename(name), text)) {
      const release = Target.parse(version)?.release;
      if (release && !versions.has(release)) versions.set(release, name);
    }
  }
  return versions;
}
