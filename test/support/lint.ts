import { rules as allRules } from '../../rules/index.js';
import type { Platform, Runner } from '../../src/catalog/environment.js';
import { Target } from '../../src/catalog/version.js';
import { fixSource, type FixResult } from '../../src/lint/fix/fix-source.js';
import { lintSource, type LintResult } from '../../src/lint/lint.js';
import type { Rule } from '../../src/lint/rule.js';
import type { Level, LintSettings } from '../../src/lint/settings.js';
import { SourceFile } from '../../src/source/source-file.js';
import { lineOf } from '../../src/source/span.js';
import { parseScript } from '../../src/syntax/parse.js';

export interface TestOptions {
  /** The only rules to run: names of flint's own, or rules made for the test. By default all of flint's run. */
  readonly rules?: readonly (string | Rule)[];
  readonly levels?: Record<string, Level>;
  readonly flinkVersion?: string;
  readonly platform?: Platform;
  readonly runner?: Runner;
  readonly stateTtl?: string;
  readonly vars?: Record<string, string>;
  readonly options?: Record<string, string>;
  readonly functions?: readonly string[];
  readonly boundedTables?: readonly string[];
  /** Run first, like `--schema` files. */
  readonly schemas?: readonly (string | SourceFile)[];
  readonly path?: string;
  /** For `fix`; true unless it is given. */
  readonly unsafe?: boolean;
}

export function settingsFor(options: TestOptions = {}): LintSettings {
  const vars = new Map(Object.entries(options.vars ?? {}));
  const own = (options.rules ?? []).filter((rule) => typeof rule !== 'string');
  const rules = [...allRules.filter(({ name }) => !own.some((rule) => rule.name === name)), ...own];
  // `-- expect:` marks stand after semicolons, so the rule about those runs only where a test names it or a runner.
  // Most tests leave out topics and addresses, so the rule about those also runs only where a test names it.
  const byDefault = rules.filter(
    ({ name }) => name !== 'missing-connector-option' && (name !== 'statement-terminator' || options.runner),
  );
  const selected = (options.rules ?? byDefault).map((rule) => (typeof rule === 'string' ? rule : rule.name));
  const unknown = selected.find((name) => !rules.some((rule) => rule.name === name));
  if (unknown) throw new Error(`rules/index.ts has no rule ${unknown}`);
  const off = rules.filter(({ name }) => !selected.includes(name)).map(({ name }) => [name, 'off'] as const);

  const target = options.flinkVersion ? Target.parse(options.flinkVersion) : Target.unnamed;
  if (!target) throw new Error(`${options.flinkVersion} is no Flink version`);
  const schemas = (options.schemas ?? []).map((schema) =>
    parseScript(typeof schema === 'string' ? new SourceFile('schema.sql', schema) : schema, { vars }),
  );
  return {
    environment: {
      target,
      platform: options.platform,
      runner: options.runner,
      options: new Map(Object.entries(options.options ?? {})),
      schemas,
      folder: undefined,
      boundedTables: options.boundedTables ?? [],
      functions: options.functions,
    },
    rules,
    levels: new Map<string, Level>([...off, ...Object.entries(options.levels ?? {})]),
    vars,
    stateTtl: options.stateTtl,
  };
}

export function lint(sql: string, options: TestOptions = {}): LintResult {
  return lintSource(new SourceFile(options.path ?? 'job.sql', sql), settingsFor(options));
}

export function fix(sql: string, options: TestOptions = {}): FixResult {
  const source = new SourceFile(options.path ?? 'job.sql', sql);
  return fixSource(source, settingsFor(options), { unsafe: options.unsafe ?? true });
}

/** Findings as sorted `line: rule`. */
export function placesOf({ findings }: LintResult): string[] {
  return findings.map(({ at, rule }) => `${lineOf(at)}: ${rule}`).sort();
}

/** The options that a fixture's header or an example's mark stands for. */
export function optionsFrom(header: ReadonlyMap<string, string>, topic: string): TestOptions {
  const prefixed = (prefix) =>
    Object.fromEntries(
      [...header]
        .filter(([key]) => key.startsWith(prefix))
        .map(([key, value]) => [key.slice(prefix.length), value]),
    );
  const named = header.get('rules')?.split(',') ?? defaultRules(topic);
  return {
    rules: named && [...named, 'syntax-error'],
    flinkVersion: header.get('flink-version'),
    platform: header.get('platform') as Platform | undefined,
    runner: header.get('runner') as Runner | undefined,
    stateTtl: header.get('state-ttl'),
    boundedTables: header.get('bounded-tables')?.split(','),
    vars: prefixed('var.'),
    options: prefixed('option.'),
  };
}

function defaultRules(topic: string): string[] | undefined {
  if (topic === 'plan') return [];
  return allRules.some(({ name }) => name === topic) ? [topic] : undefined;
}
