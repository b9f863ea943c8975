// Comments that show the engine of a file that has only standard SQL.
import type { OtherEngineGuess } from './engine.js';

/** These comments stand at the top, at most after a licence. */
const MAX_CHARACTERS = 3000;

/** The headers of Databricks, Liquibase, goose, sql-migrate, dbmate and sqlc. */
const TOOL_COMMENT =
  /^-- ?(?:(Databricks notebook source)|liquibase formatted sql|\+(?:goose|migrate) (?:up|down)|migrate:(?:up|down)|name: \w+ :(?:one|many|exec\w*))\b/im;
/** Each header has one of these. Looking for them is much faster than compiling the pattern. */
const TOOL_WORDS = ['databricks', 'liquibase', '+goose', 'migrate', 'name: '];

export function toolCommentIn(text: string): OtherEngineGuess | undefined {
  const start = text.slice(0, MAX_CHARACTERS);
  const lowerCase = start.toLowerCase();
  if (!TOOL_WORDS.some((word) => lowerCase.includes(word))) return undefined;
  const [comment, databricks] = TOOL_COMMENT.exec(start) ?? [];
  if (comment === undefined) return undefined;
  return { engine: databricks ? 'spark' : 'other', reason: () => `it has the comment \`${comment}\`` };
}

/** As in "-- Run this in Trino". These engines only query, so a Flink query would not name one as its source. */
const ENGINE_COMMENT =
  /^-- .*?\b((?:for|on|across|runs? (?:this |it )?(?:in|with)) (?:spark|databricks|trino|presto|athena|duckdb))\b/im;

/** Only for plain queries: a job or a dbt model may say which engine reads its output. */
export function commentAboutEngineIn(text: string): OtherEngineGuess | undefined {
  const words = ENGINE_COMMENT.exec(text.slice(0, MAX_CHARACTERS))?.[1];
  if (words === undefined || /flink|\b(insert|create)\b|\{\{/i.test(text)) return undefined;
  return { engine: 'other', reason: () => `it has \`${words}\` in a comment` };
}
