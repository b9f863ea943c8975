/** The launcher emits this on `process` before it loads a bundle or one of Node's modules for the running command. */
export const BEFORE_REQUIRE = 'flint:before-require';
