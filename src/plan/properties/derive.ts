import type { OptionMap } from '../../catalog/relation.js';
import type { Target } from '../../catalog/version.js';
import type { DerivedProperties, PhysicalNode } from '../operator.js';
import { changeKindsOf } from './changelog/change-kinds.js';
import { boundednessOf } from './boundedness.js';
import { keysOf } from './keys.js';
import { timeAttributesOf } from './time-attributes.js';
import { windowColumnsOf } from './window.js';

/** The Flink release and the job options that a statement is planned for. */
export interface PlannerContext {
  readonly target: Target;
  readonly settings: OptionMap;
}

/**
 * Derives the properties that depend only on an operator's inputs. Changelog mode and state also depend on its
 * consumers, so `planStatement` sets them later.
 */
export function deriveProperties<T extends PhysicalNode>(
  operator: T,
  context: PlannerContext,
): T & DerivedProperties {
  const properties: DerivedProperties = {
    times: timeAttributesOf(operator),
    window: windowColumnsOf(operator),
    uniqueKeys: keysOf(operator, 'uniqueKeys', context.target),
    upsertKeys: keysOf(operator, 'upsertKeys', context.target),
    changes: changeKindsOf(operator, context),
    boundedness: boundednessOf(operator),
    changelog: undefined,
    state: 'none',
    inputStates: [],
  };
  return Object.assign(operator, properties);
}
