const TTL_SINCE_WRITE = 'the TTL counts from the last write of a row, and reading the row does not reset it';

const unchangedRowsExpire = (input: string, ttl: string): string =>
  `rows of ${input} expire from the join if they do not change for ${ttl}`;

export const messages = {
  summary:
    'A state TTL has no unit, expires a dimension table, or is shorter than the time bounds of its join.',

  noUnit: (millis: number, asWritten: string, asSeconds: string) => ({
    message: `TTL is only ${asWritten}, because a number without a unit means milliseconds`,
    label: 'no unit',
    help: `add a unit: '${asSeconds}' if you meant seconds, or '${millis} ms'`,
  }),
  addUnit: (asSeconds: string) => `write '${asSeconds}', assuming that the number means seconds`,

  ttlOrigin: 'the TTL is set here',

  versionedTable: (input: string, ttl: string) => ({
    message: unchangedRowsExpire(input, ttl),
    label: 'the job-wide TTL also applies to the versioned table',
    notes: ['a temporal join needs no TTL, and a hint cannot exclude it from the job-wide TTL'],
    help: 'remove the job-wide TTL, and use STATE_TTL hints for the other joins and aggregations',
  }),
  boundedTable: (input: string, ttl: string, keepRows: string) => ({
    message: `${input} is read only once, and its rows expire after ${ttl}`,
    label: 'after that, the join finds no matches',
    notes: [TTL_SINCE_WRITE],
    help: `${keepRows}; or use a lookup join (FOR SYSTEM_TIME AS OF)`,
  }),
  dimensionTable: (input: string, ttl: string, keepRows: string) => ({
    message: unchangedRowsExpire(input, ttl),
    label: 'later rows of the other input then find no match',
    notes: [TTL_SINCE_WRITE],
    help: `use a temporal or lookup join (FOR SYSTEM_TIME AS OF); or ${keepRows}`,
  }),

  /** Ways to keep the rows of a dimension table in a regular join. */
  keepRows: {
    rewriteSubquery: 'write the subquery as a join, because Flink copies this hint to the subquery',
    changeHint: "change its TTL to '0', so that it never expires",
    hintOtherInput: 'use a STATE_TTL hint that sets a TTL for the other input only',
    addHint: (hint: string) => `keep its rows with ${hint}`,
  },
  disableTtl: (input: string) => `turn off the TTL for ${input}; rows that found no match may then find one`,

  shorterThanBounds: (input: string, ttl: string, distance: string, suggestion: string) => ({
    message: `TTL of ${ttl} for ${input} is shorter than the join's time bound of ${distance}`,
    label: 'rows expire before all of their matches arrive',
    help: `give ${input} a TTL of more than ${distance}, such as '${suggestion}'`,
  }),
  timeBound: (distance: string) => `matches rows that arrive up to ${distance} later`,
};
