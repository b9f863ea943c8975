import { type FlinkRelease, flinkVersions } from '../client/answers.js';
import type { Random } from './random.js';

/**
 * Something to select from. Each has the columns `id`, `k`, `k2`, `name`, `v` and `ts`, so that any two fit
 * together. The flags only steer the generator towards valid queries; Flink says what is true.
 */
export interface Relation {
  /** A name, or a subquery in parentheses. */
  readonly sql: string;
  readonly updating: boolean;
  /** Whether `ts` is a time attribute. */
  readonly rowtime: boolean;
  /** Whether there is a column `pt` of processing time. */
  readonly proctime: boolean;
}

export interface Query {
  readonly sql: string;
  /** The SQL types of its columns. */
  readonly types: readonly string[];
}

/** A script that is being generated. */
export class Draft {
  readonly statements: string[] = [];
  readonly commonTables: string[] = [];
  /** The type of every `ts`, unless a table says otherwise. */
  readonly timeType: string;
  private readonly counts = new Map<string, number>();

  constructor(
    readonly random: Random,
    readonly release: FlinkRelease,
  ) {
    this.timeType = random.chance(15) ? 'TIMESTAMP_LTZ(3)' : 'TIMESTAMP(3)';
  }

  since(release: FlinkRelease): boolean {
    return flinkVersions.indexOf(this.release) >= flinkVersions.indexOf(release);
  }

  newName(prefix: string): string {
    this.counts.set(prefix, (this.counts.get(prefix) ?? 0) + 1);
    return `${prefix}${this.counts.get(prefix)}`;
  }

  set(key: string, value: string): void {
    this.statements.push(`SET '${key}' = '${value}'`);
  }

  createTable(
    name: string,
    elements: readonly string[],
    options: Record<string, string>,
    prefix = 'CREATE',
  ): void {
    this.statements.push(
      `${prefix} TABLE ${name} (${elements.filter(Boolean).join(', ')})${withClause(options)}`,
    );
  }

  /** The query with the common table expressions that it needs. */
  complete(query: string): string {
    const tables = this.commonTables.splice(0);
    return tables.length > 0 ? `WITH ${tables.join(',\n')}\n${query}` : query;
  }

  script(): string {
    return this.statements.map((statement) => `${statement};\n`).join('');
  }
}

export function withClause(options: Record<string, string>): string {
  const pairs = Object.entries(options).map(([key, value]) => `'${key}' = '${value}'`);
  return pairs.length > 0 ? `\n  WITH (${pairs.join(', ')})` : '';
}

export function primaryKey(columns: string | undefined): string {
  return columns ? `PRIMARY KEY (${columns}) NOT ENFORCED` : '';
}

/** Joins the clauses that are there, each on its own line. */
export function clauses(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}
