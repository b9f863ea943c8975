import type { Progress } from '../project/file-result.js';
import type { Host } from './host.js';

const QUIET_AT_FIRST_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A counter on a terminal's stderr, for runs long enough to wonder about. It erases itself when the count is full. */
export function createProgress(host: Host, now: () => number = Date.now): Progress {
  let nextDraw = now() + QUIET_AT_FIRST_MS;
  let shown = false;
  return (done, total) => {
    if (done === total) {
      if (shown) host.stderr.write(ERASE_LINE);
      shown = false;
    } else if (now() >= nextDraw && host.stderr.isTTY && host.env.TERM !== 'dumb') {
      host.stderr.write(`${ERASE_LINE}${done} of ${total} files`);
      nextDraw = now() + REDRAW_MS;
      shown = true;
    }
  };
}
