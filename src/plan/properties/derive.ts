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
  // With `Object.assign`, V8 would turn an operator with many fields into a dictionary, which is slow to read.
  const derived = operator as T & { -readonly [Key in keyof DerivedProperties]: DerivedProperties[Key] };
  derived.times = timeAttributesOf(operator);
  derived.window = windowColumnsOf(operator);
  derived.uniqueKeys = keysOf(operator, 'uniqueKeys', context.target);
  derived.upsertKeys = keysOf(operator, 'upsertKeys', context.target);
  derived.changes = changeKindsOf(operator, context);
  derived.boundedness = boundednessOf(operator);
  derived.changelog = undefined;
  derived.state = 'none';
  derived.inputStates = [];
  return derived;
}
