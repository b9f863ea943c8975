import { defineConfig } from 'vitest/config';

// These check very large inputs, or every fixture many times, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ['test/long/*.long.ts'], maxWorkers: '100%', testTimeout: 600_000, hookTimeout: 120_000 },
});
