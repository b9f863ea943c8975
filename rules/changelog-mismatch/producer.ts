// Chooses the explanation for the operator where updates begin.
import { isJoin, type Join, type Operator } from '../../src/lint/rule-api.js';
import { missedIntervalCauses } from '../shared/time/interval-causes.js';
import { operatorName } from '../shared/operator-names.js';
import { messages, type UpdateCause } from './messages.js';

export function updateCauseOf(producer: Operator): UpdateCause {
  const { causes } = messages;
  if (isJoin(producer)) {
    const [missed] = missedIntervalCauses(producer);
    const subject = joinSubject(producer);
    return missed ? causes.missedIntervalJoin(subject, missed.reason, missed.help) : causes.join(subject);
  }
  const name = operatorName(producer);
  switch (producer.kind) {
    case 'source':
      return causes.source(producer.name);
    case 'group-aggregate':
      if (producer.lacks.length > 0) return causes.missingWindowColumns(name, producer.lacks);
      if (producer.windowObstacle) return causes.windowObstacle(name, producer.windowObstacle);
      return producer.calls.length === 0 ? causes.distinct(name) : causes.aggregate(name);
    case 'window-aggregate':
      return causes.earlyFiring(name);
    case 'over-aggregate':
      return causes.overWithoutTime(name);
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'limit':
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'window-table-function':
    case 'match-recognize':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return causes.ranking(name);
  }
}

function joinSubject({ joinType, origin }: Join): string {
  if (origin.kind === 'subquery') return messages.joinSubjects.subquery;
  const isOuter = origin.kind === 'from' && joinType !== 'anti';
  return isOuter ? messages.joinSubjects.outer(joinType.toUpperCase()) : messages.joinSubjects.except;
}
