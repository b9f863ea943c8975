import type picomatch from 'picomatch';

export function loadPicomatch(): typeof picomatch;
