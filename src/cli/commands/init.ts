import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONFIG_NAMES } from '../../project/config/config.js';
import { findConfigFile } from '../../project/config/resolver.js';
import { withErrorContext, UserError } from '../../project/errors.js';
import { readFlinkConfig } from '../../project/config/flink-config.js';
import { Project, STDIN_NAME } from '../../project/project.js';
import { detectConfig, type DetectedConfig } from '../../project/detect-config.js';
import { printable } from '../../report/printable.js';
import type { Arguments } from '../arguments.js';
import { EXIT, printMessage, type ExitCode, type Host } from '../host.js';
import { createProgress } from '../progress.js';

const [FILE_NAME] = CONFIG_NAMES;
const MAX_LISTED = 10;

export async function execute({ operands }: Arguments, host: Host): Promise<ExitCode> {
  if (operands.length > 0)
    throw new UserError('flint init does not accept a path; run it in the folder where you want flint.yaml');
  const existing = findConfigFile(host.cwd);
  if (existing !== undefined)
    throw new UserError(
      `${basename(existing)} already exists; edit it, or delete it and run "flint init" again`,
    );
  const project = new Project({ cwd: host.cwd });
  const parentConfig = (await project.configFor(project.pathOf(STDIN_NAME))).config.path;
  const detected = await detectConfig(project, createProgress(host));
  const sections = [
    versionSection(detected),
    schemaSection(detected),
    flinkConfigSection(detected, project),
    varsSection(detected),
    OTHER_KEYS,
  ];
  const text = `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
  withErrorContext(`cannot write ${FILE_NAME}`, () =>
    writeFileSync(join(host.cwd, FILE_NAME), text, { flag: 'wx' }),
  );
  if (parentConfig !== undefined)
    printMessage(
      host,
      'note',
      `files in this folder now use the new ${FILE_NAME} instead of ${project.nameOf(parentConfig)}`,
    );
  host.stdout.write(
    `Wrote ${FILE_NAME} for ${detected.scripts} SQL file${detected.scripts === 1 ? '' : 's'}. Review it, then run "flint check".\n`,
  );
  return EXIT.clean;
}

const OTHER_KEYS = [
  '# A state TTL. When this is set, `flint check --fix` and the flint-fix hook also insert TTLs.',
  '# stateTtl: 36h',
  '',
  '# Known findings, which are not reported. Create the file with',
  '# `flint check --write-baseline flint-baseline.json`.',
  '# baseline: flint-baseline.json',
  '',
  '# Tables that are small or static.',
  '# boundedTables: [countries]',
  '',
  '# Files and folders to skip, such as SQL for other databases.',
  '# exclude: [migrations]',
  '',
  '# The level of each rule: off, info, warning or error. Run `flint rules` to list the rules.',
  '# rules:',
  '#   unused-suppression: error',
];

function versionSection({ versions }: DetectedConfig): string[] {
  const named = [...versions].map(([release, file]) => `${release} in ${printable(file)}`);
  const [first = '2.2'] = versions.keys();
  if (named.length === 1)
    return [`# The Flink version that runs the scripts (found ${named.join()}).`, `flinkVersion: '${first}'`];
  return [
    '# The Flink version that runs the scripts. If you omit it, flint assumes the newest version,',
    '# and reports only errors that apply to every version.',
    ...(named.length > 1 ? [`# Several versions were found: ${named.join(', ')}.`] : []),
    `# flinkVersion: '${first}'`,
  ];
}

function schemaSection({ schema, unknownTables }: DetectedConfig): string[] {
  return [
    "# SQL files that run before each script. DDL in the script's own folder is found automatically.",
    ...(unknownTables.length > 0 ? [`# No DDL was found for: ${listWithLimit(unknownTables)}.`] : []),
    ...(schema.length > 0
      ? ['schema:', ...schema.map((name) => `  - ${yamlString(name)}`)]
      : ['# schema: [ddl]']),
  ];
}

function flinkConfigSection({ flinkConfigs }: DetectedConfig, project: Project): string[] {
  const [first = 'conf/config.yaml'] = flinkConfigs;
  const isUsable = flinkConfigs.length === 1 && isValidFlinkConfig(project.pathOf(first));
  return [
    '# A file with Flink options that are set outside the scripts, such as a TTL for the whole cluster.',
    ...(flinkConfigs.length > 1
      ? [`# Several configuration files were found: ${listWithLimit(flinkConfigs)}.`]
      : []),
    `${isUsable ? '' : '# '}flinkConfig: ${yamlString(first)}`,
  ];
}

function varsSection({ placeholders }: DetectedConfig): string[] {
  if (placeholders.length === 0) return [];
  const entries = placeholders.slice(0, MAX_LISTED).map((name) => `#   ${name}: value`);
  return [
    '# Values for ${…} placeholders. A placeholder without a value is not an error.',
    '# vars:',
    ...entries,
  ];
}

/** A Helm template looks like a manifest, but is not valid YAML. */
function isValidFlinkConfig(path: string): boolean {
  try {
    readFlinkConfig(path, path);
    return true;
  } catch {
    return false;
  }
}

function listWithLimit(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return printable(names.slice(0, MAX_LISTED).join(', ')) + more;
}

function yamlString(name: string): string {
  return /^\w[\w./-]*$/.test(name) ? name : JSON.stringify(name);
}
