import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

export const KAFKA =
  "'connector' = 'kafka', 'topic' = 't', 'properties.bootstrap.servers' = 'b:1', 'properties.group.id' = 'g', 'format' = 'json'";

export const DDL = `CREATE TABLE orders (id BIGINT, total INT) WITH (${KAFKA});
CREATE TABLE shipments (order_id BIGINT) WITH (${KAFKA});
`;
/** One unbounded-join. */
export const JOIN = 'SELECT o.total FROM orders o JOIN shipments s ON o.id = s.order_id;\n';
export const CLEAN = 'SELECT 1;\n';
/** One syntax-error. */
export const BROKEN = 'SELEC 1;\n';
/** One unused-suppression, whose unsafe fix leaves CLEAN. */
export const STALE = '-- flint-ignore syntax-error\nSELECT 1;\n';
export const FIX_ALL = ['--fix', '--unsafe-fixes'];

type Files = Record<string, string | Uint8Array>;

interface RunOptions {
  cwd?: string;
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
  terminal?: boolean;
}

/** A scratch repository that is removed after the test, and flint run in it within this process. */
export class Workspace {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'flint-')));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  bytes(name: string) {
    return readFileSync(this.path(name));
  }

  text(name: string) {
    return this.bytes(name).toString();
  }

  async flint(words: string[], { cwd = '.', stdin = '', env = {}, terminal = false }: RunOptions = {}) {
    const [out, err] = [recorder(terminal), recorder(terminal)];
    const host = {
      cwd: join(this.root, cwd),
      env,
      stdin: Readable.from([Buffer.from(stdin)]),
      stdout: out,
      stderr: err,
    };
    const code = await run(words, host);
    return { code, bytes: out.bytes(), stdout: out.bytes().toString(), stderr: err.bytes().toString() };
  }

  async report(words: string[] = [], options: RunOptions = {}) {
    const { stdout, stderr } = await this.flint(['check', '--format', 'json', ...words], options);
    if (stdout === '') throw new Error(stderr);
    return JSON.parse(stdout);
  }

  /** Each finding as `file:line rule`. */
  async findings(words: string[] = [], options: RunOptions = {}): Promise<string[]> {
    const { findings } = await this.report(words, options);
    return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  }

  /** Lists the files that were checked. It requires every file to be BROKEN. */
  async checked(words: string[] = [], options: RunOptions = {}): Promise<string[]> {
    return (await this.report(words, options)).findings.map(({ file }) => file);
  }
}

export function brokenFiles(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, BROKEN]));
}

function recorder(isTTY: boolean) {
  const chunks: Buffer[] = [];
  return {
    isTTY,
    write: (data: string | Uint8Array) => chunks.push(Buffer.from(data)),
    bytes: () => Buffer.concat(chunks),
  };
}
