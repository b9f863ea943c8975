// Preloaded into a measured process. Writes its peak resident memory, in kilobytes, and its CPU time, in microseconds,
// to descriptor 3.
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  module.require('node:fs').writeSync(3, `${maxRSS} ${userCPUTime + systemCPUTime}\n`);
});
