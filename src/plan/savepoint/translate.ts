// Turns flint's plan into the operators that Flink runs.
import { booleanSetting } from '../../catalog/options/settings.js';
import type { Target } from '../../catalog/version.js';
import { textOf } from '../../source/span.js';
import { memo } from '../../util/memo.js';
import {
  inputOf,
  isJoin,
  sinkQueryOf,
  unhandledKind,
  type Aggregate,
  type Calc,
  type Operator,
  type Source,
} from '../operator.js';
import { needsNormalizing } from '../physical/source.js';
import type { StatementPlan } from '../plan.js';
import { requiresUpdateBefore } from '../properties/changelog/inference.js';
import { timeStatusOf } from '../properties/time-attributes.js';
import { windowRoleOf } from '../properties/window.js';
import { columnsOfAll, reference, type OrderKey, type Scalar } from '../scalar/scalar.js';
import { aggregateRows, windowParameter } from './operators/aggregates.js';
import { GraphBuilder } from './builder.js';
import { stateOf, type JobContext, type StreamNode } from './graph.js';
import { joinRows } from './operators/joins.js';
import { keyConditionsOf, normalizedRows, sourceBelow } from './operators/normalize.js';
import { matchRows, rankRows } from './operators/ordering.js';
import { overRows } from './operators/over.js';
import {
  distinctFields,
  rowField,
  newField,
  outputOf,
  indexOfField,
  withCalc,
  type RowField,
  type Rows,
} from './rows.js';
import { sinkNode } from './operators/sinks.js';
import { sourceRows, withPushDown } from './operators/sources.js';

type Windowing = Extract<Operator, { kind: 'window-table-function' }>;

/** The sinks of a job. A statement set has several statements. */
export function translate(statements: readonly StatementPlan[], context: JobContext): StreamNode[] {
  const builder = new GraphBuilder(context);
  const batches =
    booleanSetting(context.settings, 'table.exec.mini-batch.enabled', false) &&
    statements.some(({ root }) => needsMiniBatch(root, context.target));
  return statements.map((statement) => new Translator(statement, builder, batches).sink());
}

/** From 1.19, Flink skips mini-batches if a job only projects and filters. Subqueries and OVER count as that. */
function needsMiniBatch(operator: Operator, target: Target): boolean {
  const inputs =
    isJoin(operator) && operator.origin.kind === 'subquery' ? [inputOf(operator)] : operator.inputs;
  const isPlain =
    inputs !== operator.inputs ||
    (operator.kind === 'source' && !operator.table?.watermark) ||
    ('rankColumn' in operator && operator.function !== 'LIMIT' && !target.since('2.0')) ||
    /^(calc|union|values|over-aggregate|changelog-normalize|sink.*)$/.test(operator.kind);
  return !isPlain || !target.since('1.19') || inputs.some((input) => needsMiniBatch(input, target));
}

function needsWatermarks(operator: Operator): boolean {
  if (isJoin(operator)) return operator.kind === 'interval-join' || operator.kind === 'temporal-join';
  if (operator.kind === 'window-table-function') return operator.window?.timeKind === 'rowtime';
  if (operator.kind === 'match-recognize')
    return [...inputOf(operator).times.values()].some(({ kind }) => kind === 'rowtime');
  const isByRowtime = ([first]: readonly OrderKey[]): boolean =>
    timeStatusOf(first?.value, inputOf(operator))?.kind === 'rowtime';
  if (operator.kind === 'over-aggregate') return isByRowtime(operator.over.orderBy);
  // Flink does not count a sort, although it waits for watermarks.
  const isSort = operator.kind === 'sort' || (operator.kind === 'top-n' && operator.function === 'LIMIT');
  return !isSort && 'orderBy' in operator && isByRowtime(operator.orderBy);
}

class Translator {
  readonly #rows = new Map<Operator, Rows>();
  /** What ends the mini-batches of an operator, unless it is processing time. Below a group window there are none. */
  readonly #miniBatches = new Map<Operator, 'rowtime' | 'none'>();

  constructor(
    private readonly statement: StatementPlan,
    private readonly builder: GraphBuilder,
    private readonly batches: boolean,
  ) {
    for (const operator of statement.operators.toReversed()) {
      const own =
        'groupWindow' in operator && operator.groupWindow ? 'none' : this.#miniBatches.get(operator);
      const mode = own ?? (needsWatermarks(operator) ? 'rowtime' : undefined);
      if (mode) for (const input of operator.inputs) this.#miniBatches.set(input, mode);
    }
  }

