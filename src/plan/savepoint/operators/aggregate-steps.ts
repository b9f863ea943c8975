import type { Aggregate } from '../../operator.js';
import type { GraphBuilder } from '../builder.js';
import type { Parameter, State, StreamNode } from '../graph.js';
import { meaningsOf, outputOf, type RowField, type Rows } from '../rows.js';

/** One shuffle of an aggregate, with the operators around it. A split aggregate has two. */
export interface AggregateStep {
  readonly aggregate: Aggregate;
  /** The name of the keyed operator, unless it is the usual one. */
  readonly name?: string;
  readonly rows: Rows;
  readonly key: readonly RowField[];
  readonly results: readonly RowField[];
  readonly hasLocalPhase: boolean;
  readonly states: readonly State[];
  readonly parameters: readonly Parameter[];
}

export function addStep(step: AggregateStep, builder: GraphBuilder): StreamNode {
  const { aggregate, key, results, hasLocalPhase, states, parameters } = step;
  const { groupWindow, spec, node } = aggregate;
  const kind = groupWindow ? 'GroupWindowAggregate' : spec ? 'WindowAggregate' : 'GroupAggregate';
  let { from } = builder.calc(step.rows);
  if (hasLocalPhase)
    from = builder.add({ name: `Local${kind}`, node, inputs: [from] }, meaningsOf([...key, ...results]));
  const name = step.name ?? (hasLocalPhase ? `Global${kind}` : kind);
  return builder.keyed(name, aggregate, [outputOf(from, [])], [key], { states, parameters });
}
