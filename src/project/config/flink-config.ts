import { basename } from 'node:path';
import { Target } from '../../catalog/version.js';
import { mergeLayers, type ConfigLayer } from './config.js';
import { unknownNameMessage, UserError } from '../errors.js';
import { readText } from '../files/read.js';
import { YamlValue } from './yaml-value.js';

/** These take precedence in a file that also has a manifest of another kind. */
const PLAIN_KINDS = ['FlinkDeployment', 'FlinkSessionJob'];
export const MANIFEST_KINDS = [...PLAIN_KINDS, 'FlinkBlueGreenDeployment', 'FlinkApplication'];

/**
 * Reads the options from Flink's config.yaml or flink-conf.yaml, or from a manifest for the Flink Kubernetes Operator.
 * `job` chooses one of several jobs in a manifest.
 */
export function readFlinkConfig(path: string, name: string, job?: string): ConfigLayer {
  const { text } = readText(path, name);
  let documents: YamlValue[];
  try {
    documents = YamlValue.parse(text, name, { uniqueKeys: false });
  } catch (error) {
    // Flink reads flink-conf.yaml line by line, so it need not be valid YAML.
    if (basename(path).includes('flink-conf')) return { options: optionLines(text) };
    throw error;
  }
  if (documents.some((document) => document.get('kind'))) return readManifest(documents, name, job);
  if (job !== undefined) throw new UserError(`${name} is not a manifest, so it has no job named ${job}`);
  return { options: new Map(documents.flatMap((document) => [...document.flattened()])) };
}

/** Splits `deploy/jobs.yaml#orders` into the file and the name of a job in it. */
export function splitJobName(written: string): [file: string, job: string | undefined] {
  const [, file = written, job] = /^(.+\.ya?ml)#([\w.-]+)$/i.exec(written) ?? [];
  return [file, job];
}

/** The `metadata.name` of the one document in `text`. Undefined if it has none, or is not valid YAML. */
export function resourceNameIn(text: string): string | undefined {
  try {
    const [document] = YamlValue.parse(text, '', { uniqueKeys: false });
    return document && nameOf(document);
  } catch {
    return undefined;
  }
}

const nameOf = (document: YamlValue): string | undefined => document.get('metadata')?.get('name')?.text();

const kindOf = (document: YamlValue): string => document.get('kind')?.text() ?? '';

/** The FlinkDeployment that a FlinkSessionJob runs on, if the same file has it. */
function sessionClusterOf(job: YamlValue, documents: readonly YamlValue[]): YamlValue | undefined {
  const cluster = job.get('spec')?.get('deploymentName')?.text();
  return cluster === undefined
    ? undefined
    : documents.find((each) => kindOf(each) === 'FlinkDeployment' && nameOf(each) === cluster);
}

function readManifest(
  documents: readonly YamlValue[],
  name: string,
  jobName: string | undefined,
): ConfigLayer {
  const all = documents.filter((document) => MANIFEST_KINDS.includes(kindOf(document)));
  if (all.length === 0)
    throw new UserError(`${name} is a Kubernetes manifest, but has no FlinkDeployment or FlinkSessionJob`);
  const clusters = all.map((document) => sessionClusterOf(document, all));
  const named = all.filter((document) => jobName === undefined || nameOf(document) === jobName);
  const plain = named.filter((document) => PLAIN_KINDS.includes(kindOf(document)));
  const jobs = plain.filter((document) => !clusters.includes(document));
  const [job, another] = [jobs, plain].find(({ length }) => length > 0) ?? named;
  const names = all.flatMap((document) => nameOf(document) ?? []);
  if (job === undefined) throw new UserError(`${name}: ${unknownNameMessage('job', jobName ?? '', names)}`);
  another?.fail(
    jobName === undefined
      ? `the manifest has more than one Flink job; add the name of one to the path, as in ${name}#${nameOf(job) ?? 'name'}`
      : `the manifest has more than one Flink job named ${jobName}`,
  );
  const cluster = sessionClusterOf(job, all);
  return mergeLayers([cluster ? readSpec(cluster) : {}, readSpec(job)]);
}

function readSpec(job: YamlValue): ConfigLayer {
  // A blue/green deployment holds the spec of a FlinkDeployment as its template.
  const spec = job.get('spec')?.get('template')?.get('spec') ?? job.get('spec');
  const options = spec?.get('flinkConfiguration');
  const version = spec?.get('flinkVersion')?.text() ?? '';
  return {
    options: options?.isEmpty === false ? options.flattened() : undefined,
    target: Target.parse(version.replace(/^v/, '').replace('_', '.')),
  };
}

function optionLines(text: string): Map<string, string> {
  const options = new Map<string, string>();
  for (const line of text.split(/\r\n?|\n/)) {
    const [, key, value] = /^([^#]+?): ([^#]+)/.exec(line) ?? [];
    if (key?.trim() && value?.trim()) options.set(key.trim(), value.trim());
  }
  return options;
}
