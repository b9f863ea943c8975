// Runs Factories.java on the harness's class path, with more formats.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FlinkRelease } from '../client/answers.js';
import { digest, javaArguments } from '../client/build.js';
import { cacheFolder } from '../client/flink.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const FORMAT_VERSIONS: Record<FlinkRelease, string> = {
  '1.20': '1.20.0',
  '2.1': '2.1.1',
  '2.2': '2.2.1',
  '2.3': '2.3.0',
};

function formatJars(release: FlinkRelease): string {
  const version = FORMAT_VERSIONS[release];
  const file = join(
    cacheFolder,
    `formats-${digest(readFileSync(join(folder, 'pom.xml'), 'utf8'), version).slice(0, 10)}.txt`,
  );
  if (!existsSync(file)) {
    mkdirSync(cacheFolder, { recursive: true });
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:2.8:build-classpath';
    execFileSync('mvn', ['-B', '-q', `-Dflink.version=${version}`, `-Dmdep.outputFile=${file}`, goal], {
      cwd: folder,
      stdio: 'inherit',
      env: { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', ...process.env },
    });
  }
  return readFileSync(file, 'utf8').trim();
}

/** Returns the rows of the answer to each request. */
export function askFactories(
  release: FlinkRelease,
  requests: readonly (readonly [string, string])[],
): string[][] {
  const args = javaArguments(release, join(folder, 'Factories.java'));
  args[args.indexOf('-cp') + 1] += delimiter + formatJars(release);
  const input = requests.map((request) => `${request.join('\t')}\n`).join('');
  const lines = execFileSync('java', args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trimEnd()
    .split('\n');
  if (lines.length !== requests.length)
    throw new Error(`${requests.length} requests got ${lines.length} answers.`);
  return lines.map((line) => line.split('\t'));
}
