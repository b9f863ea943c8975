import { formatGithub, type GithubOptions } from './formats/github.js';
import { formatGitlab } from './formats/gitlab.js';
import { jsonChunks } from './formats/json.js';
import { formatJunit } from './formats/junit.js';
import type { CheckReport } from './record.js';
import { formatSarif, type ToolOptions } from './formats/sarif.js';
import { formatConcise, textChunks, type TextOptions } from './text/text.js';

export const FORMATS = ['text', 'concise', 'json', 'sarif', 'github', 'gitlab', 'junit'] as const;

export type Format = (typeof FORMATS)[number];

export interface FormatOptions extends TextOptions, ToolOptions, GithubOptions {}

const FORMATTERS: Record<
  Format,
  (report: CheckReport, options: FormatOptions) => string | Generator<string>
> = {
  text: textChunks,
  concise: formatConcise,
  json: jsonChunks,
  sarif: formatSarif,
  github: formatGithub,
  gitlab: formatGitlab,
  junit: formatJunit,
};

/** Only `text` ends with the summary. */
export function reportChunks(format: Format, report: CheckReport, options: FormatOptions): Iterable<string> {
  const output = FORMATTERS[format](report, options);
  return typeof output === 'string' ? [output] : output;
}

export function formatReport(format: Format, report: CheckReport, options: FormatOptions): string {
  return [...reportChunks(format, report, options)].join('');
}
