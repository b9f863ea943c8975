// Checks the names that the binder does not check: the table in `t.*`, and the fields of a ROW.
import {
  contains,
  findCall,
  textOf,
  type ast,
  type BlockInput,
  type CallScalar,
  type Operator,
  type RuleContext,
  type Scalar,
  type SqlType,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { blocksTouching } from '../shared/lookups.js';
import { reportRefusal } from '../shared/refusal.js';
import { suggestion } from './suggestion.js';
import { messages } from './messages.js';

export function unknownStarQualifiers({ plan, script }: RuleContext): UnresolvedName[] {
  const unknown: UnresolvedName[] = [];
  for (const { select, inputs } of plan.blocks) {
    if (select.incomplete || select.source.path !== script.source.path) continue;
    for (const item of select.items) {
      const [name, ...path] = item.kind === 'star' ? item.qualifier : [];
      if (!name || name.templated || path.length > 0 || inputs.some((input) => mayReferTo(name.text, input)))
        continue;
      // `t.*` may also name a table of an outer query.
      const known = blocksTouching(select, plan).flatMap((outer) =>
        contains(outer.select, select) ? outer.inputs : [],
      );
      if (!known.some((input) => mayReferTo(name.text, input)))
        unknown.push({ name, problem: 'no-table', inputs, usesSiblingDdl: false });
    }
  }
  return unknown;
}

/** Searches nested ROWs too, because Flink allows a path to leave out the ROWs in between. */
function hasField({ fields }: SqlType, name: string): boolean {
  return fields.some((field) => field.name === name || hasField(field.type, name));
}

function mayReferTo(text: string, { name, columns }: BlockInput): boolean {
  return (
    name.at(-1) === text ||
    columns.some((column) => column.wildcard || column.name === text || hasField(column.type, text))
  );
}

function valuesOf(operator: Operator): readonly Scalar[] {
  if (operator.kind === 'calc') return [...operator.items.map(({ value }) => value), ...operator.conditions];
  if ('groupKeys' in operator) return [...operator.groupKeys, ...operator.calls].map(({ value }) => value);
  return 'residual' in operator ? operator.residual : [];
}

function fieldsOf({ operands }: CallScalar): string[] {
  return operands[0]?.type.fields.map(({ name }) => name) ?? [];
}

function readsUnknownField({ op, operands: [row], detail = '' }: CallScalar): boolean {
  // A field name with braces comes from a template, and may stand for any name.
  const hasLiteralNames = row?.type.fields.every(({ name }) => !/[{}]/.test(name));
  return (
    op === 'FIELD' &&
    hasLiteralNames === true &&
    row !== undefined &&
    row.type.fields.length > 0 &&
    !hasField(row.type, detail)
  );
}

export function checkFields(context: RuleContext): void {
  for (const { operator, statement } of context.plan.operators) {
    for (const value of valuesOf(operator)) {
      const access = findCall(value, readsUnknownField);
      const name = access && lastName(access);
      if (!name) continue;
      const report = {
        at: name,
        ...messages.unknownField(name.text),
        ...suggestion(name, fieldsOf(access), 'field'),
      };
      // Flink resolves names in CREATE VIEW too, so an unused view counts as a job here.
      reportRefusal(report, { operator, statement: { ...statement, job: true } }, context);
    }
  }
}

/** The field name at the end of an access. Undefined if the text does not end with it, as with a template. */
function lastName({ node, detail = '' }: CallScalar): ast.Identifier | undefined {
  const written = [`\`${detail}\``, detail].find((text) => textOf(node).endsWith(text));
  if (written === undefined || /[{}]/.test(detail)) return undefined;
  const { source, end } = node;
  return {
    kind: 'identifier',
    source,
    start: end - written.length,
    end,
    text: detail,
    quoted: written !== detail,
    templated: false,
  };
}
