// The rows of the summary that say what flint found out about the project.
import { ENGINE_NAMES } from '../../syntax/engines/engine.js';
import { groupBy } from '../../util/memo.js';
import { escapeControls } from '../printable.js';
import type { CheckReport, SkippedFile } from '../record.js';
import { pluralize } from '../words.js';

const MAX_FILES_LISTED = 2;
const MAX_CONFLICTS_LISTED = 5;

export function conflictRows({ conflictingTables: tables = [] }: CheckReport): string[] {
  if (tables.length === 0) return [];
  const rows = tables.slice(0, MAX_CONFLICTS_LISTED).map(({ name, declarations }) => {
    const places = declarations.map(({ file, line }) => `${file}:${line}`);
    return escapeControls(`  ${name}: ${places.join(', ')}`);
  });
  const more = tables.length - rows.length;
  return [
    `The DDL of ${pluralize(tables.length, 'table')} differs between files, so flint did not use it (choose a file with --schema):`,
    ...rows,
    ...(more > 0 ? [`  and ${more} more, which --format json lists`] : []),
  ];
}

export function releaseRows({ releases = [] }: CheckReport): string[] {
  return Array.from(
    groupBy(releases, ({ version }) => version),
    ([version, sources]) => {
      const files = sources.slice(0, MAX_FILES_LISTED).map(({ file }) => escapeControls(file));
      const more = sources.length > MAX_FILES_LISTED ? ` and ${sources.length - MAX_FILES_LISTED} more` : '';
      return `Checked against Flink ${version}, from ${files.join(', ')}${more}.`;
    },
  );
}

export function skippedFileRows({ skippedFiles = [] }: CheckReport): string[] {
  if (skippedFiles.length === 0) return [];
  const counts = [...groupBy(skippedFiles, ({ engine }) => engine)]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([engine, files]) => `${files.length} for ${ENGINE_NAMES[engine]}`);
  const files = pluralize(skippedFiles.length, 'file that is', 'files that are');
  return [`Skipped ${files} not Flink SQL (--verbose says why): ${counts.join(', ')}.`];
}

export function describeSkippedFile({ file, engine, reason }: SkippedFile): string {
  return `skipped ${file}, which is SQL for ${ENGINE_NAMES[engine]}: ${reason}`;
}
