// Runs whole jobs on Flink's embedded cluster, through the harness.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FlinkRelease, Value } from '../../client/answers.js';
import { digest, patchRelease } from '../../client/build.js';
import { type Connection, startJvm } from '../../client/connection.js';
import { cacheFolder } from '../../client/flink.js';
import type { Step } from './job.js';

/** Raise this when a change to the harness changes how jobs run. */
const REVISION = '1';
/** The harness gives a request ten minutes. */
const JOBS_PER_REQUEST = 48;

export interface Request {
  readonly script: string;
  readonly steps: readonly Step[];
  /** Each run has other delays. */
  readonly runs: number;
}

export interface SinkContents {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** Retractions of rows that a sink without a key did not hold. */
  readonly unmatchedRetractions: readonly (readonly Value[])[];
}

/** By the name of the sink table. */
export type Run = Readonly<Record<string, SinkContents>>;

export type Answer =
  | { readonly status: 'ok'; readonly parallelism: number; readonly runs: readonly Run[] }
  | { readonly status: 'syntax-error' | 'refused' | 'failed' | 'cannot-ask'; readonly error: string };

export interface Runner {
  run(requests: readonly Request[]): Promise<Answer[]>;
}

export class Cluster implements Runner {
  #connection: Connection | undefined;

  constructor(
    private readonly release: FlinkRelease,
    private readonly usesCache: boolean,
  ) {}

  async run(requests: readonly Request[]): Promise<Answer[]> {
    const paths = requests.map((request) => this.#pathOf(request));
    const answers = new Map<string, Answer>();
    const open = new Map<string, Request>();
    for (const [index, path] of paths.entries()) {
      if (this.usesCache && existsSync(path)) answers.set(path, JSON.parse(readFileSync(path, 'utf8')));
      else open.set(path, requests[index]!);
    }
    for (const pending = [...open]; pending.length > 0;) {
      const batch = pending.splice(0, JOBS_PER_REQUEST);
      this.#connection ??= startJvm(this.release);
      const request = { mode: 'run-jobs', jobs: batch.map(([, job]) => job) };
      const { jobs } = (await this.#connection.send(request)) as { jobs: Answer[] };
      for (const [index, [path]] of batch.entries()) answers.set(path, store(path, jobs[index]!));
    }
    return paths.map((path) => answers.get(path)!);
  }

  close(): void {
    this.#connection?.close();
  }

  #pathOf(request: Request): string {
    const key = digest(patchRelease(this.release), REVISION, JSON.stringify(request));
    return join(cacheFolder, 'jobs', this.release, `${key.slice(0, 32)}.json`);
  }
}

function store(path: string, answer: Answer): Answer {
  // These may come from a busy machine rather than from the job.
  if (answer.status === 'failed' || answer.status === 'cannot-ask') return answer;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, JSON.stringify(answer));
  renameSync(`${path}.${process.pid}`, path);
  return answer;
}
