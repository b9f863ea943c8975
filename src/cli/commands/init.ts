import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONFIG_NAMES } from '../../project/config/config.js';
import { splitJobName } from '../../project/config/flink-config.js';
import { findConfigFile } from '../../project/config/resolver.js';
import { withErrorContext, UserError } from '../../project/errors.js';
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
    embeddedSection(detected),
    schemaSection(detected),
    flinkConfigSection(detected),
    overridesSection(detected),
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

function versionSection({ versions, allHaveRelease }: DetectedConfig): string[] {
  const named = [...versions].map(([release, file]) => `${release} in ${printable(file)}`);
  const [first = '2.2'] = versions.keys();
  if (named.length === 1 && allHaveRelease)
    return [`# The Flink version that runs the scripts (found ${named.join()}).`, `flinkVersion: '${first}'`];
  return [
    '# The Flink version that runs the scripts. If you omit it, flint looks in the build files near each script.',
    '# If it finds none, it reports only errors that apply to every version.',
    ...(named.length === 1 ? [`# Found ${named.join()}, which may not apply to every script.`] : []),
    ...(named.length > 1 ? [`# Several versions were found: ${named.join(', ')}.`] : []),
    `# flinkVersion: '${first}'`,
  ];
}

function embeddedSection({ host }: DetectedConfig): string[] {
  if (host === undefined) return [];
  return [
    `# Also check the SQL inside Java, Python, Scala, Markdown and YAML files, such as ${printable(host)}.`,
    'embedded: true',
  ];
}

function schemaSection({ schemaUses, unknownTables, conflictingTables }: DetectedConfig): string[] {
  const forAll = schemaUses.find(({ folder }) => folder === '');
  return [
    '# SQL files that run before each script. Without this key, flint looks for DDL in the other files.',
    ...(unknownTables.length > 0 ? [`# No DDL was found for: ${listWithLimit(unknownTables)}.`] : []),
    ...(conflictingTables.length > 0
      ? [
          `# The DDL differs between files for: ${listWithLimit(conflictingTables)}. "flint check" says where.`,
        ]
      : []),
    forAll ? `schema: ${yamlList(forAll.schema)}` : '# schema: [ddl]',
  ];
}

function flinkConfigSection({ flinkConfigs, flinkConfigUses }: DetectedConfig): string[] {
  const forAll = flinkConfigUses.find(({ files }) => !files);
  const unused = flinkConfigs.filter(
    (name) => !flinkConfigUses.some((use) => splitJobName(use.flinkConfig)[0] === name),
  );
  return [
    '# A file with Flink options that are set outside the scripts, such as a TTL for the whole cluster.',
    ...(unused.length > 0
      ? [`# Not used, because flint could not tell which scripts they run: ${listWithLimit(unused)}.`]
      : []),
    forAll ? `flinkConfig: ${yamlString(forAll.flinkConfig)}` : '# flinkConfig: conf/config.yaml',
  ];
}

function overridesSection({ schemaUses, flinkConfigUses }: DetectedConfig): string[] {
  const override = (files: readonly string[], setting: string): string[] => [
    `  - files: ${yamlList(files.map(globFor))}`,
    `    ${setting}`,
  ];
  const overrides = [
    ...schemaUses.flatMap(({ folder, schema }) =>
      folder ? override([folder], `schema: ${yamlList(schema)}`) : [],
    ),
    ...flinkConfigUses.flatMap(({ files, flinkConfig }) =>
      files ? override(files, `flinkConfig: ${yamlString(flinkConfig)}`) : [],
    ),
  ];
  return overrides.length > 0 ? ['# Settings for some of the scripts.', 'overrides:', ...overrides] : [];
}

/** A glob that matches only this path. One with no slash would match at any depth. */
function globFor(name: string): string {
  return (name.includes('/') ? '' : './') + name.replace(/[*?()[\]{}!]/g, '\\$&');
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

function listWithLimit(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return printable(names.slice(0, MAX_LISTED).join(', ')) + more;
}

function yamlList(names: readonly string[]): string {
  return `[${names.map(yamlString).join(', ')}]`;
}

function yamlString(name: string): string {
  return /^(\.\/)?\w[\w./-]*$/.test(name) ? name : JSON.stringify(name);
}
