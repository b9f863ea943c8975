import {
  formatDuration,
  type Join,
  type Label,
  type OperatorState,
  type Span,
  type Ttl,
} from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

/** A finding about a TTL is reported at its hint. Without a hint it is reported at the join, with a label on the SET. */
export function ttlLocation({ ttl, syntax }: OperatorState, join: Join): { at: Span; related: Label[] } {
  const hint = syntax?.ttlHint;
  return {
    at: hint ?? join.node,
    related: !hint && ttl?.node ? [{ at: ttl.node, text: messages.ttlOrigin }] : [],
  };
}

export const formatTtl = ({ millis, text }: Ttl): string =>
  millis === undefined ? text : formatDuration(millis);
