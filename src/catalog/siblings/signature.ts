import { parseDuration } from '../options/duration.js';
import type { Relation } from '../relation.js';
import { Target } from '../version.js';

/** The fields of a syntax node that only record its position and quoting. */
const LAYOUT_FIELDS = new Set([
  'source',
  'start',
  'end',
  'terminatorEnd',
  'quoted',
  'keyword',
  'keywords',
  'clauses',
]);

/** Options that often differ between jobs that read the same table, and that no connector fact depends on. */
const PER_JOB_OPTION =
  /^(properties\.|fields\.[^.]+\.(?!kind$|min$|max$)|(rows-per-second|username|password|scan\.startup\.(timestamp-millis|specific-offsets))$)/;

/** A string that is equal for two relations with the same definition, however they are formatted. */
export function relationSignature(relation: Relation): string {
  if (relation.kind === 'view') return serialize([relation.columns, relation.query]);
  const { columns, primaryKey, watermark, partitionedBy, complete, catalogType, query } = relation;
  const options = [...relation.options]
    .filter(([key]) => !PER_JOB_OPTION.test(key))
    .map(([key, { value }]) => `${key}=${canonical(value)}`)
    .sort();
  const keyed = new Set(primaryKey?.columns.map((column) => column.text));
  // A key column is NOT NULL whether or not it says so.
  const typed = columns.all.map((column) =>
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

/** Uses an explicit stack, because a deeply nested query would overflow the call stack. */
function serialize(root: unknown): string {
  const parts: string[] = [];
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) parts.push(JSON.stringify(value) ?? '');
    else {
      const children = Array.isArray(value) ? value : significantFields(value as Record<string, unknown>);
      parts.push(`(${children.length}`);
      for (const child of children) pending.push(child);
    }
  }
  return parts.join(',');
}

function significantFields(node: Record<string, unknown>): unknown[] {
  if (node.kind === 'identifier') return [node.text];
  if (node.kind === 'parenthesized') return significantFields(node.operand as Record<string, unknown>);
  return Object.keys(node)
    .filter((key) => !LAYOUT_FIELDS.has(key) && node[key] !== undefined && node[key] !== false)
    .filter((key) => node.kind !== 'call' || key !== 'name')
    .sort()
    .flatMap((key) => [key, node[key]]);
}