  sink(): StreamNode {
    const { root, node } = this.statement;
    if (root.kind !== 'sink')
      return this.builder.add({ name: 'Sink', node, inputs: [this.builder.calc(this.#of(root)).from] });
    const query = sinkQueryOf(root);
    const below = inputOf(root);
    const rows = this.#input(below === query ? root : below);
    return sinkNode(root, rows, query, below === query ? undefined : below, this.builder);
  }

  /** The rows of an input. The Calc that they may need is not added yet. `pushed` are conditions for its source. */
  #input(consumer: Operator, side = 0, pushed: readonly Scalar[] = []): Rows {
    return withPushDown(this.#unpushed(consumer, side, pushed), this.builder);
  }

  #unpushed(consumer: Operator, side: number, pushed: readonly Scalar[]): Rows {
    const { builder } = this;
    const input = inputOf(consumer, side);
    if (input.kind !== 'source') return pushed.length > 0 ? this.#translate(input, pushed) : this.#of(input);
    const needsBefore = requiresUpdateBefore(consumer, side, consumer.changelog?.includes('UB') !== false);
    const dropsUpdateBefore = !needsBefore && input.changelog?.includes('UB') === true;
    const mode = this.#miniBatches.get(input) ?? 'proctime';
    const miniBatch = this.batches && mode !== 'none' ? mode : undefined;
    const read = sourceRows(input, { dropsUpdateBefore, miniBatch }, builder);
    const rows = { ...withCalc(read, [], pushed, builder.context), fields: read.fields };
    if (!this.#hasLostNormalize(input)) return rows;
    const fields = rows.fields.filter(({ column }) => column && input.read.has(column));
    return normalizedRows(input, undefined, withPushDown({ ...rows, fields }, builder), builder);
  }

  #hasLostNormalize(source: Source): boolean {
    return (
      source.scan.primaryKey !== undefined &&
      needsNormalizing(source, this.builder.context) &&
      !this.statement.operators.some(
        (each) => each.kind === 'changelog-normalize' && sourceBelow(each) === source,
      )
    );
  }

  #of(operator: Operator): Rows {
    return memo(this.#rows, operator, () => this.#translate(operator));
  }

  #translate(operator: Operator, pushed: readonly Scalar[] = []): Rows {
    const { builder } = this;
    const { context } = builder;
    const { node, columns } = operator;
    const created = (): RowField[] =>
      columns.map((column, index) => newField(column, context.digest(operator.label, index)));
    switch (operator.kind) {
      case 'calc':
        return this.#calc(operator, pushed);
      case 'group-aggregate':
      case 'window-aggregate':
        // The partial aggregate has the calls as they are written, and stands for both steps.
        return operator.split === 'final' ? this.#of(inputOf(operator)) : this.#aggregate(operator);
      case 'over-aggregate':
        return overRows(operator, this.#input(operator), this.#isSelectedPlainly(operator), builder);
      case 'deduplicate':
      case 'top-n':
      case 'window-deduplicate':
      case 'window-top-n':
      case 'sort':
      case 'limit':
        return rankRows(operator, this.#input(operator), builder);
      case 'match-recognize':
        return matchRows(operator, this.#input(operator), builder);
      case 'regular-join':
      case 'interval-join':
      case 'window-join':
      case 'temporal-join':
      case 'lookup-join':
      case 'delta-join':
      case 'multi-join':
        return joinRows(
          operator,
          operator.inputs.map((_, side) => this.#input(operator, side)),
          builder,
        );
      case 'window-table-function':
        return this.#windowing(operator);
      case 'changelog-normalize': {
        const source = sourceBelow(operator);
        if (!source) throw new Error('a ChangelogNormalize must read a table');
        return normalizedRows(source, operator, this.#input(operator, 0, pushed), builder);
      }
      case 'union': {
        const inputs = operator.inputs.map((_, side) => this.#input(operator, side));
        const fields = columns.map((column, index) =>
          newField(column, context.digest([...new Set(inputs.map((input) => input.fields[index]?.meaning))])),
        );
        return builder.union(inputs, fields, node);
      }
      case 'correlate': {
        const rows = builder.calc(this.#input(operator));
        const operands = (operator.operands ?? []).map(
          (value) => rowField(value, rows.fields, context).meaning,
        );
        const added = columns
          .slice(rows.fields.length)
          .map((column) => newField(column, context.digest(operator.label, operands, column.name)));
        return outputOf(
          builder.add({ name: 'Correlate', node, inputs: [rows.from] }, operator.label, operands),
          [...rows.fields, ...added],
        );
      }
      case 'values':
        return outputOf(
          builder.add({ name: 'Values', node, inputs: [], parallelism: 1 }, textOf(node)),
          created(),
        );
      case 'source':
        return sourceRows(operator, { dropsUpdateBefore: false, miniBatch: undefined }, builder);
      case 'table-function':
      case 'sink-materializer':
      case 'sink':
        throw new Error(`a ${operator.kind} has no rows that flint can model`);
      default:
        return unhandledKind(operator);
    }
  }

  #calc(calc: Calc, pushed: readonly Scalar[]): Rows {
    const { context } = this.builder;
    const byKey = keyConditionsOf(calc, context);
    const conditions = calc.conditions.filter((condition) => !byKey.includes(condition));
    const rows = withCalc(this.#unpushed(calc, 0, [...pushed, ...byKey]), calc.items, conditions, context);
    const input = inputOf(calc);
    // The SELECT of a rank or a LIMIT is not merged with the projections above it.
    if (!('rankColumn' in input || input.kind === 'limit')) return rows;
    const selected = rows.fields.map((field) => ({
      ...field,
      column: rows.whole[indexOfField(field, rows.whole)]?.column,
    }));
    return { ...rows, whole: distinctFields([...selected, ...rows.whole]) };
  }

  #isSelectedPlainly(operator: Operator): boolean {
    const above = this.statement.operators.find(({ inputs }) => inputs.includes(operator));
    if (above?.kind !== 'calc' || above.conditions.length > 0) return true;
    return above.items.every(({ value }) => value.kind === 'column') && this.#isSelectedPlainly(above);
  }

  #windowFields({ start, end, time }: Windowing): RowField[] {
    return [start, end, time].map((column, index) =>
      newField(column, this.builder.context.digest('window', index)),
    );
  }

  #windowing(operator: Windowing): Rows {
    const { builder } = this;
    const { spec, node, window } = operator;
    const rows = builder.calc(this.#input(operator));
    const parameter = windowParameter(spec, window?.timeKind);
    const key = spec.partitionBy.map((value) => rowField(value, rows.fields, builder.context));
    const part = {
      states: [stateOf('session-window-tvf-acc', 'rows', '', rows.fields)],
      parameters: [parameter],
    };
    const from =
      spec.type === 'SESSION'
        ? builder.keyed('WindowTableFunction', operator, [rows], [key], part)
        : builder.add({ name: 'WindowTableFunction', node, inputs: [rows.from] }, parameter.meaning);
    return outputOf(from, [...rows.fields, ...this.#windowFields(operator)]);
  }

  /** A window aggregate assigns the windows itself, unless something before it uses their columns. */
  #aggregate(aggregate: Aggregate): Rows {
    const { builder } = this;
    const calcs: Calc[] = [];
    let below = inputOf(aggregate);
    for (; below.kind === 'calc'; below = inputOf(below)) calcs.unshift(below);
    const usesWindow = (consumer: Operator, values: readonly Scalar[]): boolean =>
      [...columnsOfAll(values.filter(({ kind }) => kind === 'call'))].some((column) =>
        windowRoleOf(reference(column), inputOf(consumer)),
      );
    const { time } = aggregate.spec ?? {};
    if (
      !time ||
      aggregate.groupWindow ||
      below.kind !== 'window-table-function' ||
      usesWindow(
        aggregate,
        aggregate.calls.map(({ value }) => value),
      ) ||
      calcs.some((calc) => usesWindow(calc, [...calc.conditions, ...calc.items.map(({ value }) => value)]))
    )
      return aggregateRows(aggregate, this.#input(aggregate), undefined, builder);
    const given = this.#input(below);
    const input = given.branches ? builder.calc(given) : given;
    let rows: Rows = {
      ...input,
      branches: undefined,
      isProjected: true,
      fields: [...input.fields, ...this.#windowFields(below)],
    };
    for (const { items, conditions } of calcs) rows = withCalc(rows, items, conditions, builder.context);
    return aggregateRows(
      aggregate,
      { ...rows, fields: [...rows.fields, rowField(time, input.fields, builder.context)] },
      time,
      builder,
    );
  }
}
