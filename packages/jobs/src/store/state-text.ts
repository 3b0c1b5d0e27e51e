// The text of run.json, which a database holds too.
import { crc32 } from 'node:zlib';
import { attempt, describe } from '@keepgoing/core/internal';
import { firstEdition } from '@keepgoing/files/internal';
import { fromFormat1 } from '@keepgoing/streams/internal';
import { refuse } from './job-error.ts';
import { type Pass, START_OVER, type State } from './state.ts';

const VERSION = 3;

/** Version 1 read files and grouped failures by other rules. The marks keep what it stored true. */
function fromVersion1(state: State): State {
  const regrouped = <P extends Pass>(pass: P): P => ({
    ...pass,
    summary: { ...pass.summary, groups: pass.summary.groups.map(fromFormat1) },
  });
  return {
    ...regrouped(state),
    inputs: state.inputs.map((input) => ({ ...input, layout: firstEdition(input.layout) })),
    retry: state.retry && regrouped(state.retry),
  };
}

/** With `mayDiscard`, a state of ours that cannot be used counts as none. The checksum stands in for a check of every field. */
export function stateFrom(place: string, text: string, mayDiscard = false): State | undefined {
  const unusable = (why: string): State | undefined =>
    mayDiscard ? undefined : refuse(`${place} ${why}. ${START_OVER}`);
  const parsed = attempt(() => Object(JSON.parse(text)) as Record<string, unknown>);
  if (!parsed.ok) return unusable('is damaged: it is not valid JSON');
  const { tool, version, checksum, ...state } = parsed.value;
  if (tool !== 'keepgoing') refuse(`${place} was not written by keepgoing, or is damaged. Use another folder.`);
  if (typeof version === 'number' && version > VERSION)
    return unusable(`has format version ${version}, which takes a newer keepgoing; this one reads up to ${VERSION}`);
  if (version !== 1 && version !== 2 && version !== VERSION)
    return unusable(`is damaged: its version is ${describe(version)}`);
  if (checksum !== crc32(JSON.stringify(state))) return unusable('is damaged or edited: its checksum does not match');
  return version === 1 ? fromVersion1(state as unknown as State) : (state as unknown as State);
}

export function stateText(state: State): string {
  const saved = { tool: 'keepgoing', version: VERSION, ...state, checksum: crc32(JSON.stringify(state)) };
  return `${JSON.stringify(saved, undefined, 2)}\n`;
}
