// The releases that the harness cannot run. Their classes are read for the names of functions, and not probed.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Release } from '../../../src/catalog/version.js';

const FOLDER = '.cache/function-jars';
const PATCHES = ['1.13.6', '1.14.6', '1.15.4', '1.16.3', '1.17.2', '1.18.1', '1.19.1', '2.0.0'];

function classText(artifact: string, version: string, className: string): string {
  const jar = join(FOLDER, `${artifact}-${version}.jar`);
  if (!existsSync(jar)) {
    const coordinates = `-Dartifact=org.apache.flink:${artifact}:${version}`;
    execFileSync('mvn', ['-B', '-q', 'dependency:copy', coordinates, `-DoutputDirectory=${FOLDER}`], {
      env: { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', ...process.env },
    });
  }
  return execFileSync('unzip', ['-p', jar, `org/apache/flink/table/${className}.class`], {
    encoding: 'latin1',
  });
}

/** Whether a release has a constant of this name in one of the two classes that declare functions. */
export function readDeclaredNames(): Map<Release, (name: string) => boolean> {
  return new Map(
    PATCHES.map((version) => {
      const planner = version.startsWith('1.13')
        ? 'flink-table-planner-blink_2.12'
        : 'flink-table-planner_2.12';
      const text = [
        classText('flink-table-common', version, 'functions/BuiltInFunctionDefinitions'),
        classText(planner, version, 'planner/functions/sql/FlinkSqlOperatorTable'),
      ]
        .join('')
        .toUpperCase();
      // In a class file, a string follows its length in two bytes.
      const declares = (name: string) => text.includes(`\0${String.fromCharCode(name.length)}${name}`);
      return [version.replace(/\.\d+$/, '') as Release, declares];
    }),
  );
}
