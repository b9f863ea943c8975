import type { OptionMap } from '../../catalog/relation.js';
import type { Target } from '../../catalog/version.js';
import type { DerivedProperties, PhysicalNode } from '../operator.js';
import { changeKindsOf } from './changelog/change-kinds.js';
import { boundednessOf } from './boundedness.js';
import { keysOf } from './keys.js';
import { timeAttributesOf } from './time-attributes.js';
import { windowColumnsOf } from './window.js';

/** What a statement is planned under. */
export interface PlannerContext {
  readonly target: Target;
  readonly settings: OptionMap;
}

/** Derives what follows from an operator's inputs. Changelog and state also depend on its consumers, and come later. */
export function deriveProperties<T extends PhysicalNode>(
  shape: T,
  conditions: PlannerContext,
): T & DerivedProperties {
  const properties: DerivedProperties = {
    times: timeAttributesOf(shape),
    window: windowColumnsOf(shape),
    uniqueKeys: keysOf(shape, 'uniqueKeys', conditions.target),
    upsertKeys: keysOf(shape, 'upsertKeys', conditions.target),
    changes: changeKindsOf(shape, conditions),
    boundedness: boundednessOf(shape),
    changelog: undefined,
    state: 'none',
    inputStates: [],
  };
  return Object.assign(shape, properties);
}
