import {
  counterpartOf,
  isOtherPlatformOption,
  JobOption,
  replaceText,
  suggest,
  type ast,
  type PlatformChoice,
  type Report,
  type Target,
} from '../../src/lint/rule-api.js';

/** Vendors' keys that flint acts on, so that a slip in one matters. */
const VENDOR_KEYS = ['sql.state-ttl'];

/** Keys of Flink's optional modules and of vendors, which may well resemble those of its core. */
const FOREIGN_KEY =
  /^(flink|yarn|kubernetes|python|fs|s3|hive|paimon|client|sql-gateway|table\.exec\.(hive|iceberg)|metrics\.reporter|state\.backend\.(forst|gemini))\./;

/** A key that the target release does not know, though the user surely meant one that it does. */
export function ignoredKey(option: ast.Option, target: Target, choice: PlatformChoice): Report | undefined {
  const key = option.key.value.trim();
  const known = JobOption.named(key);
  if (known) return target.since(known.since) ? undefined : tooNew(option, known, target);
  const nearest = VENDOR_KEYS.includes(key) || FOREIGN_KEY.test(key) ? undefined : nearestKey(key, target);
  const meant = nearest === undefined ? undefined : onPlatform(nearest, choice);
  if (meant === undefined) return undefined;
  return {
    at: option.key,
    severity: 'warning',
    message: `Flink has no option \`${key}\`, and ignores it without a word`,
    help: `did you mean \`${meant}\`?`,
    fix: respell(option, meant),
  };
}

/** Where nothing else shows the platform, the misspelt key does. */
function onPlatform(key: string, { platform, basis }: PlatformChoice): string | undefined {
  if (basis === 'default') return key;
  const isForeign =
    platform === 'confluent' ? !VENDOR_KEYS.includes(key) : isOtherPlatformOption(key, platform);
  return isForeign ? counterpartOf(key) : key;
}

function tooNew(option: ast.Option, known: JobOption, target: Target): Report {
  const former = known.predecessorIn(target);
  return {
    at: option.key,
    severity: 'warning',
    message: `Flink ${target.release} does not have \`${known.key}\` yet, and ignores it without a word`,
    notes: [`it came with Flink ${known.since}`],
    help: former
      ? `use \`${former}\`, its name in this release`
      : `remove it, or move to Flink ${known.since}`,
    fix: former === undefined ? undefined : respell(option, former),
  };
}

function respell(option: ast.Option, key: string): Report['fix'] {
  return {
    safety: 'unsafe',
    description: `write \`${key}\`; the option then takes effect`,
    edits: [replaceText(option.key, key)],
  };
}

interface KnownKey {
  readonly text: string;
  readonly letters: string;
  readonly parts: readonly string[];
}

let knownKeys: readonly KnownKey[] | undefined;

function nearestKey(key: string, target: Target): string | undefined {
  const keys = (knownKeys ??= [...JobOption.keys(), ...VENDOR_KEYS].map((text) => ({
    text,
    letters: lettersOf(text),
    parts: text.split('.'),
  })));
  const usable = (fits: (known: KnownKey) => boolean): string[] =>
    keys
      .filter((known) => fits(known) && (JobOption.named(known.text)?.isKnownTo(target) ?? true))
      .map(({ text }) => text);
  const letters = lettersOf(key);
  const parts = key.split('.');
  const shortened = usable((known) => isShortened(parts, known));
  const alike = usable((known) => differsBySlip(parts, known.parts));
  return (
    usable((known) => known.letters === letters)[0] ??
    suggest(key, alike) ??
    withoutStrayPrefix(key, target) ??
    (shortened.length === 1 ? shortened[0] : undefined)
  );
}

function withoutStrayPrefix(key: string, target: Target): string | undefined {
  const rest = /^(?:sql-client|table|execution|pipeline)\.(.+\..+)$/.exec(key)?.[1];
  return JobOption.named(rest ?? '')?.isKnownTo(target) ? rest : undefined;
}

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_.\s]/g, '');
}

/** Each part is held to its own length, so `max-size` is no slip for `min-size` however long the rest is. */
function differsBySlip(parts: readonly string[], candidate: readonly string[]): boolean {
  if (parts.length !== candidate.length) return false;
  return parts.every((part, index) => {
    const wanted = candidate[index] ?? '';
    if (part === wanted) return true;
    const [words, wantedWords] = [part.split('-'), wanted.split('-')];
    if (words.length > 1 && words.length === wantedWords.length) return differsBySlip(words, wantedWords);
    return suggest(wanted, [part]) !== undefined || `${part}ing` === wanted;
  });
}

/** Whether the key is the candidate less one inner part, or less its first parts. */
function isShortened(parts: readonly string[], { text: candidate, parts: full }: KnownKey): boolean {
  if (parts.length < 2 || parts.at(-1) !== full.at(-1)) return false;
  const key = parts.join('.');
  if (candidate.endsWith(`.${key}`)) return /^(table|execution|sql-client)\./.test(candidate);
  if (parts.length < 3 || full.length !== parts.length + 1) return false;
  return parts.some((_, index) => full.toSpliced(index, 1).join('.') === key);
}
