import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONFIG_NAMES } from '../../project/config/config.js';
import { configIn } from '../../project/config/resolver.js';
import { attempt, UserError } from '../../project/errors.js';
import { readFlinkConfig } from '../../project/config/flink-config.js';
import { Project, UNNAMED } from '../../project/project.js';
import { survey, type Survey } from '../../project/detect-config.js';
import { printable } from '../../report/printable.js';
import type { Arguments } from '../arguments.js';
import { EXIT, tell, type ExitCode, type Host } from '../host.js';
import { createProgress } from '../progress.js';

const [FILE_NAME] = CONFIG_NAMES;
const MOST_LISTED = 10;

export async function execute({ operands }: Arguments, host: Host): Promise<ExitCode> {
  if (operands.length > 0)
    throw new UserError('flint init takes no path; run it in the folder that it is for');
  const existing = configIn(host.cwd);
  if (existing !== undefined)
    throw new UserError(`${basename(existing)} exists already; edit it, or remove it first`);
  const project = new Project({ cwd: host.cwd });
  const above = (await project.scopeOf(project.pathOf(UNNAMED))).config.path;
  const found = await survey(project, createProgress(host));
  const sections = [
    versionSection(found),
    schemaSection(found),
    clusterSection(found, project),
    varsSection(found),
    OTHER_KEYS,
  ];
  const text = `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
  attempt(`cannot write ${FILE_NAME}`, () => writeFileSync(join(host.cwd, FILE_NAME), text, { flag: 'wx' }));
  if (above !== undefined)
    tell(host, 'note', `in this folder it takes the place of ${project.nameOf(above)}`);
  host.stdout.write(
    `Wrote ${FILE_NAME} for ${found.scripts} SQL file${found.scripts === 1 ? '' : 's'}. Read it, then run flint check.\n`,
  );
  return EXIT.clean;
}

const OTHER_KEYS = [
  '# The TTL that fixes insert. Naming one lets `flint check --fix` and the flint-fix hook do so.',
  '# stateTtl: 36h',
  '',
  '# Findings that are known and do not fail a run: `flint check --write-baseline flint-baseline.json`.',
  '# baseline: flint-baseline.json',
  '',
  '# Tables that are small or static.',
  '# boundedTables: [countries]',
  '',
  '# Files that are not Flink SQL.',
  '# exclude: [migrations]',
  '',
  '# off, info, warning or error for each rule; `flint rules` lists them.',
  '# rules:',
  '#   unused-suppression: error',
];

function versionSection({ versions }: Survey): string[] {
  const named = [...versions].map(([release, file]) => `${release} in ${printable(file)}`);
  const [first = '2.2'] = versions.keys();
  if (named.length === 1)
    return [`# The Flink release that runs the scripts (${named.join()}).`, `flinkVersion: '${first}'`];
  return [
    '# The Flink release that runs the scripts. Without it, flint plans like the newest.',
    ...(named.length > 1 ? [`# Several are named: ${named.join(', ')}.`] : []),
    `# flinkVersion: '${first}'`,
  ];
}

function schemaSection({ schema, unknownTables }: Survey): string[] {
  return [
    "# SQL that runs before each script. Tables in a script's own folder are found without it.",
    ...(unknownTables.length > 0 ? [`# No DDL was found for: ${listed(unknownTables)}.`] : []),
    ...(schema.length > 0
      ? ['schema:', ...schema.map((name) => `  - ${quoted(name)}`)]
      : ['# schema: [ddl]']),
  ];
}

function clusterSection({ flinkConfigs }: Survey, project: Project): string[] {
  const [first = 'conf/config.yaml'] = flinkConfigs;
  const isUsable = flinkConfigs.length === 1 && isReadable(project.pathOf(first));
  return [
    '# Options that are set outside the scripts, such as a TTL for the whole cluster.',
    ...(flinkConfigs.length > 1 ? [`# Several files could serve: ${listed(flinkConfigs)}.`] : []),
    `${isUsable ? '' : '# '}flinkConfig: ${quoted(first)}`,
  ];
}

function varsSection({ placeholders }: Survey): string[] {
  if (placeholders.length === 0) return [];
  const entries = placeholders.slice(0, MOST_LISTED).map((name) => `#   ${name}: value`);
  return ['# Values for ${…}. A placeholder that has none is not an error.', '# vars:', ...entries];
}

/** A Helm chart's template looks like a manifest, and is not YAML. */
function isReadable(path: string): boolean {
  try {
    readFlinkConfig(path, path);
    return true;
  } catch {
    return false;
  }
}

function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return printable(names.slice(0, MOST_LISTED).join(', ')) + more;
}

function quoted(name: string): string {
  return /^\w[\w./-]*$/.test(name) ? name : JSON.stringify(name);
}
