// This file is CommonJS, because only `require` can load a library both lazily and synchronously.
// eslint-disable-next-line @typescript-eslint/no-require-imports
exports.loadIconv = () => require('iconv-lite');
