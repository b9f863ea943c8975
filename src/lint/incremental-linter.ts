import { PlanCache } from '../plan/bind/plan-cache.js';
import type { SourceFile } from '../source/source-file.js';
import { IncrementalParser } from '../syntax/incremental/incremental-parser.js';
import { lintScript, parseSource, type LintResult } from './lint.js';
import type { LintSettings } from './settings.js';

/**
 * Lints one file repeatedly as it is edited, with the same results as `lintSource`. Only the statements that an edit
 * affects are parsed and planned again. A result is valid only until the next call, which moves its spans.
 */
export class IncrementalLinter {
  readonly #parser = new IncrementalParser();
  readonly #plans = new PlanCache();

  lint(source: SourceFile, settings: LintSettings): LintResult {
    const script = parseSource(source, settings, (file, options) => this.#parser.parse(file, options));
    return lintScript(script, settings, this.#plans);
  }
}
