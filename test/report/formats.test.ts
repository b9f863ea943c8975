import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { mergeReports, reportOfLint } from '../../src/report/check-report.js';
import { formatReport, FORMATS } from '../../src/report/format.js';
import { textOf } from '../../src/source/span.js';
import { lint } from '../support/lint.js';
import { flagging, replacing } from '../support/toy-rules.js';

const render = (format, report, rules) =>
  formatReport(format, report, { color: false, version: '1.2.3', rules });

const plainRules = [replacing('no-bad', /bad/, 'good'), { ...flagging('no-meh', /meh/), severity: 'info' }];
const plainReport = (sql = "SELECT '😀', bad x,\n  meh") =>
  mergeReports([
    reportOfLint(lint(sql, { rules: plainRules, path: 'my jobs/订单.sql' })),
    reportOfLint(lint('SELECT 1', { rules: plainRules, path: 'clean.sql' })),
  ]);
const plain = (format, sql?) => render(format, plainReport(sql), plainRules);

const HOSTILE =
  '::error::x\n::add-mask::y\r ::warning::z\x1b[2J\x9b\u202e\u2028\0 ##[error]##vso[task.x] <a>&"]]>%0A,\ud800';
const hostileRules = [
  flagging('quotes', /'[^']*'/, (at) => {
    const text = textOf(at).slice(1, -1);
    const fix = { safety: 'safe', description: text, edits: [{ ...at, text }] };
    return { message: text, help: text, label: text, notes: [text], related: [{ at, text }], fix };
  }),
];
const hostileReport = {
  ...reportOfLint(lint(`SELECT '${HOSTILE}'`, { rules: hostileRules, path: `${HOSTILE}.sql` })),
  unknownTables: [HOSTILE],
  problems: [{ file: `${HOSTILE}.sql`, line: 1, column: 1, kind: 'refused', message: HOSTILE }],
};
const hostile = (format) => render(format, hostileReport, hostileRules);

describe.each(FORMATS)('user text in %s', (format) => {
  it('passes on no control character', () => {
    expect(hostile(format)).not.toMatch(/[^\P{Cc}\n]|[\p{Bidi_Control}\p{Cs}\u2028]/u);
  });

  it('makes no command for a CI runner', () => {
    expect(hostile(format)).not.toMatch(/##\w*\[/);
    expect(hostile(format).match(/^\s*::(?!: )\w*/gm)).toEqual(
      format === 'github' ? ['::warning', '::error'] : null,
    );
  });
});

describe('json', () => {
  it('has the public shape', () => {
    const place = { file: 'my jobs/订单.sql', line: 1, column: 13, endLine: 1, endColumn: 16 };
    const words = { rule: 'no-bad', severity: 'warning', message: 'this is bad', help: 'do better' };
    expect(JSON.parse(plain('json'))).toMatchObject({
      version: 1,
      findings: [{ ...place, ...words, fix: { safety: 'safe', description: 'replace it' } }, { fix: null }],
      summary: { files: 2, statements: 2 },
    });
  });

  it('reads back exactly', () => {
    expect(JSON.parse(hostile('json')).findings[0]).toMatchObject({
      file: `${HOSTILE}.sql`,
      message: HOSTILE,
    });
  });
});

describe('sarif', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  it.each([plain('sarif'), plain('sarif', ''), hostile('sarif')])(
    'is valid against its schema (%#)',
    (output) => {
      validate(JSON.parse(output));
      expect(validate.errors).toBeNull();
      expect(validate({ ...JSON.parse(output), version: '9' })).toBe(false);
    },
  );

  it('holds locations and fixes', () => {
    const artifactLocation = { uri: 'my%20jobs/%E8%AE%A2%E5%8D%95.sql' };
    const region = { startLine: 1, startColumn: 13, endLine: 1, endColumn: 16 };
    const replacements = [{ deletedRegion: region, insertedContent: { text: 'good' } }];
    expect(JSON.parse(plain('sarif')).runs[0].results).toMatchObject([
      {
        ruleId: 'no-bad',
        level: 'warning',
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }],
      },
      { ruleId: 'no-meh', ruleIndex: 1, level: 'note' },
    ]);
  });
});

describe('line formats', () => {
  it('concise', () => {
    expect(plain('concise')).toBe(
      'my jobs/订单.sql:1:13: warning[no-bad]: this is bad\nmy jobs/订单.sql:2:3: info[no-meh]: this is bad\n',
    );
  });

  it('github', () => {
    expect(plain('github', 'SELECT meh')).toBe(
      '::notice file=my jobs/订单.sql,line=1,endLine=1,col=8,endColumn=11,title=flint (no-meh)::my jobs/订单.sql:1:8: this is bad%0Ahelp: do better\n',
    );
    const properties = hostile('github').split('::')[1];
    expect(properties.split(',').map((pair) => pair.split('=')[0])).toEqual([
      'warning file',
      'line',
      'endLine',
      'title',
    ]);
    expect(properties).toContain('%250A');
  });
});

describe('gitlab', () => {
  it('gives identical findings different fingerprints, which survive moved lines', () => {
    const [first, second] = JSON.parse(plain('gitlab', 'SELECT bad, bad'));
    expect(first).toMatchObject({
      description: 'this is bad',
      check_name: 'no-bad',
      severity: 'major',
      location: { path: 'my jobs/订单.sql', lines: { begin: 1 } },
    });
    expect(first.fingerprint).not.toBe(second.fingerprint);
    expect(JSON.parse(plain('gitlab', '\n\nSELECT bad'))[0].fingerprint).toBe(first.fingerprint);
  });
});

describe('junit', () => {
  const parse = (xml) =>
    new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml).testsuites;

  it('has a passing case for a clean file, and a failure for each finding', () => {
    expect(parse(plain('junit'))).toMatchObject({
      tests: '3',
      failures: '2',
      testsuite: [
        { name: 'clean.sql', failures: '0' },
        { failures: '2', testcase: [{ name: 'no-bad at 1:13', failure: { message: 'this is bad' } }, {}] },
      ],
    });
  });

  it('stays well formed', () => {
    expect(XMLValidator.validate(hostile('junit'))).toBe(true);
    expect(parse(hostile('junit')).testsuite.testcase[0].failure.message).toContain('<a>&"]]>');
  });
});

it('writes a long report in chunks that join to the whole', () => {
  const report = plainReport(`SELECT ${Array(450).fill('meh').join(',\n')}`);
  const json = render('json', report, plainRules);
  expect(json).toBe(`${JSON.stringify(JSON.parse(json), undefined, 2)}\n`);
  expect(JSON.parse(json).findings).toHaveLength(450);
  expect(render('text', report, plainRules).match(/^info\[no-meh]/gm)).toHaveLength(450);
});
