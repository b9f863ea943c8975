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

/** The Flink release that scripts are judged for. */
export class Target {
  static readonly unnamed = new Target(NEWEST, undefined, false);

  private constructor(
    readonly release: Release,
    /** Undefined stands for the release's newest patch. */
    readonly patch: number | undefined,
    /** False where the user named no release: flint then plans like the newest. */
    readonly named: boolean,
  ) {}

  /** Reads `2.2` or `2.2.1`; undefined for anything that is no supported release. */
  static parse(text: string): Target | undefined {
    const match = /^(\d+\.\d+)(?:\.(\d+))?$/.exec(text.trim());
    const release = RELEASES.find((known) => known === match?.[1]);
    return release && new Target(release, match?.[2] === undefined ? undefined : Number(match[2]), true);
  }

  /** The releases that the script may run on: the named one, or all. An `error` must hold on each. */
  get possibleReleases(): readonly Target[] {
    return this.named ? [this] : RELEASES.map((release) => new Target(release, undefined, true));
  }

  /** Whether the planner behaves as it has since this release and patch. */
  since(release: Release, patch = 0): boolean {
    const ahead = RELEASES.indexOf(this.release) - RELEASES.indexOf(release);
    return ahead > 0 || (ahead === 0 && (this.patch ?? Infinity) >= patch);
  }

  /** Whether the user's release is known to be this one or later. An `error` that is new in a release needs this. */
  certainlySince(release: Release): boolean {
    return this.named && this.since(release);
  }
}
