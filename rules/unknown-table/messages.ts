import { code } from '../shared/messages.js';

export const messages = {
  summary: 'A table name that is not declared, but is close to one that is.',

  unknownTable: (name: string, similar: string) => ({
    message: `unknown table ${code(name)}`,
    label: 'no table or view with this name is declared',
    help: `did you mean ${code(similar)}?${name.toLowerCase() === similar.toLowerCase() ? ' Names are case-sensitive' : ''}`,
  }),
  declaredLabel: (name: string) => `${code(name)} is declared here`,
  replaceFix: (name: string) => `replace it with ${code(name)}; check that this is what you meant`,
};
