/** Why a GROUP BY with both window columns is not a window aggregation, and what to change. */
export const WINDOW_OBSTACLES = {
  'grouping-sets': {
    reason: 'not a window aggregation, because a grouping set leaves out a window column',
    help: 'keep the window columns outside the sets: `GROUP BY window_start, window_end, ROLLUP (…)`',
  },
  'session-keys': {
    reason: "not a window aggregation, because its keys differ from the SESSION window's partition keys",
    help: 'group by `window_start`, `window_end` and exactly the columns in PARTITION BY',
  },
  'proctime-input': {
    reason: 'not a window aggregation, because it does not directly follow its processing-time window',
    help: 'use an event-time window, or apply the window function directly before this aggregation',
  },
  'proctime-columns': {
    reason: 'not a window aggregation, because a filter or function uses a processing-time window column',
    help: 'use an event-time window, or use the window columns only as GROUP BY keys and in the SELECT list',
  },
} as const;
