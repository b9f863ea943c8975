// Most runs match no glob. CommonJS, since only `require` loads late and at once.
// eslint-disable-next-line @typescript-eslint/no-require-imports
exports.loadPicomatch = () => require('picomatch');
