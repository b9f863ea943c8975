import { describe, expect, it } from 'vitest';
import { FIX_ALL, Workspace } from '../cli/workspace.js';
import { lint } from '../support/lint.js';

const CATALOG = "CREATE CATALOG lake WITH ('type' = 'fluss');\nUSE CATALOG lake;\n";
const TABLES = `${CATALOG}
CREATE TABLE bids (auction BIGINT, bidder BIGINT, price INT, PRIMARY KEY (auction, bidder) NOT ENFORCED)
WITH ('bucket.key' = 'auction', 'table.delete.behavior' = 'ignore');
CREATE TABLE auctions (id BIGINT, item STRING, PRIMARY KEY (id) NOT ENFORCED) WITH ('table.delete.behavior' = 'ignore');
CREATE TABLE offers (auction BIGINT, bidder BIGINT, price INT, item STRING, PRIMARY KEY (auction, bidder) NOT ENFORCED);
`;
const INSERT = `INSERT INTO offers
SELECT b.auction, b.bidder, b.price, a.item FROM bids b JOIN auctions a ON b.auction = a.id`;
const JOB = `USE CATALOG lake;\n${INSERT};\n`;
const NO_BUCKET_KEY = TABLES.replace("'bucket.key' = 'auction', ", '');
const WITH_DELETES = TABLES.replace(" WITH ('table.delete.behavior' = 'ignore')", '');
const SELECTED = ['--select', 'delta-join-candidate,unbounded-join'];

describe('tables in one file and their join in a sibling file', () => {
  async function findings({ tables = TABLES, job = JOB, version = '2.2' }) {
    const workspace = new Workspace({ 'tables.sql': tables, 'job.sql': job });
    const { stdout } = await workspace.flint([
      'check',
      'job.sql',
      '--format',
      'json',
      '--flink-version',
      version,
      ...SELECTED,
    ]);
    return JSON.parse(stdout).findings;
  }

  it('qualify on 2.2', async () => {
    expect(await findings({})).toMatchObject([
      {
        rule: 'delta-join-candidate',
        severity: 'info',
        message: expect.stringContaining('qualifies'),
        help: expect.stringContaining('FORCE'),
      },
    ]);
  });

  it.each([
    ['on 2.1', { version: '2.1' }, 'Flink 2.2 or later'],
    ['as a LEFT JOIN', { job: JOB.replace('JOIN', 'LEFT JOIN') }, 'LEFT JOIN'],
    ['without the bucket key', { tables: NO_BUCKET_KEY }, "'bucket.key' = 'auction'` on `bids`"],
    [
      'without the delete option',
      { tables: WITH_DELETES },
      "'table.delete.behavior' = 'ignore'` on `auctions`",
    ],
  ])('get exactly one blocker %s', async (_, variation, blocker) => {
    const [candidate, unbounded] = await findings(variation);
    const text = JSON.stringify([candidate.message, candidate.related, candidate.notes, candidate.help]);
    const named = ['or later', 'LEFT JOIN', 'bucket.key', 'delete.behavior', 'sink'].filter((words) =>
      text.includes(words),
    );
    expect(text).toContain(blocker);
    expect(named).toHaveLength(1);
    expect(unbounded.rule).toBe('unbounded-join');
  });

  it('are fixed in both files, with no TTL', async () => {
    const workspace = new Workspace({ 'tables.sql': NO_BUCKET_KEY, 'job.sql': JOB });
    const { code } = await workspace.flint(['check', ...FIX_ALL, '--flink-version', '2.2', ...SELECTED]);
    expect(workspace.text('tables.sql')).toContain("'ignore', 'bucket.key' = 'auction')");
    expect(workspace.text('job.sql')).toContain("= 'FORCE';\nINSERT");
    expect(workspace.text('job.sql')).not.toMatch(/ttl/i);
    expect(code).toBe(0);
  });

  it('stay as they are where the DDL is not being checked', async () => {
    const workspace = new Workspace({ 'tables.sql': NO_BUCKET_KEY, 'job.sql': JOB });
    await workspace.flint(['check', 'job.sql', ...FIX_ALL, '--flink-version', '2.2', ...SELECTED]);
    expect([workspace.text('tables.sql'), workspace.text('job.sql')]).toEqual([NO_BUCKET_KEY, JOB]);
  });
});

