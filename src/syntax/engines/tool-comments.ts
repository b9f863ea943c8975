// Comments that show the engine of a file that has only standard SQL.
import type { OtherEngineGuess } from './engine.js';

/** These comments stand at the top, at most after a licence. */
const MAX_CHARACTERS = 3000;

/** The headers of Databricks, Liquibase, goose, sql-migrate, dbmate and sqlc. */
const TOOL_COMMENT =
  /^-- ?(?:(Databricks notebook source)|liquibase formatted sql|\+(?:goose|migrate) (?:up|down)|migrate:(?:up|down)|name: \w+ :(?:one|many|exec\w*))\b/im;
const TOOL_WORDS = ['databricks', 'liquibase', '+goose', 'migrate', 'name: '];

export function toolCommentIn(text: string): OtherEngineGuess | undefined {
  const [comment, databricks] = headerMatch(text, TOOL_WORDS, TOOL_COMMENT) ?? [];
  if (comment === undefined) return undefined;
  return { engine: databricks ? 'spark' : 'other', reason: () => `it has the comment \`${comment}\`` };
}

/** As in "-- Run this in Trino". These engines only query, so a Flink query would not name one as its source. */
const ENGINE_COMMENT =
  /^-- .*?\b((?:for|on|across|runs? (?:this |it )?(?:in|with)) (?:spark|databricks|trino|presto|athena|duckdb))\b/im;
const QUERY_ENGINES = ['spark', 'databricks', 'trino', 'presto', 'athena', 'duckdb'];

/** Only for plain queries: a job or a dbt model may say which engine reads its output. */
export function commentAboutEngineIn(text: string): OtherEngineGuess | undefined {
  const words = headerMatch(text, QUERY_ENGINES, ENGINE_COMMENT)?.[1];
  if (words === undefined || /flink|\b(insert|create)\b|\{\{/i.test(text)) return undefined;
  return { engine: 'other', reason: () => `it has \`${words}\` in a comment` };
}

/** Each match of the pattern has one of the `words`. Looking for them is much faster than compiling the pattern. */
function headerMatch(text: string, words: readonly string[], pattern: RegExp): RegExpExecArray | null {
  const header = text.slice(0, MAX_CHARACTERS);
  const lowerCase = header.toLowerCase();
  return words.some((word) => lowerCase.includes(word)) ? pattern.exec(header) : null;
}
