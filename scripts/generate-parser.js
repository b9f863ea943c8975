// Runs ANTLR on grammar/, and writes flint's parser and the stock parser that the tests compare it with.
// With --check, fails if a committed file is out of date. Needs Java. See "The parser" in docs/development/architecture.md.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ATNDeserializer } from 'antlr4ng';
import { lexerTable } from './parser/lexer-table.js';
import { parseTreeModule } from './parser/parse-tree.js';
import { predictionTable } from './parser/prediction-table.js';
import { rewriteParser, ruleNumbers } from './parser/rewrite-parser.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const OUTPUT = 'src/syntax/generated';
const STOCK_OUTPUT = 'test/syntax/stock-parser/generated';
const BANNER = '// Generated from grammar/ by `npm run generate`. Do not edit.\n';

function runAntlr(folder) {
  const cli = createRequire(import.meta.url).resolve('antlr4ng-cli/index.js');
  const flags = ['-Dlanguage=TypeScript', '-Werror', '-no-listener', '-no-visitor', '-o', folder];
  execFileSync(process.execPath, [cli, ...flags, 'FlinkSqlLexer.g4', 'FlinkSqlParser.g4'], {
    cwd: join(ROOT, 'grammar'),
    stdio: 'inherit',
  });
}

function tokenTypes(tokensFile) {
  return new Map(
    Array.from(tokensFile.matchAll(/^(\w+)=(\d+)$/gm), ([, name, type]) => [name, Number(type)]),
  );
}

function constantsModule(constants) {
  return Array.from(constants, ([name, value]) => `export const ${name} = ${value};\n`).join('');
}

function tokenNamesModule(types) {
  const names = [''];
  for (const [name, type] of types) names[type] = name;
  return `export const TOKEN_NAMES: readonly string[] = ${JSON.stringify(names.join(' '))}.split(' ');\n`;
}

/** Returns the path and the text of each file to commit. */
function generate(folder) {
  runAntlr(folder);
  const read = (name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n');
  const atnOf = (name) => new ATNDeserializer().deserialize(JSON.parse(read(name).split('atn:')[1]));
  const types = tokenTypes(read('FlinkSqlLexer.tokens'));
  const parser = read('FlinkSqlParser.ts');
  const rules = ruleNumbers(parser);
  const rewritten = rewriteParser(parser, types);
  const modules = {
    'token-types.ts': constantsModule([['EOF', -1], ...types]),
    'token-names.ts': tokenNamesModule(types),
    'lexer-table.ts': lexerTable(atnOf('FlinkSqlLexer.interp')),
    'prediction-table.ts': predictionTable(atnOf('FlinkSqlParser.interp'), rewritten),
    'parser.ts': rewritten,
    'parse-tree.ts': parseTreeModule(parser, rules),
    'rules.ts': constantsModule(rules),
  };
  return [
    ...Object.entries(modules).map(([name, code]) => [`${OUTPUT}/${name}`, BANNER + code]),
    ...['FlinkSqlLexer.ts', 'FlinkSqlParser.ts'].map((name) => [`${STOCK_OUTPUT}/${name}`, read(name)]),
  ];
}

const scratch = mkdtempSync(join(tmpdir(), 'flint-grammar-'));
try {
  for (const [name, code] of generate(scratch)) {
    const path = join(ROOT, name);
    if (!process.argv.includes('--check')) {
      writeFileSync(path, code);
    } else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== code) {
      console.error(`${name} is out of date: run \`npm run generate\``);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
