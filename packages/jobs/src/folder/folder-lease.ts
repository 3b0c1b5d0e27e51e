import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { EMPTY, extend, isSame } from '../store/fingerprint.ts';
import { refuse, writing } from '../store/job-error.ts';
import type { Log } from '../store/log.ts';
import { isAtRest, notAtRest, type Pass, RETRY_OVER, START_OVER, type State, type Written } from '../store/state.ts';
import type { Lease, Opening, Results, Store } from '../store/store.ts';
import { blockAt, fingerprintOf } from './blocks.ts';
import { dataPaths, type Fence, isHeldOpen, pathOf, readState, replaceFile, writeState } from './folder.ts';
import { checkCommitted, checkNotGrown, GrowingFile } from './growing-file.ts';
import type { Lock } from './lock.ts';

const remove = (path: string): void => writing(path, () => rmSync(path, { force: true }));

/** Ends a `dropRejects` that a crash has cut off. */
export async function recover(out: string, fence: Fence): Promise<void> {
  const next = pathOf(out, 'nextRejects');
  const state = existsSync(next) ? await readState(out, true) : undefined;
  if (!state?.round || state.retry) return;
  if (isSame(state.checkpoint.rejects, await fingerprintOf(next)))
    await replaceFile(next, pathOf(out, 'rejects'), fence);
  else remove(next);
}

/** The files of a pass. They are written as records come, and a commit flushes them before run.json counts them. */
export async function folderResults(out: string, from: State, fence: Fence, logs: Log[]): Promise<Results> {
  await writeState(out, from, fence);
  const { output, rejects, outcomes } = (from.retry ?? from).checkpoint;
  /** That of the outcomes is there only once it has a line. */
  const files: Partial<Record<keyof Written, GrowingFile>> = {};
  const close = (): void => Object.values(files).forEach((file) => file.close());
  try {
    files.output = new GrowingFile(pathOf(out, from.outputFormat), output, fence);
    files.rejects = new GrowingFile(pathOf(out, from.retry ? 'nextRejects' : 'rejects'), rejects, fence);
    if (outcomes) files.outcomes = new GrowingFile(pathOf(out, 'outcomes'), outcomes, fence);
    else rmSync(pathOf(out, 'outcomes'), { force: true });
  } catch (error) {
    close();
    throw error;
  }
  const { output: outputFile, rejects: rejectsFile } = files;
  return {
    takesKeys: false,
    backlog: () => 0,
    add(records) {
      const texts = { output: '', rejects: '', outcomes: '' };
      for (const { part, text } of records) texts[part] += text;
      for (const [part, text] of Object.entries(texts) as [keyof Written, string][]) {
        if (text === '') continue;
        const file = (files[part] ??= new GrowingFile(pathOf(out, 'outcomes'), EMPTY, fence));
        // A run whose folder was moved or taken over is to hear that first.
        fence();
        file.checkWhole();
        file.append(text);
      }
    },
    written: () => ({ output: outputFile.written, rejects: rejectsFile.written, outcomes: files.outcomes?.written }),
    async commit(state, last) {
      for (const each of [...logs, ...Object.values(files)]) await each.flush();
      for (const file of Object.values(files)) file.checkWhole();
      try {
        await writeState(out, state, fence);
        return true;
      } catch (error) {
        // The checkpoint before stays true, and the next one tries again.
        if (last || !isHeldOpen((error as Error).cause)) throw error;
        return false;
      }
    },
    close,
  };
}

