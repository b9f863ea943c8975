// Tables behind views, subqueries and common table expressions, which keep or lose their properties.
import type { Draft, Relation } from './draft.js';
import { table, type TableWishes } from './tables.js';

/** Returns a relation whose `sql` is a bare query. */
type Layer = (draft: Draft, from: Relation) => Relation;

export function allColumns({ proctime }: Pick<Relation, 'proctime'>): string {
  return `id, k, k2, name, v, ts${proctime ? ', pt' : ''}`;
}

const filter: Layer = ({ random }, from) => {
  const condition = random.pick([
    'v > 10',
    'v > 10',
    'k IS NOT NULL',
    "name <> ''",
    'k > 0',
    'k IN (1, 2, 3)',
    'id IS NOT NULL AND k IS NOT NULL',
    'k = 7',
  ]);
  return {
    ...from,
    sql: `SELECT ${random.chance(50) ? '*' : allColumns(from)} FROM ${from.sql} WHERE ${condition}`,
  };
};

const compute: Layer = ({ random }, from) => {
  const [column, expression] = random.pick([
    ['k', 'k + 1'],
    ['k', 'COALESCE(k, 0)'],
    ['k', 'IFNULL(k, -1)'],
    ['k', 'NULLIF(k, 0)'],
    ['k', 'CASE WHEN v > 0 THEN k ELSE 0 END'],
    ['k', 'CAST(k AS INT)'],
    ['k', 'k2'],
    ['id', 'CAST(k AS BIGINT)'],
    ['name', 'UPPER(name)'],
    ['name', "CONCAT(name, '-', CAST(k AS STRING))"],
    ['v', 'v * 2'],
  ] as const);
  const items = allColumns(from)
    .split(', ')
    .map((name) => (name === column ? `${expression} AS ${name}` : name));
  return { ...from, sql: `SELECT ${items.join(', ')} FROM ${from.sql}` };
};

const computeTime: Layer = ({ random, timeType }, from) => {
  const time = random.pick([
    "ts + INTERVAL '1' HOUR",
    `CAST(ts AS ${timeType})`,
    'FLOOR(ts TO MINUTE)',
    'CASE WHEN v > 0 THEN ts END',
  ]);
  return {
    ...from,
    rowtime: false,
    sql: `SELECT ${allColumns(from).replace('ts', `${time} AS ts`)} FROM ${from.sql}`,
  };
};

const timeless = { rowtime: false, proctime: false };

const aggregate: Layer = ({ random }, from) => {
  const keys = random.pick([['k'], ['k'], ['id'], ['k', 'k2'], ['k', 'ts']]);
  const items = allColumns(timeless)
    .split(', ')
    .map((name) => (keys.includes(name) ? name : `MAX(${name}) AS ${name}`));
  return {
    ...timeless,
    updating: true,
    sql: `SELECT ${items.join(', ')} FROM ${from.sql} GROUP BY ${keys.join(', ')}`,
  };
};

const distinct: Layer = (_, from) => ({
  ...timeless,
  updating: from.updating,
  sql: `SELECT DISTINCT ${allColumns(timeless)} FROM ${from.sql}`,
});

export function firstRows(from: Relation, partition: string, order: string, limit = '= 1'): string {
  const numbered = `SELECT *, ROW_NUMBER() OVER (PARTITION BY ${partition} ORDER BY ${order}) AS rn FROM ${from.sql}`;
  return `SELECT ${allColumns(from)} FROM (${numbered}) WHERE rn ${limit}`;
}

const deduplicate: Layer = ({ random }, from) => {
  const order = `${from.proctime && random.chance(70) ? 'pt' : 'ts'} ${random.pick(['ASC', 'DESC'])}`;
  return {
    ...from,
    updating: from.updating || order !== 'pt ASC',
    sql: firstRows(from, random.pick(['k', 'id']), order),
  };
};

const topN: Layer = (_, from) => ({ ...from, updating: true, sql: firstRows(from, 'k', 'v DESC', '<= 3') });

const union: Layer = (draft, from) => {
  const other = table(draft, { updating: from.updating, rowtime: from.rowtime, proctime: from.proctime });
  return {
    ...from,
    sql: [from, other].map(({ sql }) => `SELECT ${allColumns(from)} FROM ${sql}`).join(' UNION ALL '),
  };
};

const join: Layer = (draft, from) => {
  const other = table(draft);
  const type = draft.random.pick(['JOIN', 'LEFT JOIN']);
  const key = draft.random.pick(['k', 'id']);
  return {
    ...timeless,
    updating: from.updating || other.updating || type !== 'JOIN',
    sql: `SELECT x.id, x.k, y.k2, y.name, x.v, x.ts FROM ${from.sql} x ${type} ${other.sql} y ON x.${key} = y.${key}`,
  };
};

const gentleLayers = [filter, compute];
const layers = [
  filter,
  filter,
  compute,
  compute,
  compute,
  computeTime,
  aggregate,
  aggregate,
  distinct,
  deduplicate,
  deduplicate,
  topN,
  union,
  join,
];

/**
 * Wraps a query so that it can be used in FROM. Views cannot see a common table expression, so only the outermost
 * wrapper may be one.
 */
export function place(draft: Draft, query: string, outermost = true): string {
  const form = draft.random.pick(outermost ? ['subquery', 'view', 'cte'] : ['subquery', 'view']);
  if (form === 'subquery') return `(${query})`;
  const name = draft.newName(form);
  if (form === 'cte') draft.commonTables.push(`${name} AS (${query})`);
  else draft.statements.push(`CREATE ${draft.random.maybe(40, 'TEMPORARY ')}VIEW ${name} AS ${query}`);
  return name;
}

function cover(draft: Draft, from: Relation, choices: readonly Layer[], outermost: boolean): Relation {
  const covered = draft.random.pick(choices)(draft, from);
  return { ...covered, sql: place(draft, covered.sql, outermost) };
}

/** A table, often under a layer or two of any kind. */
export function input(draft: Draft, wishes: TableWishes = {}, layerChance = 35): Relation {
  let relation = table(draft, wishes);
  if (!draft.random.chance(layerChance)) return relation;
  if (draft.random.chance(25)) relation = cover(draft, relation, layers, false);
  return cover(draft, relation, layers, true);
}

/** An append-only input whose time attributes are sure to survive. */
export function timedInput(draft: Draft, wishes: TableWishes = {}): Relation {
  const relation = table(draft, { updating: false, rowtime: true, ...wishes });
  return draft.random.chance(25)
    ? cover(draft, relation, [...gentleLayers, ...gentleLayers, union], true)
    : relation;
}

/** An input that had a time attribute, and may have lost it on the way. */
export function dulledInput(draft: Draft): Relation {
  const relation = table(draft, { updating: false, rowtime: true });
  return cover(draft, relation, [computeTime, computeTime, aggregate, distinct, join, join], true);
}

/** Window table functions take only names. */
export function named(draft: Draft, relation: Relation): Relation {
  if (!relation.sql.startsWith('(')) return relation;
  const name = draft.newName('view');
  draft.statements.push(`CREATE VIEW ${name} AS ${relation.sql.slice(1, -1)}`);
  return { ...relation, sql: name };
}
