import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encodeLike, EncodingError } from '../../src/source/encoding.js';
import { encodingNamed } from '../../src/source/encoding/names.js';

const bytes = (text) => Buffer.from(text, 'latin1');

it.each([
  ['-- \xB6\xA9\xB5\xA5', 'gbk', '-- 订单'],
  ['`\xB1\xED`', 'gbk', '`表`'],
  ['`caf\xE9` \x80', 'windows-1252', '`café` €'],
  // Also valid GBK, in which the backtick would be half of a character.
  ['`caf\xE9`', 'windows-1252', '`café`'],
  ['Gr\xF6\xDFe', 'windows-1252', 'Größe'],
])('guesses %j to be %s', (stored, encoding, text) => {
  expect(decode(bytes(stored))).toMatchObject({ encoding, text, guessed: true });
});

it.each([
  ['fits both', '\nid\xBA\xCDname', /^line 2 is not valid UTF-8.*--encoding/],
  ['is Shift JIS', '-- \x83\x60\x83\x46\x83\x62\x83\x4E\x81\x42', /--encoding/],
  ['is Cyrillic', '-- \xE7\xE0\xEA\xE0\xE7', /--encoding/],
  ['is damaged UTF-8', '-- caf\xC3\xA9 caf\xC3\xA9\n\n\xE9', /^line 3 /],
  ['belies its mark', '\xEF\xBB\xBFcaf\xE9', /byte-order mark/],
  ['is cut-off UTF-16', '\xFF\xFEa\0b', /not valid UTF-16LE/],
  ['is UTF-32', '\xFF\xFE\0\0a\0\0\0', /UTF-32/],
  ['is an image', '\x89PNG\r\n\x1A\n\0\0\0\rIHDR', /binary/],
])('throws on text that %s', (_, stored, message) => {
  expect(() => decode(bytes(stored))).toThrow(message);
});

it('uses the named encoding only for what is not UTF-8', () => {
  expect(decode(bytes('\x83\x60'), 'shift_jis')).toMatchObject({ text: 'チ', guessed: false });
  expect(decode(Buffer.from('订单'), 'gbk')).toMatchObject({ text: '订单', encoding: 'utf-8' });
  expect(['GB2312', 'cp936', 'cp1252', 'latin1', 'nope'].map(encodingNamed)).toEqual([
    'gbk',
    'gbk',
    'windows-1252',
    'windows-1252',
    undefined,
  ]);
});

it('writes characters that the file did not have, and throws on those that its encoding lacks', () => {
  const file = decode(bytes('\xB6\xA9'), 'gbk');
  expect(Buffer.from(encodeLike(file, '订单'))).toEqual(bytes('\xB6\xA9\xB5\xA5'));
  expect(() => encodeLike(file, '订🚚')).toThrow('gbk cannot store');
});

it.each([
  ['a Korean syllable that only Windows has', 'euc-kr', '\x8C\x63', '똠'],
  ['a character with two codes', 'shift_jis', '\xED\x40', '纊'],
  ['a Big5 code for two code points', 'big5', '\x88\x62', 'Ê\u0304'],
  ['an unassigned byte beside a euro sign', 'windows-1252', '\x81\x80', '\x81€'],
  ['a four-byte character', 'gb18030', '\x94\x39\xFC\x36', '😀'],
  ['an encoding that iconv-lite names differently', 'x-mac-cyrillic', '\x80', 'А'],
])('reads and keeps %s', (_, encoding, stored, text) => {
  const file = decode(bytes(stored), encoding);
  expect(file.text).toBe(text);
  expect(Buffer.from(encodeLike(file, `${text};`))).toEqual(bytes(`${stored};`));
});

it('names the line of an invalid byte in a legacy encoding', () => {
  expect(() => decode(bytes('\x8C\x63\n\n\xFF'), 'euc-kr')).toThrow(/^line 3 is not valid EUC-KR/);
});

it('never changes bytes that were not edited', () => {
  const encodings = fc.constantFrom(
    undefined,
    'gbk',
    'gb18030',
    'big5',
    'shift_jis',
    'euc-kr',
    'windows-1252',
    'windows-1251',
  );
  let written = 0;
  const property = fc.property(fc.uint8Array({ min: 0x20, maxLength: 8 }), encodings, (stored, encoding) => {
    try {
      const file = decode(stored, encoding);
      expect(encodeLike(file, `${file.text};`)).toEqual(Uint8Array.of(...stored, 0x3b));
      written++;
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(written).toBeGreaterThan(1000);
});
