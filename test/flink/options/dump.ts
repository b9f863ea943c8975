import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Release } from '../../../src/catalog/version.js';
import { digest, javaArguments } from '../client/build.js';
import { cacheFolder } from '../client/flink.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const program = join(folder, 'OptionDump.java');

/** The properties of pom.xml for each release. */
const PROPERTIES: Record<Release, string> = {
  '1.13': 'flink.version=1.13.6 scala.suffix=_2.12 runtime.suffix=_2.12 blink=-blink',
  '1.14': 'flink.version=1.14.6 scala.suffix=_2.12',
  '1.15': 'flink.version=1.15.4',
  '1.16': 'flink.version=1.16.3',
  '1.17': 'flink.version=1.17.2',
  '1.18': 'flink.version=1.18.1',
  '1.19': 'flink.version=1.19.3 client.version=1.19.0',
  '1.20': 'flink.version=1.20.4 client.version=1.20.0',
  '2.0': 'flink.version=2.0.1 client.version=2.0.0',
  '2.1': 'flink.version=2.1.3 client.version=2.1.0',
  '2.2': 'flink.version=2.2.1 client.version=2.2.0',
  '2.3': 'flink.version=2.3.0',
};

export interface DumpedOption {
  readonly key: string;
  readonly type: string;
  readonly deprecated: boolean;
  readonly formerKeys: readonly string[];
  readonly fallbackKeys: readonly string[];
  readonly owner: string;
}

export interface Dump {
  readonly options: readonly DumpedOption[];
  /** Keys that only the SQL client maps to an option. */
  readonly clientAliases: Readonly<Record<string, string>>;
  /** How Flink parses each sample `type=text`. */
  readonly values: Readonly<Record<string, string>>;
}

function classPath(release: Release): string {
  const pom = readFileSync(join(folder, 'pom.xml'), 'utf8');
  const file = join(cacheFolder, `options-${release}-${digest(pom, PROPERTIES[release]).slice(0, 10)}.txt`);
  if (!existsSync(file)) {
    mkdirSync(cacheFolder, { recursive: true });
    const properties = [...PROPERTIES[release].split(' '), `mdep.outputFile=${file}`].map(
      (text) => `-D${text}`,
    );
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:2.8:build-classpath';
    execFileSync('mvn', ['-B', '-q', ...properties, goal], { cwd: folder, stdio: 'inherit' });
  }
  return readFileSync(file, 'utf8').trim();
}

function run(javaArgs: string[]): Dump {
  const output = execFileSync('java', javaArgs, {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  const rows = output.split('\n').map((line) => line.split('\t'));
  const ofKind = (kind: string) => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
  const list = (text: string) => (text ? text.split(',') : []);
  for (const [owner, error] of ofKind('unloadable')) console.error(`  left out ${owner}: ${error}`);
  return {
    options: ofKind('option').map(([key, type, deprecated, former, fallback, owner]) => ({
      key,
      type,
      deprecated: deprecated === 'true',
      formerKeys: list(former),
      fallbackKeys: list(fallback),
      owner,
    })),
    clientAliases: Object.fromEntries(ofKind('client-alias')),
    values: Object.fromEntries(ofKind('value')),
  };
}

export function dumpJobOptions(release: Release, samples: readonly string[]): Dump {
  const jars = 'flink-(core|runtime|streaming|table|statebackend|sql-client).*';
  return run(['-XX:TieredStopAtLevel=1', '-cp', classPath(release), program, jars, ...samples]);
}

export function dumpConnectorOptions(): Dump {
  return run(javaArguments('1.20', program, 'flink-(connector-(jdbc|kafka)|sql-connector).*'));
}
