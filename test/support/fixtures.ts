// Lists fixtures and reads what they expect. It imports nothing from src, so the Flink harness can use it alone.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Fixture {
  /** `topic/name`. */
  readonly name: string;
  readonly topic: string;
  readonly path: string;
  readonly text: string;
  readonly fixedPath: string;
  /** The result of all fixes, where there are any. */
  readonly fixedText: string | undefined;
  /** The settings of the `-- fixture:` line. */
  readonly header: ReadonlyMap<string, string>;
  readonly flinkVersion: string | undefined;
}

export function listFixtures(folder = join(ROOT, 'fixtures')): Fixture[] {
  return sqlFilesIn(folder)
    .filter((file) => !file.endsWith('.fixed.sql'))
    .map((file) => {
      const path = join(folder, file);
      const text = readFileSync(path, 'utf8');
      const fixedPath = path.replace(/\.sql$/i, '.fixed.sql');
      const header = readSettings(/^-- fixture:(.*)$/m.exec(text)?.[1] ?? '');
      return {
        name: file.replace(/\.sql$/i, ''),
        topic: file.split('/')[0],
        path,
        text,
        fixedPath,
        fixedText: existsSync(fixedPath) ? readFileSync(fixedPath, 'utf8') : undefined,
        header,
        flinkVersion: header.get('flink-version'),
      };
    });
}

/** Sorted paths relative to the folder, with forward slashes. */
export function sqlFilesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.sql$/i.test(file))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
}

const SETTING =
  /^(flink-version|platform|runner|state-ttl|rules|bounded-tables|var\.[^=]+|option\.[^=]+)=(.*)$/;

/** Reads `flink-version=2.2 rules=a,b`. */
export function readSettings(line: string): Map<string, string> {
  return new Map(
    (line.match(/\S+/g) ?? []).map((word) => {
      const match = SETTING.exec(word);
      if (!match) throw new Error(`"${word}" is no setting of a fixture or an example`);
      return [match[1], match[2]];
    }),
  );
}

/** The `-- expect:` marks of a text, as sorted `line: rule`. */
export function expectedFindings(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      const rules = /-- expect:(.*)$/.exec(line)?.[1].match(/[^\s,]+/g) ?? [];
      return rules.map((rule) => `${index + 1}: ${rule}`);
    })
    .sort();
}
