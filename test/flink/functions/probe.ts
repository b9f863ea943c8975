// Talks to FunctionProbe.java, and keeps its answers in .cache/ so that a second run needs no JVM.
import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { FlinkRelease } from '../client/answers.js';
import { digest, javaArguments, patchRelease } from '../client/build.js';

const SOURCE = fileURLToPath(new URL('FunctionProbe.java', import.meta.url));

export const isRefused = (answer: string) => answer.startsWith('!');

export class Probe {
  readonly #file: string;
  readonly #answers: Map<string, string>;
  readonly #asked = new Map<string, Promise<string>>();
  readonly #waiting: ((answer: string) => void)[] = [];
  #java: ChildProcessByStdio<Writable, Readable, null> | undefined;

  constructor(
    readonly release: FlinkRelease,
    readonly ddl: string,
  ) {
    const key = digest(patchRelease(release), ddl, readFileSync(SOURCE, 'utf8')).slice(0, 10);
    this.#file = `.cache/function-probe/${release}-${key}.json`;
    this.#answers = new Map(existsSync(this.#file) ? JSON.parse(readFileSync(this.#file, 'utf8')) : []);
  }

  get count() {
    return this.#asked.size;
  }

  ask(line: string): Promise<string> {
    if (!this.#asked.has(line)) this.#asked.set(line, this.#answer(line));
    return this.#asked.get(line)!;
  }

  async #answer(line: string): Promise<string> {
    if (!this.#answers.has(line)) {
      this.#java ??= this.#start();
      this.#java.stdin.write(`${line}\n`);
      this.#answers.set(line, await new Promise((resolve) => this.#waiting.push(resolve)));
    }
    return this.#answers.get(line)!;
  }

  #start() {
    // Most calls are refused, and their stack traces would take most of the time.
    const options = ['-XX:-StackTraceInThrowable', ...javaArguments(this.release, SOURCE, this.ddl)];
    const java = spawn('java', options, { stdio: ['pipe', 'pipe', 'inherit'] });
    createInterface(java.stdout).on('line', (answer) => this.#waiting.shift()!(answer));
    java.on('close', (status) => {
      if (this.#waiting.length > 0)
        throw new Error(`The probe of Flink ${this.release} ended with ${status}`);
    });
    return java;
  }

  close() {
    if (!this.#java) return;
    this.#java.stdin.end();
    mkdirSync('.cache/function-probe', { recursive: true });
    writeFileSync(this.#file, JSON.stringify([...this.#answers]));
  }
}
