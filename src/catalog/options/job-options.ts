// A line of the data is a key, then `!` if Flink refuses an ordinary job when the value is unreadable, then
// `release@state` for each release that changed it. A state is a type; `-type` if deprecated; `>new` for a former
// name; `~new` for one that only the SQL client knew; `=other` for an equal name; or nothing once the key is gone.
import { JOB_OPTION_DATA } from './job-option-data.js';
import type { OptionType } from './option-types.js';
import { type Release, RELEASES, type Target } from '../version.js';

interface Change {
  readonly release: Release;
  readonly state: string;
}

/** What one key has been, from release to release. */
export class JobOption {
  private constructor(
    readonly key: string,
    private readonly checked: boolean,
    private readonly changes: readonly Change[],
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

  /** The release that no longer knows it, if the newest does not. */
  get removedIn(): Release | undefined {
    const last = this.changes.at(-1);
    return last?.state === '' ? last.release : undefined;
  }

  /** Whether the client reads it, under this name or another, before it submits an ordinary job. */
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

  /** The options that have taken its place by the target release, also after it was removed. */
  successorsIn(target: Target): string[] {
    const last = this.changes.findLast(({ release, state }) => target.since(release) && state !== '');
    return last && /^[>~]/.test(last.state) ? this.#otherNames([last]) : [];
  }

  /** The name under which a release before `since` knows this option. */
  predecessorIn(target: Target): string | undefined {
    const lines = JOB_OPTION_DATA.split('\n').filter((line) => `${line} `.includes(`@>${this.key} `));
    const known = lines.flatMap((line) => JobOption.named(line.slice(0, line.indexOf(' '))) ?? []);
    return known.find((option) => option.isKnownTo(target) && !option.isDeprecatedIn(target))?.key;
  }

  #stateIn(target: Target): string {
    return this.changes.findLast(({ release }) => target.since(release))?.state ?? '';
  }

  #otherNames(changes: readonly Pick<Change, 'state'>[]): string[] {
    return changes.flatMap(({ state }) => (/^[>~=]/.test(state) ? state.slice(1).split('|') : []));
  }
}
