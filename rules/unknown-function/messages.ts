import { code } from '../shared/messages.js';

const ownFunction = (name: string): string =>
  `if ${code(name)} is your own function, declare it with CREATE FUNCTION or list it under \`functions\` in flint.yaml`;

export const messages = {
  summary: 'A misspelled function, a function of another SQL engine, or one that your Flink release lacks.',

  misspelled: (name: string, builtIn: string) => ({
    message: `Flink has no function ${code(name)}`,
    label: `did you mean ${code(builtIn)}?`,
    help: `write ${code(builtIn)}`,
    notes: [ownFunction(name)],
  }),

  otherEngine: (name: string, spelling: string, isExact: boolean) => ({
    message: `Flink has no function ${code(name)}`,
    label: 'this is a function of another SQL engine',
    help: isExact
      ? `write ${spelling}`
      : `the closest in Flink is ${spelling}; check that it gives the result you need`,
    notes: [ownFunction(name)],
  }),

  spelling: (sql: string) =>
    sql
      .split(' or ')
      .map((each) => code(each))
      .join(' or '),
  needsRelease: (spelling: string, since: string) => `${spelling} (Flink ${since} or later)`,

  tooNew: (name: string, release: string, since: string) => ({
    message: `Flink ${release} has no function ${code(name)}`,
    label: `added in Flink ${since}`,
    help: `upgrade to Flink ${since} or later, or use a user-defined function`,
    notes: [ownFunction(name)],
  }),

  replaceWith: (sql: string) => `replace with ${code(sql)}`,
};
