// Loads picomatch on demand, because most runs use no glob. This is CommonJS because only `require` is synchronous.
// eslint-disable-next-line @typescript-eslint/no-require-imports
exports.loadPicomatch = () => require('picomatch');
