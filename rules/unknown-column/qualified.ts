// Names that binding lets pass: the table of `t.*`, and the fields of a ROW.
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
} from '../../src/lint/rule-api.js';
import { code } from '../shared/messages.js';
import { blocksTouching } from '../shared/lookups.js';
import { reportRefusal } from '../shared/refusal.js';
import { suggestion } from './suggestion.js';
import { noTable } from './unresolved.js';

export function checkStars({ plan, script, report }: RuleContext): void {
  for (const { select, inputs } of plan.blocks) {
    if (select.incomplete || select.source.path !== script.source.path) continue;
    for (const item of select.items) {
      const [name, ...path] = item.kind === 'star' ? item.qualifier : [];
      if (!name || name.templated || path.length > 0 || inputs.some((input) => mayName(name.text, input)))
        continue;
      // The star of an outer query's table is legal, and rare.
      const known = blocksTouching(select, plan).flatMap((outer) =>
        contains(outer.select, select) ? outer.inputs : [],
      );
      if (!known.some((input) => mayName(name.text, input))) report(noTable(name, inputs, []));
    }
  }
}

/** At any depth, since Flink lets the rows in between be left out. */
function hasField({ fields }: SqlType, name: string): boolean {
  return fields.some((field) => field.name === name || hasField(field.type, name));
}

function mayName(text: string, { name, columns }: BlockInput): boolean {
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

function lacksField({ op, operands: [row], detail = '' }: CallScalar): boolean {
  const isPlain = row?.type.fields.every(({ name }) => !/[{}]/.test(name));
  return (
    op === 'FIELD' &&
    isPlain === true &&
    row !== undefined &&
    row.type.fields.length > 0 &&
    !hasField(row.type, detail)
  );
}

export function checkFields(context: RuleContext): void {
  for (const { operator, statement } of context.plan.operators) {
    for (const value of valuesOf(operator)) {
      const access = findCall(value, lacksField);
      const name = access && lastName(access);
      if (!name) continue;
      const report = {
        at: name,
        message: `this ROW has no field ${code(name.text)}`,
        ...suggestion(name, fieldsOf(access), 'field'),
      };
      // CREATE VIEW resolves names too.
      reportRefusal(report, { operator, statement: { ...statement, job: true } }, context);
    }
  }
}

/** Undefined where the text does not end in the name, as with a template. */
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
