// Each line of job-option-data.ts has a key, then `!` if an invalid value makes Flink refuse an ordinary job, then
// one `release@state` for each release that changed the option. The states are:
//   type     the option has this type
//   -type    the option is deprecated
//   >new     the key is a deprecated name of `new`
//   ~new     the same, for a key that only the SQL client knew
//   =other   the key is an alias of `other`
//   (empty)  the key was removed
import { JOB_OPTION_DATA } from './job-option-data.js';
import type { OptionType } from './option-types.js';
import { type Release, RELEASES, type Target } from '../version.js';

interface ReleaseChange {
  readonly release: Release;
  readonly state: string;
}

/** The history of one job option across Flink releases. */
export class JobOption {
  private constructor(
    readonly key: string,
    private readonly checked: boolean,
    private readonly changes: readonly ReleaseChange[],
  ) {}

  /** Undefined for a key that no supported release knows. Only that key's line is decoded. */
  static named(key: string): JobOption | undefined {
    const start = /\s/.test(key) ? -1 : JOB_OPTION_DATA.indexOf(`\n${key} `);
    if (start < 0) return undefined;
    const words = JOB_OPTION_DATA.slice(start, JOB_OPTION_DATA.indexOf('\n', start + 1)).split(' ');
    const changes = words.flatMap((word) => {
      const [name, state = ''] = word.split('@');
      const release = RELEASES.find((known) => known === name);
      return release ? [{ release, state }] : [];
    });
    return new JobOption(key, words[1] === '!', changes);
  }

  static keys(): string[] {
    return JOB_OPTION_DATA.match(/^\S+/gm) ?? [];
  }

  /** The first supported release that knows the key. */
  get since(): Release {
    return this.changes[0]?.release ?? RELEASES[0];
  }

  /** The release that removed the key, or undefined if the newest release still has it. */
  get removedIn(): Release | undefined {
    const last = this.changes.at(-1);
    return last?.state === '' ? last.release : undefined;
  }

  /** Whether the client parses the value, under this key or an alias, before it submits an ordinary job. */
  get isCheckedOnSubmission(): boolean {
    return this.checked || this.#otherNames(this.changes).some((key) => JobOption.named(key)?.checked);
  }

  isKnownTo(target: Target): boolean {
    return this.#stateIn(target) !== '';
  }

  isDeprecatedIn(target: Target): boolean {
    return /^[->~]/.test(this.#stateIn(target));
  }

  typeIn(target: Target): OptionType | undefined {
    const state = this.#stateIn(target);
    const [other] = this.#otherNames([{ state }]);
    const named = other === undefined ? undefined : JobOption.named(other);
    const type = named ? named.#stateIn(target) : state;
    return /^-?[a-z]/.test(type) ? (type.replace(/^-/, '') as OptionType) : undefined;
  }

  /** The options that replace this one in the target release, even if this one has been removed. */
  successorsIn(target: Target): string[] {
    const last = this.changes.findLast(({ release, state }) => target.since(release) && state !== '');
    return last && /^[>~]/.test(last.state) ? this.#otherNames([last]) : [];
  }

  /** The key of this option in a release older than `since`. */
  predecessorIn(target: Target): string | undefined {
    const lines = JOB_OPTION_DATA.split('\n').filter((line) => `${line} `.includes(`@>${this.key} `));
    const known = lines.flatMap((line) => JobOption.named(line.slice(0, line.indexOf(' '))) ?? []);
    return known.find((option) => option.isKnownTo(target) && !option.isDeprecatedIn(target))?.key;
  }

  #stateIn(target: Target): string {
    return this.changes.findLast(({ release }) => target.since(release))?.state ?? '';
  }

  #otherNames(changes: readonly Pick<ReleaseChange, 'state'>[]): string[] {
    return changes.flatMap(({ state }) => (/^[>~=]/.test(state) ? state.slice(1).split('|') : []));
  }
}
