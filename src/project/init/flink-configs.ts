// Decides which scripts each manifest or cluster configuration applies to. A wrong guess would hide findings, because
// the file may set a TTL or batch mode, so a script gets no file where that is not clear.
import { basename } from 'node:path';
import { groupBy } from '../../util/memo.js';
import { MANIFEST_KINDS, readFlinkConfig, resourceNameIn } from '../config/flink-config.js';
import { foldersAbove, coveringPaths, isInFolder } from './folders.js';

export interface ConfigFile {
  readonly name: string;
  readonly path: string;
  readonly text: string;
  /** Set if this stands for one of several jobs in a manifest. `text` then holds only that job. */
  readonly job?: string;
}

export interface FlinkConfigUse {
  readonly flinkConfig: string;
  /** Folders and files. Undefined if it applies to every script. */
  readonly files: readonly string[] | undefined;
}

function isManifest({ text }: ConfigFile): boolean {
  return Array.from(text.matchAll(/^kind: *["']?(\w+)/gm)).some(([, kind = '']) =>
    MANIFEST_KINDS.includes(kind),
  );
}

export function isFlinkConfig(file: ConfigFile): boolean {
  if (basename(file.path) === 'flink-conf.yaml' || isManifest(file)) return true;
  const hasFlinkOptions = /^(jobmanager|taskmanager|table\.exec|execution\.checkpointing)[.:]/m.test(
    file.text,
  );
  return basename(file.path) === 'config.yaml' && hasFlinkOptions;
}

function manifestsIn(file: ConfigFile): ConfigFile[] {
  return file.text
    .split(/^---/m)
    .map((text) => ({ ...file, text }))
    .filter(isManifest);
}

/** Each job of a manifest has its own options. */
function splitByJob(file: ConfigFile): ConfigFile[] {
  const manifests = manifestsIn(file);
  if (manifests.length < 2) return [file];
  return manifests.map((manifest) => {
    const job = resourceNameIn(manifest.text);
    return job === undefined ? manifest : { ...manifest, job };
  });
}

export function flinkConfigUses(
  configs: readonly ConfigFile[],
  scripts: readonly string[],
): FlinkConfigUse[] {
  const files = configs.flatMap(splitByJob);
  const namings = files
    .filter(isManifest)
    .flatMap((file) => scriptsNamedIn(file, scripts).map((script) => ({ file, script })));
  const manifestsOf = groupBy(namings, ({ script }) => script);
  const clustersIn = groupBy(
    files.filter((file) => !isManifest(file)),
    (file) => nearestFolderWith(scripts, file.name),
  );
  const candidatesFor = (script: string): readonly ConfigFile[] =>
    manifestsOf.get(script)?.map(({ file }) => file) ??
    foldersAbove(script)
      .map((folder) => clustersIn.get(folder))
      .find(Boolean) ??
    [];
  const scriptsOf = groupBy(scripts, (script) => {
    const [file, another] = candidatesFor(script);
    return another ? undefined : file;
  });
  return files.flatMap((file): FlinkConfigUse[] => {
    const own = scriptsOf.get(file);
    if (!own || !isReadable(file)) return [];
    // A manifest runs only the scripts that it names, and not those that are added to their folder later.
    if (isManifest(file))
      return [{ flinkConfig: file.job === undefined ? file.name : `${file.name}#${file.job}`, files: own }];
    const appliesToAll = own.length === scripts.length;
    return [{ flinkConfig: file.name, files: appliesToAll ? undefined : coveringPaths(own, scripts) }];
  });
}

function nearestFolderWith(scripts: readonly string[], name: string): string {
  return foldersAbove(name).find((folder) => scripts.some((script) => isInFolder(folder, script))) ?? '';
}

/** A manifest names a script by its path in the image, so only the end of the path is the same in the repository. */
function scriptsNamedIn(file: ConfigFile, scripts: readonly string[]): string[] {
  const job = manifestsIn(file)
    .map(({ text }) => text)
    .join('\n')
    .replace(/(^|\s)#.*/g, '');
  const named = Array.from(job.matchAll(/[^\s"'=,:[\]]+\.sql(?![\w.])/gi), ([path]) => {
    const candidates = withLongestSuffix(path, scripts);
    const folder = nearestFolderWith(candidates, file.name);
    const nearest = candidates.filter((script) => isInFolder(folder, script));
    return nearest.length === 1 ? nearest : [];
  });
  return [...new Set(named.flat())];
}

function withLongestSuffix(path: string, scripts: readonly string[]): string[] {
  const parts = path.split('/');
  for (const start of parts.keys()) {
    const suffix = `/${parts.slice(start).join('/')}`;
    const found = scripts.filter((script) => `/${script}`.endsWith(suffix));
    if (found.length > 0) return found;
  }
  return [];
}

/** A Helm template looks like a manifest, but is not valid YAML. */
function isReadable({ path, job }: ConfigFile): boolean {
  try {
    readFlinkConfig(path, path, job);
    return true;
  } catch {
    return false;
  }
}
