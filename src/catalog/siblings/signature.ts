import { parseDuration } from '../options/duration.js';
import type { Relation } from '../relation.js';
import { Target } from '../version.js';

/** Where a node stands and how it is quoted. */
const LAYOUT = new Set([
  'source',
  'start',
  'end',
  'terminatorEnd',
  'quoted',
  'keyword',
  'keywords',
  'clauses',
]);

/** Options that differ from job to job over one table, and on which no fact about the table rests. */
const PER_JOB =
  /^(properties\.|fields\.[^.]+\.(?!kind$|min$|max$)|(rows-per-second|username|password|scan\.startup\.(timestamp-millis|specific-offsets))$)/;

/** Equal for two relations that mean the same, however they are laid out. */
export function relationSignature(relation: Relation): string {
  if (relation.kind === 'view') return serialize([relation.columns, relation.query]);
  const { columns, primaryKey, watermark, partitionedBy, complete, catalogType, query } = relation;
  const options = [...relation.options]
    .filter(([key]) => !PER_JOB.test(key))
    .map(([key, { value }]) => `${key}=${canonical(value)}`)
    .sort();
  const keyed = new Set(primaryKey?.columns.map((column) => column.text));
  // A key column is NOT NULL whether or not it says so.
  const typed = columns.map((column) =>
    column.type && keyed.has(column.name.text)
      ? { ...column, type: { ...column.type, notNull: true } }
      : column,
  );
  return serialize([typed, primaryKey, watermark, partitionedBy, complete, catalogType, query, options]);
}

function canonical(value: string): string {
  if (/^(true|false)$/i.test(value)) return value.toLowerCase();
  return /^\d+ *[a-z]+$/i.test(value) ? `${parseDuration(value, Target.unnamed) ?? value}` : value;
}

/** Keeps its own stack, since a query may nest deeper than calls can. */
function serialize(root: unknown): string {
  const parts: string[] = [];
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) parts.push(JSON.stringify(value) ?? '');
    else {
      const children = Array.isArray(value) ? value : meaningOf(value as Record<string, unknown>);
      parts.push(`(${children.length}`);
      for (const child of children) pending.push(child);
    }
  }
  return parts.join(',');
}

function meaningOf(node: Record<string, unknown>): unknown[] {
  if (node.kind === 'identifier') return [node.text];
  if (node.kind === 'parenthesized') return meaningOf(node.operand as Record<string, unknown>);
  return Object.keys(node)
    .filter((key) => !LAYOUT.has(key) && node[key] !== undefined && node[key] !== false)
    .filter((key) => node.kind !== 'call' || key !== 'name')
    .sort()
    .flatMap((key) => [key, node[key]]);
}
