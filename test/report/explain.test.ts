import { describe, expect, it } from 'vitest';
import { explainAsJson } from '../../src/report/explain/json.js';
import { explainRecords } from '../../src/report/explain/record.js';
import { explainAsText } from '../../src/report/explain/text.js';
import { SourceFile } from '../../src/source/source-file.js';

const job = new SourceFile('job.sql', 'INSERT INTO out\nSELECT 1');
const views = new SourceFile('views.sql', 'v');
const at = (source, start) => ({ source, start, end: source.text.length });

function planOf(build) {
  const operators = [];
  const add = (kind, inputs, facts = {}) => {
    const plain = {
      label: '',
      columns: [],
      distribution: 'forward',
      keyNames: [],
      changelog: ['I'],
      state: 'none',
      inputStates: [],
    };
    operators.push({ kind, inputs, node: at(job, 16), assumed: false, ...plain, ...facts });
    return operators.at(-1);
  };
  const root = build(add);
  return explainRecords({ statements: [{ node: at(job, 0), job: true, batch: false, root, operators }] });
}

const statements = planOf((add) => {
  const ttl = { millis: 1000, text: '1s', origin: 'hint' };
  const source = add('source', [], { label: 't', node: at(views, 0), changelog: undefined, assumed: true });
  const shared = add('group-aggregate', [add('calc', [source])], {
    distribution: 'single',
    state: 'ttl',
    inputStates: [{ inputDescription: '`t`', state: 'ttl', description: 'a row, for 1 s', ttl }],
  });
  const join = add('regular-join', [shared, add('calc', [shared])], {
    label: 'inner',
    distribution: 'hash',
    keyNames: ['id'],
    state: 'unbounded',
    inputStates: [{ inputDescription: '`a`', state: 'unbounded', description: 'every row, forever' }],
  });
  return add('sink', [join], { label: 'out\x1b', node: at(job, 0) });
});

describe('explain', () => {
  it('draws a tree, with a shared input once and no calc', () => {
    expect(explainAsText(statements, { color: false })).toBe(`\
job.sql:1  INSERT INTO out SELECT 1
sink out<U+001B>  [I] · line 1
└─ regular-join inner  hash(id) · [I] · line 2
   │  warning: unbounded state of \`a\`: every row, forever
   ├─ group-aggregate  single (parallelism 1) · [I] · line 2 · #1
   │  │  expiring state of \`t\`: a row, for 1 s (TTL set by a hint)
   │  └─ source t  [?] · assumed · views.sql:1
   └─ group-aggregate  see #1 above

1 statement: 1 operator with unbounded state, 1 with parallelism 1.
`);
  });

  it('stays short for a chain of 40 self-joins', () => {
    const doubling = planOf((add) =>
      Array.from({ length: 40 }).reduce((input) => add('regular-join', [input, input]), add('source', [])),
    );
    expect(explainAsText(doubling, { color: false }).split('\n').length).toBeLessThan(90);
  });

  it('writes the public JSON shape', () => {
    const json = JSON.parse(explainAsJson(statements));
    expect(json).toMatchObject({ version: 1, statements: [{ file: 'job.sql', line: 1, root: 5 }] });
    expect(json.statements[0].operators[4]).toMatchObject({
      kind: 'regular-join',
      line: 2,
      distribution: 'hash',
      state: 'unbounded',
      id: 4,
      inputs: [2, 3],
      keys: ['id'],
    });
  });
});
