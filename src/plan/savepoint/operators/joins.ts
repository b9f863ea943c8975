// The operators of joins.
import { inputOf, type Join, type Operator } from '../../operator.js';
import { isSubset } from '../../properties/keys.js';
import { reference, type Column } from '../../scalar/scalar.js';
import { windowParameter } from './aggregates.js';
import type { GraphBuilder } from '../builder.js';
import { stateOf, type Parameter, type State } from '../graph.js';
import { asNullable, rowField, outputOf, withPlainTimes, type RowField, type Rows } from '../rows.js';

const SIDES = ['left', 'right'];

/** A regular join keeps one row per join key, one per unique key, or each row with its number of copies. */
function recordLayout(input: Operator, joinKey: ReadonlySet<Column>, fields: readonly RowField[]): string {
  const { keys } = input.upsertKeys;
  if (keys.some((key) => isSubset(key, joinKey))) return 'one row per join key';
  const [smallest] = keys.toSorted((a, b) => a.size - b.size);
  const types = fields.filter(({ column }) => column && smallest?.has(column)).map(({ type }) => type.name);
  return smallest ? `one row per unique key (${types.join(', ')})` : 'all rows of a join key';
}

function statesOf(join: Join, inputs: readonly Rows[]): State[] {
  const { kind, joinType } = join;
  return inputs.map(({ fields }, side) => {
    const description = `${SIDES[side] ?? `input ${String(side + 1)}`} rows`;
    if (kind !== 'regular-join' && kind !== 'multi-join')
      return stateOf(kind + description, description, '', fields);
    const joinKey = new Set(join.keys.map((key) => (side === 0 ? key.left : key.right)));
    const isOuter =
      joinType === 'full' ||
      joinType === SIDES[side] ||
      (side === 0 && (joinType === 'semi' || joinType === 'anti'));
    const layout =
      recordLayout(inputOf(join, side), joinKey, fields) +
      (isOuter && kind === 'regular-join' ? ', with a count of matches' : '');
    return stateOf(kind + description, description, layout, fields, join.inputStates[side]?.ttl);
  });
}

function parametersOf(join: Join): Parameter[] {
  const { kind, joinType, node, interval, temporal } = join;
  const { window } = inputOf(join);
  if (kind === 'window-join') return window ? [windowParameter(window.spec, window.timeKind)] : [];
  const time = (interval?.kind === 'interval' ? interval.time : temporal?.timeKind) ?? '';
  const ofTime = { name: 'kind of time', text: time, meaning: time, node };
  // The other joins remember which rows they have emitted without a match.
  return kind === 'temporal-join'
    ? [ofTime]
    : [ofTime, { name: 'join type', text: joinType.toUpperCase(), meaning: joinType, node }];
}

const NAMES: Partial<Record<Join['kind'], string>> = {
  'interval-join': 'IntervalJoin',
  'window-join': 'WindowJoin',
  'temporal-join': 'TemporalJoin',
  'multi-join': 'MultiJoin',
};

export function joinRows(join: Join, given: readonly Rows[], builder: GraphBuilder): Rows {
  const { context } = builder;
  const { kind, joinType, node } = join;
  const keepsTimes = kind !== 'regular-join' && kind !== 'multi-join';
  const inputs = given.map((rows, side) =>
    builder.calc(keepsTimes ? rows : withPlainTimes(rows, inputOf(join, side))),
  );
  // A lookup join has no state, so what it looks up by is part of the values that it finds.
  const lookedUpBy =
    kind === 'lookup-join'
      ? join.keys.map(({ leftValue }) => rowField(leftValue, inputs[0]?.fields ?? [], context).meaning)
      : [];
  const sides = joinType === 'semi' || joinType === 'anti' ? inputs.slice(0, 1) : inputs;
  const output = sides.flatMap(({ fields }, side) => {
    const isPadded =
      joinType === 'full' || joinType === (side === 0 ? 'right' : side === inputs.length - 1 && 'left');
    // Both inputs may have a column of the same name.
    const own = fields.map((field) =>
      side === 0 ? field : { ...field, meaning: context.digest(side, field.meaning, lookedUpBy) },
    );
    return isPadded ? own.map(asNullable) : own;
  });
  const conditions = [...join.keys.map(({ condition }) => condition), ...join.residual].map(
    (value) => rowField(value, output, context).meaning,
  );
  const [left] = inputs;
  if (left && kind === 'lookup-join') {
    const input = join.distribution === 'forward' ? left.from : builder.exchange(left.from, left.fields);
    return outputOf(
      builder.add(
        { name: 'LookupJoin', node, operator: join, inputs: [input] },
        joinType,
        conditions,
        join.temporal?.table?.name,
      ),
      output,
    );
  }
  const keys = inputs.map(({ fields }, side) =>
    join.keys.map((key) => {
      const column = side === 0 ? key.left : key.right;
      return rowField(reference(column, key.condition.node), fields, context);
    }),
  );
  const [leftKey = [], rightKey = []] = keys;
  const key = leftKey.map((field, index) => ({
    ...field,
    name: join.keyNames[index] ?? field.name,
    meaning: context.digest(field.meaning, rightKey[index]?.meaning),
  }));
  const part = { key, states: statesOf(join, inputs), parameters: parametersOf(join) };
  return outputOf(
    builder.keyed(NAMES[join.kind] ?? 'Join', join, inputs, keys, part, joinType, conditions),
    output,
  );
}
