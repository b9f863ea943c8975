// Files in other languages that hold SQL, each of which grows in one dimension.
import { series, stream } from './shapes.js';

const JOIN = 'SELECT a.id FROM a JOIN b ON a.id = b.id';
const TABLES = [stream('a'), stream('b')].map((table) => table.replace(/;\n$/, ''));

const joinWhere = (index: number): string => `${JOIN} WHERE a.amount > ${index}`;
const indented = (text: string, margin: string): string => text.replace(/^(?=.)/gm, margin);

interface Program {
  readonly file: string;
  /** A whole program, in which `env` is a table environment. */
  readonly around: (body: string) => string;
  readonly run: (sql: string) => string;
  readonly literal: (text: string) => string;
}

export const PROGRAMS = {
  Java: {
    file: 'Job.java',
    around: (body) => `import org.apache.flink.table.api.*;
public class Job {
  public static void main(String[] args) {
    TableEnvironment env = TableEnvironment.create(EnvironmentSettings.inStreamingMode());
${body}
  }
}\n`,
    run: (sql) => `env.executeSql(${sql});`,
    literal: (text) => JSON.stringify(text),
  },
  Python: {
    file: 'job.py',
    around: (body) => `from pyflink.table import EnvironmentSettings, TableEnvironment
env = TableEnvironment.create(EnvironmentSettings.in_streaming_mode())
${body}\n`,
    run: (sql) => `env.execute_sql(${sql})`,
    literal: (text) => `"""${text}"""`,
  },
  Scala: {
    file: 'Job.scala',
    around: (body) => `import org.apache.flink.table.api._
object Job {
  def main(args: Array[String]): Unit = {
    val env = TableEnvironment.create(EnvironmentSettings.inStreamingMode())
${body}
  }
}\n`,
    run: (sql) => `env.executeSql(${sql})`,
    literal: (text) => `"""${text}"""`,
  },
} satisfies Record<string, Program>;

/** Declares two tables, and then runs each of these expressions as SQL. */
function programWith({ around, run, literal }: Program, expressions: readonly string[]): string {
  return around([...TABLES.map(literal), ...expressions].map(run).join('\n'));
}

export const PROGRAM_SHAPES = {
  calls: (program, count) =>
    programWith(
      program,
      Array.from({ length: count }, (_, index) => program.literal(joinWhere(index))),
    ),
  concatenation: (program, count) =>
    programWith(program, [
      `(${program.literal(`${JOIN} WHERE a.amount IN (0`)} +\n${series(count, (index) => program.literal(`, ${index}`), ' +\n')} + ${program.literal(')')})`,
    ]),
  parentheses: (program, count) =>
    programWith(program, [
      program.literal(JOIN),
      '('.repeat(count) + program.literal(JOIN) + ')'.repeat(count),
    ]),
} satisfies Record<string, (program: Program, count: number) => string>;

const block = (sql: string): string => `\`\`\`sql\n${sql};\n\`\`\`\n`;
const manifest = (sql: string): string => `kind: ConfigMap\ndata:\n  job.sql: |\n${indented(sql, '    ')}\n`;
const script = (statements: string): string => `${TABLES.join(';\n')};\n${statements}`;

export const DOCUMENT_SHAPES = {
  blocks: (count) =>
    `# Flink\n\n${TABLES.map(block).join('')}${series(count, (index) => block(joinWhere(index)))}`,
  prose: (count) =>
    `# Flink\n\n${block(script(JOIN))}${series(count, (index) => `Paragraph ${index} has \`code\`, and no SQL.\n`)}`,
  manifests: (count) => series(count, (index) => manifest(script(`${joinWhere(index)};`)), '---\n'),
  longValue: (count) => manifest(script(series(count, (index) => `${joinWhere(index)};`))),
  nestedLists: (count) => `${manifest(script(`${JOIN};`))}  more: ${'['.repeat(count)}${']'.repeat(count)}\n`,
} satisfies Record<string, (count: number) => string>;