/** A folder whose lock is held. No step here is one step on the disk, so each is ordered to be safe to break off. */
export function folderLease(store: Store, { lost, fence }: Lock, logs: Lease['logs']): Lease {
  const out = store.name;
  const [rejects, next] = [pathOf(out, 'rejects'), pathOf(out, 'nextRejects')];

  async function checkOutput({ outputFormat }: State, { checkpoint }: Pass, remedy: string): Promise<void> {
    await checkCommitted(pathOf(out, outputFormat), checkpoint.output, remedy);
    await checkCommitted(pathOf(out, 'outcomes'), checkpoint.outcomes ?? EMPTY, remedy);
  }

  const opening = (state: State, begin?: () => void): Opening => ({
    state,
    async open() {
      fence();
      begin?.();
      return folderResults(out, state, fence, Object.values(logs));
    },
  });

  const lease: Lease = {
    store,
    lost,
    logs,
    newRun(fresh, { saved, restart, discarded }) {
      const wanted = dataPaths(out, fresh.outputFormat);
      const earlier = saved ?? (restart && existsSync(pathOf(out, 'state')) ? fresh : undefined);
      const ours = earlier ? dataPaths(out, earlier.outputFormat) : [];
      const foreign = wanted.find((path) => !ours.includes(path) && existsSync(path));
      if (foreign) refuse(`${foreign} is in the way: no run in ${out} wrote it. Move it, or use another folder.`);
      // Files of the same names are cut back when they are opened. So at every moment run.json accounts for them.
      const stale = ours.filter((path) => !wanted.includes(path));
      stale.push(next, ...discarded.map((log) => pathOf(out, log)));
      return Promise.resolve(opening(fresh, () => stale.forEach(remove)));
    },
    async verify(state) {
      await checkOutput(state, state, START_OVER);
      if (!isAtRest(state)) await checkCommitted(rejects, state.checkpoint.rejects, START_OVER);
    },
    async resumeRun(state) {
      if (!isAtRest(state)) return opening(state);
      checkNotGrown(pathOf(out, state.outputFormat), state.checkpoint.output);
      const found = existsSync(rejects) ? await fingerprintOf(rejects) : EMPTY;
      if (found.bytes > 0 && blockAt(rejects, 0, 4).includes(0))
        refuse(`${rejects} is no longer UTF-8. Save it as that first.`);
      const ending = Buffer.from(found.bytes > 0 && blockAt(rejects, found.bytes - 1, 1)[0] !== 10 ? '\n' : '');
      const reopened = notAtRest({ ...state, checkpoint: { ...state.checkpoint, rejects: extend(found, ending) } });
      return opening(reopened, () => writing(rejects, () => appendFileSync(rejects, ending, { flush: true })));
    },
    async retry(state, retry) {
      await checkOutput(state, retry, retry.checkpoint.index > 0 ? RETRY_OVER : START_OVER);
      await checkCommitted(next, retry.checkpoint.rejects, RETRY_OVER);
      if (!state.retry) checkNotGrown(pathOf(out, state.outputFormat), state.checkpoint.output);
      return opening({ ...state, retry });
    },
    rejectsFingerprint: () => fingerprintOf(rejects),
    // The new rejects may have been deleted rather than moved, which leaves the old ones in place.
    isPending: async ({ of, checkpoint }) =>
      existsSync(next) || (!isSame(of, checkpoint.rejects) && isSame(of, await fingerprintOf(rejects))),
    async concludeRetry(retry, state) {
      if (await lease.isPending(retry)) {
        await checkCommitted(next, retry.checkpoint.rejects, RETRY_OVER);
        await replaceFile(next, rejects, fence);
      }
      await writeState(out, state, fence);
    },
    // The state is saved before the new rejects take their name, which `recover` gives them after a crash.
    async dropRejects(indexes, state) {
      if (indexes.size === 0) return writeState(out, state, fence);
      const file = new GrowingFile(next, EMPTY, fence);
      try {
        for await (const { items } of store.rejects(state, lost)) {
          const kept = (items as { index: number }[]).filter(({ index }) => !indexes.has(index));
          file.checkWhole();
          file.append(kept.map((reject) => `${JSON.stringify(reject)}\n`).join(''));
        }
        await file.flush();
      } finally {
        file.close();
      }
      await writeState(out, { ...state, checkpoint: { ...state.checkpoint, rejects: file.written } }, fence);
      await replaceFile(next, rejects, fence);
    },
  };
  return lease;
}
