/** Oldest first. */
export const RELEASES = [
  '1.13',
  '1.14',
  '1.15',
  '1.16',
  '1.17',
  '1.18',
  '1.19',
  '1.20',
  '2.0',
  '2.1',
  '2.2',
  '2.3',
] as const;

export type Release = (typeof RELEASES)[number];

const NEWEST: Release = '2.3';

/** The Flink release that scripts are checked against. */
export class Target {
  static readonly unnamed = new Target(NEWEST, undefined, false);

  /** Always the same objects, so that plans can be cached by target. */
  static readonly #all = RELEASES.map((release) => new Target(release, undefined, true));

  private constructor(
    readonly release: Release,
    /** Undefined stands for the release's newest patch. */
    readonly patch: number | undefined,
    /** False if the user did not name a release. flint then plans for the newest one. */
    readonly named: boolean,
  ) {}

  /** Parses `2.2` or `2.2.1`. Returns undefined if the text is not a supported release. */
  static parse(text: string): Target | undefined {
    const match = /^(\d+\.\d+)(?:\.(\d+))?$/.exec(text.trim());
    const release = RELEASES.find((known) => known === match?.[1]);
    return release && new Target(release, match?.[2] === undefined ? undefined : Number(match[2]), true);
  }

  /** The releases that the script may run on: the named one, or else all. An `error` must apply to each of them. */
  get possibleReleases(): readonly Target[] {
    return this.named ? [this] : Target.#all;
  }

  /** Whether the release that flint plans for is this release and patch, or a later one. */
  since(release: Release, patch = 0): boolean {
    const ahead = RELEASES.indexOf(this.release) - RELEASES.indexOf(release);
    return ahead > 0 || (ahead === 0 && (this.patch ?? Infinity) >= patch);
  }

  /** Whether the user named this release or a later one. Use it for an `error` that older releases do not have. */
  certainlySince(release: Release): boolean {
    return this.named && this.since(release);
  }
}
