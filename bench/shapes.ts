// Scripts that each grow in one dimension. They have findings and fixes, so that the rules are measured too.

export function series(count: number, item: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

export function stream(name: string, columns = 'amount INT'): string {
  return `CREATE TABLE ${name} (
  id BIGINT NOT NULL,
  ${columns},
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = '${name}',
  'properties.bootstrap.servers' = 'kafka:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
`;
}

const TABLES = stream('a') + stream('b');

/** A view, a join and a window over two tables of its own: about 1 KB in 40 lines. */
export function job(index: number): string {
  const [orders, payments, paid] = ['orders', 'payments', 'paid'].map((name) => `${name}_${index}`);
  return `${stream(orders)}${stream(payments)}
CREATE VIEW ${paid} AS
SELECT o.id, o.amount, p.ts AS paid_at
FROM ${orders} o
JOIN ${payments} p ON o.id = p.id
WHERE o.amount > ${index};

SELECT id, CASE WHEN amount > 100 THEN 'large' ELSE 'small' END AS size
FROM ${paid};

SELECT window_start, SUM(amount) AS total
FROM TABLE(TUMBLE(TABLE ${orders}, DESCRIPTOR(ts), INTERVAL '1' MINUTE))
GROUP BY window_start, window_end;
`;
}

/** A job whose tables are declared by `stream` in a sibling file. */
export function dependentJob(index: number, table: string): string {
  return `SELECT o.id, SUM(p.amount) AS total
FROM ${table} o JOIN ${table} p ON o.id = p.id
WHERE o.amount > ${index}
GROUP BY o.id;
`;
}

function filtered(condition: string): string {
  return `${TABLES}SELECT a.id FROM a JOIN b ON a.id = b.id WHERE ${condition};\n`;
}

function viewChain(count: number, query: (previous: string, index: number) => string): string {
  const views = series(count, (index) => `CREATE VIEW v${index + 1} AS ${query(`v${index}`, index)};`);
  return `${TABLES}${stream('v0')}${views}\nSELECT v.id FROM v${count} v JOIN b ON v.id = b.id;\n`;
}

/** Ten ALTERs, of every kind. They leave the table with two more columns and one more option. */
function altersOf(index: number): string {
  const changes = [
    `ADD c${index} INT`,
    `SET ('properties.p${index}' = 'x', 'properties.q${index}' = 'x')`,
    `RENAME c${index} TO d${index}`,
    `ADD e${index} AS d${index} + amount`,
    `MODIFY d${index} BIGINT`,
    `ADD f${index} INT FIRST`,
    `MODIFY f${index} BIGINT AFTER id`,
    `DROP f${index}`,
    `RESET ('properties.q${index}')`,
    `MODIFY WATERMARK FOR ts AS ts`,
  ];
  return changes.map((change) => `ALTER TABLE a ${change};`).join('\n');
}

export const SHAPES = {
  jobs: (count) => series(count, job),
  columns: (count) =>
    stream(
      'wide',
      series(count, (index) => `c${index} INT`, ',\n  '),
    ) +
    `CREATE VIEW everything AS SELECT * FROM wide;
SELECT ${series(count, (index) => `l.c${index} + r.c${index} AS s${index}`, ',\n  ')}
FROM everything l JOIN wide r ON l.id = r.id;\n`,
  joins: (count) =>
    `${TABLES}SELECT t0.id FROM a t0\n${series(count, (index) => `JOIN b t${index + 1} ON t${index + 1}.id = t${index}.id`)};\n`,
  views: (count) =>
    viewChain(
      count,
      (previous, index) => `SELECT id, amount + 1 AS amount FROM ${previous} WHERE id <> ${index}`,
    ),
  unions: (count) =>
    `${TABLES}${series(count, (index) => `SELECT a.id FROM a JOIN b ON a.id = b.id WHERE a.amount = ${index}`, '\nUNION ALL\n')};\n`,
  sets: (count) =>
    `${TABLES}${series(count, (index) => `SET 'my.option-${index}' = '${index}';\nSELECT a.id FROM a JOIN b ON a.id = b.id;`)}\n`,
  alters: (count) =>
    `${TABLES}${series(count, altersOf)}
SELECT a.id FROM a JOIN b ON a.id = b.id;\n`,
  unknownColumns: (count) =>
    stream(
      'wide',
      series(count, (index) => `column_${index} INT`, ',\n  '),
    ) + `SELECT ${series(count, (index) => `colum_${index}`, ',\n  ')}\nFROM wide;\n`,
  inList: (count) => filtered(`a.amount IN (${series(count, String, ', ')})`),
  ors: (count) =>
    filtered(series(count, (index) => `(a.amount = ${index} AND b.amount > ${index})`, '\nOR ')),
  parentheses: (count) => filtered(`${'(1 + '.repeat(count)}a.amount${')'.repeat(count)} > 0`),
  subqueries: (count) =>
    `${TABLES}SELECT t.id FROM ${'(SELECT id FROM '.repeat(count)}a${')'.repeat(count)} t JOIN b ON t.id = b.id;\n`,
  sum: (count) => filtered(`${series(count, () => 'a.amount', ' + ')} > 0`),
  selfJoins: (count) =>
    viewChain(
      count,
      (previous) => `SELECT l.id, r.amount FROM ${previous} l JOIN ${previous} r ON l.id = r.id`,
    ),
} satisfies Record<string, (count: number) => string>;
