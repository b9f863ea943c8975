import type { SourceFile } from '../../source/source-file.js';
import { textOf } from '../../source/span.js';
import { parseJinjaExpression } from '../../source/templates/jinja.js';
import type { Name, Script } from '../../syntax/ast.js';
import { parseScript } from '../../syntax/parse.js';
import { memo } from '../../util/memo.js';
import type { Platform } from '../environment.js';
import { literalOption } from '../options/options.js';
import type { OptionMap, Relation } from '../relation.js';
import {
  isSnapshotModel,
  materializationOf,
  modelConfig,
  RUNTIME_MODE,
  statedJobOptions,
} from './model-config.js';
import { generatedTable, modelView, queryGivesAllColumns, streamingSourceDdl } from './relations.js';

/** A table under `sources:` in a properties file. */
export interface DbtSource {
  /** Undefined if the adapter does not create the table, so that the file only documents it. */
  readonly ddl: SourceFile | undefined;
  readonly isStream: boolean;
}

/** The files of a dbt project. */
export interface DbtFiles {
  /** `apache` for dbt-flink-adapter, and `confluent` for dbt-confluent. Undefined if nothing shows the adapter. */
  readonly platform: Platform | undefined;
  modelPath(name: string): string | undefined;
  /** What dbt_project.yml and the properties files set for the model in this file. */
  yamlConfig(file: SourceFile): OptionMap;
  source(source: string, table: string): DbtSource | undefined;
  isSeed(name: string): boolean;
}

/** Resolves `ref()` and `source()`, and knows the mode in which each model runs. Files are parsed on first use. */
export class DbtProject {
  readonly #scripts = new Map<string, Script | undefined>();
  readonly #relations = new Map<string, Relation | undefined>();

  constructor(
    private readonly files: DbtFiles,
    private readonly read: (path: string) => SourceFile | undefined,
    private readonly vars: ReadonlyMap<string, string>,
    private readonly edited?: ReadonlyMap<string, SourceFile>,
  ) {}

  get platform(): Platform | undefined {
    return this.files.platform;
  }

  /** A copy of the project in which these files, keyed by path, replace the originals. */
  withEdits(edited: ReadonlyMap<string, SourceFile>): DbtProject {
    return new DbtProject(this.files, this.read, this.vars, new Map([...(this.edited ?? []), ...edited]));
  }

  configOf(script: Script): OptionMap {
    return modelConfig(script, this.files.yamlConfig(script.source));
  }

  relation({ dbt, parts }: Name): Relation | undefined {
    const [first = '', table = ''] = parts.map(({ text }) => text);
    if (dbt === 'ref') return memo(this.#relations, first, () => this.#modelRelation(first));
    if (dbt !== 'source') return undefined;
    return memo(this.#relations, `${first}\n${table}`, () => {
      const ddl = this.files.source(first, table)?.ddl;
      return ddl && generatedTable(table, ddl, this.vars);
    });
  }

  /** Whether the name is a seed or a snapshot model. Such a table is written once. */
  isStatic({ dbt, parts }: Name): boolean {
    const name = dbt === 'ref' ? parts[0]?.text : undefined;
    if (name === undefined) return false;
    const model = this.#model(name);
    if (!model) return this.files.isSeed(name);
    return this.platform === 'confluent' && isSnapshotModel(this.configOf(model));
  }

  /**
   * dbt-flink-adapter runs a table in batch mode if the model names no mode. Flink refuses a batch job that reads a
   * stream, so such a model is checked as the streaming job that it has to be.
   */
  defaultsToBatch(script: Script): boolean {
    const materialization = materializationOf(this.configOf(script)) ?? '';
    return (
      this.platform === 'apache' &&
      ['table', 'incremental'].includes(materialization) &&
      !this.#readsStream(script)
    );
  }

  #readsStream(script: Script): boolean {
    const reached = new Set([script]);
    for (const { placeholders } of reached) {
      for (const tag of placeholders.filter((each) => textOf(each).startsWith('{{'))) {
        const expression = parseJinjaExpression(tag);
        if (expression.kind !== 'relation') continue;
        const [first = '', table = ''] = expression.relation.parts;
        if (expression.relation.dbt === 'source' && this.files.source(first, table)?.isStream) return true;
        const model = expression.relation.dbt === 'ref' ? this.#model(first) : undefined;
        if (model && this.#isStreamingModel(model)) return true;
        if (model) reached.add(model);
      }
    }
    return false;
  }

  #isStreamingModel(model: Script): boolean {
    const config = this.configOf(model);
    const mode = literalOption(statedJobOptions(model, config), RUNTIME_MODE);
    return mode === undefined ? materializationOf(config) === 'streaming_table' : /^streaming$/i.test(mode);
  }

  #model(name: string): Script | undefined {
    return memo(this.#scripts, name, () => {
      const path = this.files.modelPath(name);
      const file = path === undefined ? undefined : this.read(path);
      return file && parseScript(this.edited?.get(file.path) ?? file, { vars: this.vars });
    });
  }

  #modelRelation(name: string): Relation | undefined {
    const model = this.#model(name);
    if (!model) return undefined;
    const config = this.configOf(model);
    const materialization = materializationOf(config) ?? 'view';
    if (materialization === 'streaming_source')
      return generatedTable(name, streamingSourceDdl(name, model, config), this.vars);
    const view = modelView(name, model, materialization);
    return view && { ...view, givesAllColumns: queryGivesAllColumns(model, config) };
  }
}
