// Writes the option data of src/catalog, and the answers that test/catalog checks it against. Needs JDK 17 and Maven.
import { writeFileSync } from 'node:fs';
import { RELEASES } from '../../../src/catalog/version.js';
import { type Flink, withFlink } from '../client/flink.js';
import { probeConnectors } from './connector-probe.js';
import { type Dump, dumpConnectorOptions, dumpJobOptions } from './dump.js';
import { probeVerdicts } from './verdict-probe.js';

const SAMPLES = Object.entries({
  duration:
    '0,3600,5 ms,5ms,1 s,2 SEC,2 secs,1 second,5 m,5min,5 mins,2 minutes,36h,1 hr,1 Hour,7 days,1 w,1 week,1.5h,1h30min,-1,+5s,' +
    ',h,1500µs,1500 us,2500000 ns,7 millis,PT1H,pt1h30m,P2D,P1W,PT0.25S,-PT1H,P,PT,1_000,99999999999999999999',
  memorysize: '0,64,64b,1 kb,128m,128 MB,2 gibibytes,1 gibibyte,1 gib,1.5g,1t,-1m,mb,,3 bytes,8Mi',
  boolean: 'true,FALSE,yes,1,on,',
  integer: '4,-1,+7,007,4.0,1e3,two,,2147483647,2147483648,1_000,10 s',
  long: '5000,-1,2147483648,9223372036854775807,9223372036854775808,5000L,5k',
  double: '0.5,.5,5.,1e-3,2f,0.5d,NaN,-Infinity,50%,half,',
}).flatMap(([type, texts]) => texts.split(',').map((text) => `${type}=${text}`));

const JOB = `
CREATE TABLE a (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'datagen');
CREATE TABLE sink (id INT PRIMARY KEY NOT ENFORCED, n BIGINT) WITH ('connector' = 'blackhole');
INSERT INTO sink SELECT a.id, COUNT(*) FROM a JOIN a AS b ON a.id = b.id GROUP BY a.id;`;

/** For each option, whether an ordinary job is refused when its value is unreadable. */
async function probeRefusals(flink: Flink, { options }: Dump): Promise<Map<string, boolean>> {
  const isRefused = async (script: string) =>
    (await flink.plan(script)).some(({ status }) => status === 'refused');
  if (await isRefused(JOB)) throw new Error(`Flink ${flink.release} refuses the job as it is.`);
  const refusals = new Map<string, boolean>();
  for (const { key } of options.filter(({ type }) => type !== 'string')) {
    refusals.set(key, await isRefused(`SET '${key}' = 'unreadable';${JOB}`));
  }
  return refusals;
}

/** What each key is in one release, in the notation that src/catalog/options/job-options.ts reads. */
function statesOf({ options, clientAliases }: Dump): Map<string, string> {
  const states = new Map<string, string>();
  const claim = (key: string, state: string) => states.set(key, states.get(key) ?? state);
  const current = options.filter((option) => !option.deprecated);
  const successorsOf = (key: string) =>
    [
      ...new Set(current.filter((option) => option.formerKeys.includes(key)).map((option) => option.key)),
    ].sort();
  for (const { key, type } of current) claim(key, type);
  for (const key of current.flatMap((option) => option.formerKeys))
    claim(key, `>${successorsOf(key).join('|')}`);
  for (const { key, fallbackKeys } of current) fallbackKeys.forEach((alias) => claim(alias, `=${key}`));
  for (const { key, type } of options) claim(key, `-${type}`);
  for (const { key, formerKeys, fallbackKeys } of options) {
    [...formerKeys, ...fallbackKeys].forEach((alias) => claim(alias, `=${key}`));
  }
  for (const [alias, key] of Object.entries(clientAliases)) claim(alias, `~${key}`);
  return states;
}

function lineOf(key: string, states: readonly Map<string, string>[], isChecked: boolean): string {
  const changes = RELEASES.flatMap((release, index) => {
    const state = states[index].get(key);
    return state === states[index - 1]?.get(key) ? [] : [`${release}@${state ?? ''}`];
  });
  return [key, ...(isChecked ? ['!'] : []), ...changes].join(' ');
}

function write(path: string, text: string): void {
  writeFileSync(new URL(`../../../${path}`, import.meta.url), text);
  console.log(`Wrote ${path}`);
}

function writeAnswers(name: string, answers: object): void {
  const lines = Object.entries(answers).map(
    ([key, value]) => ` ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  write(`test/catalog/${name}.flink.json`, `{\n${lines.join(',\n')}\n}\n`);
}

async function writeJobOptions() {
  const dumps = RELEASES.map((release) => dumpJobOptions(release, SAMPLES));
  const refusals: Map<string, boolean>[] = [];
  for (const release of ['1.20', '2.3'] as const) {
    refusals.push(
      await withFlink(release, (flink) => probeRefusals(flink, dumps[RELEASES.indexOf(release)])),
    );
  }
  const isChecked = (key: string) =>
    refusals.some((probed) => probed.has(key)) && refusals.every((probed) => probed.get(key) !== false);

  const states = dumps.map(statesOf);
  // Keys with no dot belong to parts that take options of their own, such as metric reporters.
  const keys = [...new Set(states.flatMap((state) => [...state.keys()]))].filter((key) =>
    /^([\w-]+(\.[\w-]+)+|restart-strategy|high-availability)$/.test(key),
  );
  write(
    'src/catalog/options/job-option-data.ts',
    `// Generated from Flink's classes by \`npm run generate:options\`. job-options.ts explains the notation.
export const JOB_OPTION_DATA: string = \`
${keys
  .sort()
  .map((key) => lineOf(key, states, isChecked(key)))
  .join('\n')}
\`;
`,
  );

  writeAnswers(
    'values',
    Object.fromEntries(SAMPLES.map((sample) => [sample, dumps.map(({ values }) => values[sample])])),
  );
}

function writeConnectorOptions() {
  writeAnswers(
    'connector-options',
    Object.fromEntries(
      dumpConnectorOptions().options.flatMap(({ key, deprecated, formerKeys, owner }) => {
        const connector = /\.(jdbc|kafka|mongodb|mysql|postgres)\./.exec(owner)?.[1];
        return [
          ...(deprecated ? [[`${connector} ${key}`, null]] : []),
          ...formerKeys.map((old) => [`${connector} ${old}`, key]),
        ];
      }),
    ),
  );
}

const STEPS = {
  options: writeJobOptions,
  'connector-options': writeConnectorOptions,
  connectors: async () => writeAnswers('connectors', await withFlink('2.2', probeConnectors)),
  verdicts: async () => writeAnswers('verdicts', await probeVerdicts()),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) throw new Error(`There is no step '${unknown}': use ${Object.keys(STEPS).join(', ')}.`);
for (const name of wanted) await STEPS[name]();
