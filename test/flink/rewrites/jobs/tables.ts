// Source tables of each changelog mode, and the changes that they replay.
import type { Value } from '../../client/answers.js';
import type { Random } from '../../generate/random.js';
import type { Change, Step } from './job.js';

export type Mode = 'append' | 'cdc' | 'retract' | 'upsert';

export interface Table {
  readonly name: string;
  readonly mode: Mode;
  /** How many rows it starts with. */
  readonly size: number;
}

export const JSON_KAFKA = "'connector' = 'kafka', 'format' = 'json'";
export const DEBEZIUM_KAFKA = "'connector' = 'kafka', 'format' = 'debezium-json'";
export const UPSERT_KAFKA = "'connector' = 'upsert-kafka', 'key.format' = 'json', 'value.format' = 'json'";

/** Insert-only tables alone, keyed tables alone, or a mix. */
export function pickTables(random: Random, sizes: Readonly<Record<string, number>>): Table[] {
  const modes = random.weighted<Mode[]>([
    [4, ['append']],
    [3, ['cdc', 'cdc', 'upsert']],
    [3, ['append', 'cdc', 'retract', 'upsert']],
  ]);
  return Object.entries(sizes).map(([name, size]) => ({ name, size, mode: random.pick(modes) }));
}

export function ddlOf({ name, mode }: Table, index: number): string {
  const key = mode === 'cdc' || mode === 'upsert' ? ', PRIMARY KEY (id) NOT ENFORCED' : '';
  const options = {
    append: JSON_KAFKA,
    cdc: `'connector' = 'mysql-cdc', 'server-id' = '54${index}0-54${index}4'`,
    retract: DEBEZIUM_KAFKA,
    upsert: UPSERT_KAFKA,
  }[mode];
  return `CREATE TABLE ${name} (id INT NOT NULL, x INT, y INT, v STRING${key}) WITH (${options});\n`;
}

const NULL_PERCENT = 10;

/** One step that fills each table, in any order, and then two rounds of changes. `x` and `y` go from 1 to `values`. */
export function stepsFor(tables: readonly Table[], random: Random, values: number): Step[] {
  const histories = tables.map((table) => new History(table, random, values));
  const fill = random.shuffled(histories).map((history) => history.fill());
  const later = [...random.shuffled(histories), ...random.shuffled(histories)];
  return [...fill, ...later.map((history) => history.change())];
}

type Row = [id: number, x: Value, y: Value, v: string];

/** Keeps the live rows of a table, so that its changelog is valid. */
class History {
  readonly #live: Row[] = [];
  #ids = 0;
  #versions = 0;

  constructor(
    private readonly table: Table,
    private readonly random: Random,
    private readonly values: number,
  ) {}

  fill(): Step {
    return this.#step(this.table.size, () => this.#insert());
  }

  change(): Step {
    return this.#step(1 + this.random.below(this.table.size), () => {
      if (this.table.mode === 'append' || this.#live.length === 0) return this.#insert();
      return this.random.weighted([
        [2, () => this.#insert()],
        [4, () => this.#update()],
        [2, () => this.#delete()],
      ])();
    });
  }

  #step(length: number, next: () => Change[]): Step {
    return { table: this.table.name, changes: Array.from({ length }, next).flat() };
  }

  #insert(): Change[] {
    const { mode } = this.table;
    const repeats =
      (mode === 'append' || mode === 'retract') && this.#live.length > 0 && this.random.chance(12);
    const row: Row = repeats
      ? this.random.pick(this.#live)
      : [++this.#ids, this.#value(), this.#value(), this.#version()];
    this.#live.push(row);
    return [[mode === 'upsert' ? '+U' : '+I', ...row]];
  }

  #update(): Change[] {
    const old = this.#take();
    const [id, x, y] = old;
    const row = this.random.pick<Row>([
      [id, this.#value(), y, this.#version()],
      [id, x, this.#value(), this.#version()],
      [id, this.#value(), this.#value(), this.#version()],
      [id, x, y, this.#version()],
    ]);
    this.#live.push(row);
    const after: Change = ['+U', ...row];
    return this.table.mode === 'upsert' ? [after] : [['-U', ...old], after];
  }

  #delete(): Change[] {
    const old = this.#take();
    // A tombstone has only the key.
    return [this.table.mode === 'upsert' ? ['-D', old[0], null, null, null] : ['-D', ...old]];
  }

  #take(): Row {
    return this.#live.splice(this.random.below(this.#live.length), 1)[0]!;
  }

  #value(): Value {
    return this.random.chance(NULL_PERCENT) ? null : 1 + this.random.below(this.values);
  }

  /** Each version of a row has its own `v`, so that a stale one shows. */
  #version(): string {
    return `${this.table.name}${++this.#versions}`;
  }
}
