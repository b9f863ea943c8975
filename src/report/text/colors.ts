const CODES = {
  error: '1;31',
  warning: '1;33',
  info: '1;36',
  frame: '1;34',
  strong: '1',
  faint: '2',
  good: '32',
  bad: '31',
} as const;

export type Tone = keyof typeof CODES;
export type Paint = (tone: Tone, text: string) => string;

export function painter(color: boolean): Paint {
  return color
    ? (tone, text) => (text === '' ? text : `\x1b[${CODES[tone]}m${text}\x1b[0m`)
    : (_, text) => text;
}
