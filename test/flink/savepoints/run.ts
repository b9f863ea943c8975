// Asks real Flink about pairs of jobs, in one JVM. Answers are cached unless CI is set.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { FlinkRelease } from '../client/answers.js';
import { build, digest, javaArguments, patchRelease } from '../client/build.js';

export interface FlinkOperator {
  readonly name: string;
  readonly description: string;
  readonly id: string;
}

export interface Answer {
  readonly before?: readonly FlinkOperator[];
  readonly after?: readonly FlinkOperator[];
  readonly outcome?: 'restores' | 'state-lost' | 'fails';
  readonly error?: string;
  /** Why there is no answer: Flink refuses one of the jobs, or it does not run even without a savepoint. */
  readonly cannotAsk?: string;
}

export interface Question {
  readonly before: string;
  readonly after: string;
  readonly restore: boolean;
}

const harness = fileURLToPath(new URL('harness', import.meta.url));

/** Builds beside the planner harness, whose classes it uses, and returns what it adds to the class path. */
function compile(release: FlinkRelease, classPath: string): string {
  const files = readdirSync(harness)
    .sort()
    .map((file) => join(harness, file));
  const folder = join(
    build(release),
    `savepoints-${digest(...files.map((file) => readFileSync(file, 'utf8'))).slice(0, 10)}`,
  );
  if (!existsSync(folder)) {
    const scratch = mkdtempSync(`${folder}-`);
    try {
      const properties = [
        `-Dflink.version=${patchRelease(release)}`,
        `-Dmdep.outputFile=${join(scratch, 'classpath.txt')}`,
      ];
      execFileSync('mvn', ['-B', '-q', ...properties, 'dependency:build-classpath'], {
        cwd: harness,
        encoding: 'utf8',
      });
      const sources = files.filter((file) => file.endsWith('.java'));
      execFileSync('javac', ['-proc:none', '-nowarn', '-cp', classPath, '-d', scratch, ...sources], {
        encoding: 'utf8',
      });
      if (!existsSync(folder)) renameSync(scratch, folder);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return readFileSync(join(folder, 'classpath.txt'), 'utf8').trim() + delimiter + folder;
}

async function runJava(
  release: FlinkRelease,
  questions: readonly Question[],
  onAnswer: (question: Question, answer: Answer) => void,
): Promise<void> {
  const command = javaArguments(release, 'flint.harness.Savepoints');
  const at = command.indexOf('-cp') + 1;
  // First, because Fluss's jar holds the classes of another RocksDB.
  const classPath = compile(release, command[at]!) + delimiter + command[at];
  const scratch = mkdtempSync(join(tmpdir(), 'flint-savepoints-'));
  try {
    const java = spawn('java', [`-Djava.io.tmpdir=${scratch}`, ...command.with(at, classPath)], {
      stdio: ['pipe', 'pipe', 'inherit'],
      // Unless it is told, RocksDB finds out with a child process, which the harness does not allow.
      env: { ROCKSDB_MUSL_LIBC: 'false', ...process.env },
    });
    const closed = once(java, 'close');
    java.stdin.end(
      questions
        .map(({ before, after, restore }) => `${JSON.stringify({ before, after, restore })}\n`)
        .join(''),
    );
    let answered = 0;
    for await (const line of createInterface(java.stdout))
      onAnswer(questions[answered++]!, JSON.parse(line) as Answer);
    await closed;
    if (answered < questions.length)
      throw new Error(`Flink answered only ${answered} of ${questions.length} pairs`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function askFlink(release: FlinkRelease, questions: readonly Question[]): Promise<Answer[]> {
  const cache = process.env['CI']
    ? undefined
    : fileURLToPath(new URL(`../.cache/savepoints-${patchRelease(release)}.jsonl`, import.meta.url));
  const lines = cache && existsSync(cache) ? readFileSync(cache, 'utf8').split('\n').filter(Boolean) : [];
  // On a busy machine the cluster may have no free slot in time. That says nothing about the pair, so it is asked again.
  const answers = new Map(
    lines
      .map((line) => JSON.parse(line) as [string, Answer])
      .filter(([, { cannotAsk }]) => !cannotAsk?.includes('NoResourceAvailableException')),
  );
  const keyOf = ({ before, after, restore }: Question) => digest(before, after, String(restore));
  const missing = questions.filter((question) => !answers.has(keyOf(question)));
  if (cache) mkdirSync(dirname(cache), { recursive: true });
  if (missing.length > 0)
    await runJava(release, missing, (question, answer) => {
      answers.set(keyOf(question), answer);
      if (cache) appendFileSync(cache, `${JSON.stringify([keyOf(question), answer])}\n`);
    });
  return questions.map((question) => answers.get(keyOf(question))!);
}
