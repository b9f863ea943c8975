/** Finds names in SQL text without parsing it. It may find too many, so callers confirm a match with the parser. */

const COMMENT = String.raw`--[^\r\n]*|/\*[^]*?(?:\*/|$)|\{#[^]*?(?:#\}|$)`;
const SKIPPED = new RegExp(String.raw`('[^'\r\n]*'|\x60[^\x60\r\n]*\x60)|${COMMENT}`, 'g');
const IF_EXISTS = String.raw`(?:IF\s+(?:NOT\s+)?EXISTS\b\s*)?`;
const DECLARING = String.raw`\b(?:(CREATE|REPLACE|ALTER)\s+(?:(?:OR|REPLACE|ALTER|TEMPORARY|EXTERNAL|MATERIALIZED|SYSTEM)\s+){0,4}(TABLE|VIEW|CATALOG|FUNCTION)|RENAME\s+TO|(?:LOAD|USE)\s+(MODULES?))\b`;
const USING = String.raw`\b(?:FROM|JOIN|INTO|OVERWRITE|TABLE|VIEW|LIKE)\b`;

type Patterns = Readonly<Record<'declaration' | 'use' | 'word', RegExp>>;

function patternsOf(letter: string, flags: string): Patterns {
  // Flink's names have 256 characters at most.
  const part = String.raw`(?:\x60(?:[^\x60\r\n]|\x60\x60){0,256}\x60|(?:\{\{?[^{}\r\n]*\}\}?|${letter}){1,256})`;
  const name = String.raw`\s*${IF_EXISTS}((?:${part}\s*\.\s*){0,2})(${part})`;
  return {
    declaration: new RegExp(DECLARING + name, `${flags}i`),
    use: new RegExp(USING + name, `${flags}i`),
    word: new RegExp(`${letter}+`, flags),
  };
}

let ascii: Patterns | undefined;
let unicode: Patterns | undefined;

/** Use the Unicode patterns only when needed: compiling them takes longer than scanning a folder. */
function patternsFor(code: string): Patterns {
  return /[\x80-\uffff]/.test(code)
    ? (unicode ??= patternsOf(String.raw`[\p{L}\p{N}_$]`, 'gu'))
    : (ascii ??= patternsOf(String.raw`[\w$]`, 'g'));
}

export interface ScannedName {
  readonly role: 'relation' | 'altered' | 'catalog' | 'function' | 'module';
  /** Unqualified and unquoted. Placeholders are not expanded. It is in upper case for a function, and empty for a module. */
  readonly name: string;
}

/** Unlike `replace`, this makes no list of all matches, and no copy of a text without comments. */
function withoutComments(text: string): string {
  let [code, from] = ['', 0];
  for (let match; (match = SKIPPED.exec(text));) {
    if (match[1] !== undefined) continue;
    code += `${text.slice(from, match.index)} `;
    from = SKIPPED.lastIndex;
  }
  return code + text.slice(from);
}

function withoutBackticks(part = ''): string {
  return part.startsWith('`') ? part.slice(1, -1).replaceAll('``', '`') : part;
}

export function scanDeclarations(text: string): ScannedName[] {
  if (!/create|replace|alter|module/i.test(text)) return [];
  const code = withoutComments(text);
  return Array.from(
    code.matchAll(patternsFor(code).declaration),
    ([, verb, object, module, , name]): ScannedName => {
      if (module) return { role: 'module', name: '' };
      const role = scannedRoleOf(verb?.toUpperCase(), object?.toUpperCase());
      return {
        role,
        name: role === 'function' ? withoutBackticks(name).toUpperCase() : withoutBackticks(name),
      };
    },
  );
}

function scannedRoleOf(verb: string | undefined, object: string | undefined): ScannedName['role'] {
  if (object === 'FUNCTION') return 'function';
  if (object === 'CATALOG') return 'catalog';
  return verb === 'ALTER' && object === 'TABLE' ? 'altered' : 'relation';
}

/** The tables and views that the text names without a qualifier. */
export function scanBareNames(text: string): Set<string> {
  const code = withoutComments(text);
  const bare = Array.from(code.matchAll(patternsFor(code).use)).filter(([, qualifier]) => !qualifier);
  return new Set(bare.map(([, , name]) => withoutBackticks(name)));
}

/** The unqualified names of the tables and views that the text seems to use. */
export function scanUsedNames(text: string): Set<string> {
  const code = withoutComments(text);
  return new Set(Array.from(code.matchAll(patternsFor(code).use), ([, , name]) => withoutBackticks(name)));
}

/** Whether the text seems to have an INSERT, or a statement that is a query. */
export function hasJob(text: string): boolean {
  return /\binsert\s+(into|overwrite)\b|(^|;)\s*(select|with|table)\b/i.test(withoutComments(text));
}

/** A list of all words in a text this long would need much memory. */
const LONG_TEXT = 1_000_000;

/** The distinct words outside comments. */
export function scanWords(text: string): Set<string> {
  const code = withoutComments(text);
  const { word } = patternsFor(code);
  if (code.length < LONG_TEXT) return new Set(code.match(word));
  const words = new Set<string>();
  for (const [each] of code.matchAll(word)) words.add(each);
  return words;
}
