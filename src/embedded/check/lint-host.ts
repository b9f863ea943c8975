// Lints the scripts that were extracted from one host file.
import type { Environment } from '../../catalog/environment.js';
import type { Finding } from '../../lint/finding.js';
import { lintSource, type LintResult } from '../../lint/lint.js';
import type { LintSettings } from '../../lint/settings.js';
import { readSuppressions } from '../../lint/suppression/comments.js';
import type { SuppressionState } from '../../lint/suppression/suppressions.js';
import { SourceFile } from '../../source/source-file.js';
import { spanKey, type Span } from '../../source/span.js';
import { memoized } from '../../util/memo.js';
import type { Extraction, HostLanguage } from '../extraction.js';
import { isDocument } from '../languages.js';
import { EmbeddedSource } from './embedded-source.js';
import { withHostAdvice } from './host-advice.js';
import { lintComments, outlineOf } from './host-comments.js';
import { withHostFixes } from './host-fixes.js';
import { loweredInMarkdown, loweredInProgram } from './lowering.js';

export interface ExtractedHost {
  readonly source: SourceFile;
  /** The key of `source` in `extraction.files`. */
  readonly file: string;
  readonly language: HostLanguage;
  readonly extraction: Extraction;
  readonly nameOf: (file: string) => string;
}

export interface HostLintResult {
  readonly source: SourceFile;
  /** One for each job. Their spans are in the extracted scripts, whose `origin` leads to the host files. */
  readonly jobs: readonly LintResult[];
  /** The findings about the suppression comments of the host file, if it has any. */
  readonly comments: LintResult | undefined;
  readonly settings: LintSettings;
  readonly calls: number;
  readonly unreadCalls: readonly Span[];
}

export function lintHost(host: ExtractedHost, settings: LintSettings): HostLintResult {
  const { source, file: ownFile, extraction, language } = host;
  const outlines = new Map(
    Array.from(extraction.files, ([file, content]) => [
      file,
      outlineOf(file === ownFile ? source : new SourceFile(host.nameOf(file), content.text), content),
    ]),
  );
  const suppressions: SuppressionState = {
    bySource: new Map(
      Array.from(outlines.values(), (outline) => [outline.source, readSuppressions(outline)]),
    ),
    used: new Set(),
  };
  const shared = { ...settings, suppressions };
  const sources = extraction.scripts.map(
    (script) => new EmbeddedSource(source, script, (file) => outlines.get(file)?.source ?? source),
  );
  const jobs = withHostFixes(
    sources.map((each) => lintJob(each, host, shared)),
    language,
  );
  const read = new Set(jobs.flatMap(readCalls).map(spanKey));
  const unreadCalls = extraction.calls
    .map(({ start, end }) => ({ source, start, end }))
    .filter((call) => !read.has(spanKey(call)));
  const outline = outlines.get(ownFile);
  const isAllChecked =
    unreadCalls.length === 0 &&
    jobs.length > 0 &&
    extraction.scripts.every(({ unseen }) => unseen === undefined) &&
    jobs.every(({ counts }) => counts.unparsed + counts.skipped + counts.unanalysed === 0);
  // A comment where no script has any SQL may be for a job in another file, or for a block that was skipped.
  const undecided = (suppressions.bySource.get(source) ?? [])
    .map(({ covers }) => covers)
    .filter((covers) => !isAllChecked || !sources.some((each) => each.hasSqlIn(covers)));
  const comments = outline?.comments.length ? lintComments(outline, undecided, shared) : undefined;
  return { source, settings, jobs, comments, calls: extraction.calls.length, unreadCalls };
}

/** A statement that a placeholder made unreadable does not count. */
function readCalls({ script: { source, statements } }: LintResult): readonly Span[] {
  if (!(source instanceof EmbeddedSource)) return [];
  const hidden = new Set(
    statements.flatMap((each) =>
      each.kind === 'skipped' && each.reason === 'template' ? [source.partAt(each.start)] : [],
    ),
  );
  return source.script.parts.flatMap((part) => (hidden.has(part) ? [] : source.callsAt(part.at)));
}

function lintJob(
  source: EmbeddedSource,
  { language, extraction }: ExtractedHost,
  settings: LintSettings,
): LintResult {
  const environment = environmentOf(source, language, settings.environment);
  const result = lintSource(source, { ...settings, environment });
  const isWritten = (span: Span): boolean => source.segmentsIn(span).some(({ kind }) => kind !== 'generated');
  const isSetting = ({ start }: Span): boolean => source.partAt(start)?.isSetting === true;
  // A program can set options that a SET cannot, such as those of a local cluster.
  // A `.sql` file that the program loads is also checked on its own, where its comments may be needed.
  const isForOtherFile = ({ rule, at }: Finding): boolean =>
    rule === 'unused-suppression' && source.locate(at).source !== source.host;
  const findings = result.findings
    .filter((finding) => !isForOtherFile(finding))
    .filter(
      ({ at, rule }) =>
        at.source !== source || (isWritten(at) && !(rule === 'ineffective-option' && isSetting(at))),
    );
  const counts = {
    ...result.counts,
    statements: result.script.statements.filter((each) => isWritten(each) && !isSetting(each)).length,
    unknownTables: result.counts.unknownTables.filter((name) => !name.includes('${')),
  };
  const written = { ...result, findings, counts };
  if (language === 'yaml') return written;
  if (language === 'markdown') return { ...written, findings: loweredInMarkdown(written, source) };
  const lowered = loweredInProgram(written, source, extraction.files.values());
  return { ...written, findings: lowered.map((finding) => withHostAdvice(finding, language)) };
}

const usesConfluentPlugin = memoized(({ text }: SourceFile) =>
  /io\.confluent\.flink\.plugin|pyflink\.table\.confluent|confluent_pyflink/.test(text),
);

function environmentOf(
  { script, host }: EmbeddedSource,
  language: HostLanguage,
  configured: Environment,
): Environment {
  const environment: Environment = {
    ...configured,
    platform: configured.platform ?? (usesConfluentPlugin(host) ? 'confluent' : undefined),
    options: new Map([...configured.options, ...script.options]),
    hasOnlyProgramOptions: configured.options.size === 0,
    functions: [...(configured.functions ?? []), ...script.functions],
    boundedTables: [...configured.boundedTables, ...script.boundedTables],
  };
  // A program does not run the SQL files that happen to be near it.
  return isDocument(language)
    ? { ...environment, runner: 'other' }
    : { ...environment, runner: 'single-statement', folder: undefined, project: undefined };
}