describe('the blockers', () => {
  const blockersOf = (sql, flinkVersion = '2.2') =>
    lint(sql, { flinkVersion, rules: [] }).plan.joins[0]!.operator.delta!.blockers.map(({ kind }) => kind);

  it.each([
    ['an expression as key', INSERT.replace('b.auction = ', 'b.auction + 1 = '), ['computed-key']],
    ['a join off the key', INSERT.replace('b.auction = ', 'b.price = '), ['index']],
    [
      'a second key outside the primary key',
      `${INSERT} AND b.price = CHAR_LENGTH(a.item)`,
      ['key-outside-primary-key', 'key-outside-primary-key'],
    ],
    ['no equality', INSERT.replace(' = a.id', ' > a.id'), ['no-equality']],
    ['a filter', `${INSERT} WHERE b.price > 3`, ['filter']],
    ['a random condition', `${INSERT} AND b.price + a.id > RAND_INTEGER(9)`, ['non-deterministic']],
    ["the other side's copy of the key", INSERT.replace('SELECT b.auction', 'SELECT a.id'), ['sink-key']],
  ])('of %s leave out what follows from it', (_, insert, expected) => {
    expect(blockersOf(TABLES + insert)).toEqual(expected);
  });

  it('are all named at once', () => {
    const tables = NO_BUCKET_KEY.replace(" WITH ('table.delete.behavior' = 'ignore')", '').replace(
      /PRIMARY KEY \(auction, bidder\)( NOT ENFORCED\);)/,
      'PRIMARY KEY (bidder)$1',
    );
    const sql = `${tables}${INSERT.replace('JOIN', 'LEFT JOIN')} WHERE b.price > 3`;
    expect(blockersOf(sql)).toEqual(['join-type', 'index', 'deletes', 'sink-key', 'filter']);
  });

  it('include a change in the order of columns on 2.1', () => {
    const tables = TABLES.replaceAll(
      "'table.delete.behavior' = 'ignore'",
      "'table.merge-engine' = 'first_row'",
    );
    expect(blockersOf(tables + INSERT, '2.1')).toEqual([]);
    expect(blockersOf(tables + INSERT.replace('auctions', '(SELECT item, id FROM auctions)'), '2.1')).toEqual(
      ['projection'],
    );
  });

  it('include those that an upgrade would leave', () => {
    expect(blockersOf(WITH_DELETES + INSERT, '1.20')).toEqual(['version', 'deletes']);
  });
});

describe('under FORCE', () => {
  const forced = `${TABLES}SET 'table.optimizer.delta-join.strategy' = 'FORCE';\n`;
  const left = INSERT.replace('JOIN', 'LEFT JOIN');
  const rules = ['delta-join-candidate', 'unbounded-join'];

  it('a blocked join is rejected, for certain only on a named release', () => {
    const refusal = expect.stringContaining('refuses');
    expect(lint(forced + left, { rules, flinkVersion: '2.2' }).findings).toMatchObject([
      { severity: 'error', message: expect.stringContaining('rejects') },
    ]);
    expect(lint(forced + left, { rules }).findings).toMatchObject([
      { severity: 'warning' },
      { notes: expect.arrayContaining([refusal]) },
    ]);
  });

  it('one delta join in a statement set satisfies Flink', () => {
    const { findings } = lint(`${forced}EXECUTE STATEMENT SET BEGIN ${left}; ${INSERT}; END;`, {
      rules,
      flinkVersion: '2.2',
    });
    expect(findings.map(({ severity }) => severity)).toEqual(['info', 'warning']);
  });
});

describe('DDL that cannot be seen', () => {
  const rules = ['delta-join-candidate', 'unbounded-join'];

  it('of the sink gives no promise and no fix', () => {
    const { findings } = lint(TABLES + INSERT.replace('offers', 'elsewhere'), { rules });
    expect(findings).toMatchObject([{ message: expect.stringContaining('may run as'), fix: undefined }]);
  });

  it('of the tables leaves a regular join', () => {
    const { findings } = lint(CATALOG + INSERT, { rules });
    expect(findings).toMatchObject([
      { rule: 'unbounded-join', notes: expect.arrayContaining([expect.stringContaining('no DDL')]) },
    ]);
  });
});
