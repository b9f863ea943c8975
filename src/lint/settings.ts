import type { Environment } from '../catalog/environment.js';
import type { Traffic } from '../plan/estimate/context.js';
import type { Severity } from './finding.js';
import type { Rule } from './rule.js';

export type Level = Severity | 'off';

/** What TTL fixes insert when the user has named no TTL. */
export const DEFAULT_STATE_TTL = '24h';

export interface LintSettings {
  readonly environment: Environment;
  /** Every rule there is, so that suppression comments can be read. `levels` switches rules off. */
  readonly rules: readonly Rule[];
  /** A rule that is not listed runs at its own severity. */
  readonly levels: ReadonlyMap<string, Level>;
  /** Values for `${…}`. */
  readonly vars: ReadonlyMap<string, string>;
  /** The TTL that the user named, which is also consent to TTL fixes. */
  readonly stateTtl: string | undefined;
  /** The rates of tables, for estimates. */
  readonly traffic?: Traffic | undefined;
}
