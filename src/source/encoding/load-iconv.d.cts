import type * as iconv from 'iconv-lite';

export function loadIconv(): typeof iconv;
