// The findings of a very large script stay compressed until its syntax tree is freed, so both never need memory at once.
import { reportOfParts } from '../report/check-report.js';
import type { CheckReport, FindingRecord } from '../report/record.js';
import { shareValues } from '../util/share-values.js';
import type { FileResult } from './file-result.js';

export interface PackedReport extends CheckReport {
  /** More findings in the checked file, one entry for each part of the script. */
  readonly packed?: readonly Uint8Array[];
}

interface Packer {
  pack(findings: readonly FindingRecord[]): Uint8Array;
  unpack(bytes: Uint8Array): FindingRecord[];
}

export async function loadPacker(): Promise<Packer> {
  const { serialize, deserialize } = await import('node:v8');
  const { deflateRawSync, inflateRawSync } = await import('node:zlib');
  return {
    pack: (findings) => deflateRawSync(serialize(findings), { level: 1 }),
    unpack(bytes) {
      const findings = deserialize(inflateRawSync(bytes)) as FindingRecord[];
      shareValues(findings);
      return findings;
    },
  };
}

export async function unpackResult(result: FileResult<PackedReport>): Promise<FileResult<CheckReport>> {
  if (!result.value?.packed) return result;
  const { packed, ...report } = result.value;
  const { unpack } = await loadPacker();
  const findings = [...report.findings, ...packed.flatMap(unpack)];
  return { ...result, value: reportOfParts([{ ...report, findings }]) };
}
