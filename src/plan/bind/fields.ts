// Finds the names in `a.b.c` that are not fields of their ROW.
import type { Identifier } from '../../syntax/ast.js';
import type { Scalar } from '../scalar/scalar.js';
import type { SqlType } from '../scalar/types.js';
import type { Binder } from './binder.js';

/** Searches nested ROWs too, because Flink allows a path to leave out the ROWs in between. */
export function hasField({ fields }: SqlType, name: string): boolean {
  return fields.some((field) => field.name === name || hasField(field.type, name));
}

/** `path` is the name that `value` was bound from. Its last parts may be fields. */
export function checkFieldNames(value: Scalar, path: readonly Identifier[], binder: Binder): void {
  const name = path.at(-1);
  const row = value.kind === 'call' && value.op === 'FIELD' ? value.operands[0] : undefined;
  if (!row || !name || name.templated) return;
  const fields = row.type.fields.map((field) => field.name);
  // A field name with braces comes from a template, and may stand for any name.
  const areKnown = fields.length > 0 && !fields.some((field) => /[{}]/.test(field));
  if (areKnown && !hasField(row.type, name.text)) binder.recordUnknownField(name, fields);
  else checkFieldNames(row, path.slice(0, -1), binder);
}
