// Checks metadata columns, as the planner does for each source and sink.
import { suggest } from '../../../util/suggest.js';
import { CONSTRUCTED, type TableCheck } from './table-check.js';

const TEXT = /^(STRING|VARCHAR|CHAR|UNKNOWN)$/;

export function checkMetadata(check: TableCheck): void {
  const columns = check.table.columns.all.filter(({ metadata }) => metadata);
  if (columns.length === 0 || check.invalid.some(({ kind }) => kind === 'not-physical')) return;
  const { factory, valueFormat, role } = check;
  const readable = new Map(factory.readable);
  const hasFormatKeys = factory.name === 'kafka';
  if (hasFormatKeys)
    for (const [key, type] of valueFormat?.factory?.readable ?? []) readable.set(`value.${key}`, type);
  const writable = new Map(factory.writable);
  // A Kafka sink takes the topic from a column only if it has a choice of topics.
  if (factory.options.has('topic') && check.text('topic')?.includes(';') !== false)
    writable.set('topic', 'VARCHAR');

  for (const column of columns) {
    const name = column.metadata?.key ?? column.name.text;
    if (column.name.templated || /[${]/.test(name) || (role === 'sink' && column.metadata?.virtual)) continue;
    const known = role === 'sink' ? writable : readable;
    const type = known.get(name);
    const mayBeOfFormat = hasFormatKeys && name.startsWith('value.') && !valueFormat?.factory;
    if (type !== undefined) {
      if (column.type && !mayCast(type, column.type.name))
        check.add({ kind: 'metadata-type', column, name, type });
    } else if (role === 'sink' && (readable.has(name) || mayBeOfFormat)) {
      check.add({ kind: 'read-only-metadata', column, name });
    } else if (!mayBeOfFormat) {
      const keys = [...known.keys()];
      const suggestion = known.has(`value.${name}`) ? `value.${name}` : suggest(name, keys);
      check.add({ kind: 'unknown-metadata', column, name, known: keys, suggestion });
    }
  }
}

/** False only for casts that no release has, in either direction. */
function mayCast(own: string, declared: string): boolean {
  if (TEXT.test(declared) || TEXT.test(own)) return true;
  return CONSTRUCTED.test(own) || CONSTRUCTED.test(declared) ? own === declared : true;
}
