import type { Results } from '../store/store.ts';

const INTERVAL = 1000;
/** This many waiting characters do not wait for the clock. */
const DUE = 1 << 19;
/** The run holds back beyond this many, and when a commit has taken this many intervals. */
const MOST = 4 * DUE;
const LATE = 3;

interface Cadence {
  hasRoom(): boolean;
  /** Resolves when no checkpoint is under way, and none will begin. */
  stop(): Promise<void>;
}

/** Says when a checkpoint is due, and when the run must wait for one, so that memory and the work at risk stay small. */
export function startCadence(results: Results, checkpoint: () => Promise<void>, resume: () => void): Cadence {
  let timer: NodeJS.Timeout | undefined = setInterval(() => (saving ? missed++ : save()), INTERVAL);
  let saving: Promise<void> | undefined;
  let missed = 0;

  function save(): void {
    saving = checkpoint().then(() => {
      saving = undefined;
      missed = 0;
      // In a later turn, since a store that has failed answers at once and keeps its backlog.
      setImmediate(() => timer && resume());
    });
  }

  return {
    hasRoom() {
      const backlog = results.backlog();
      if (backlog >= DUE && timer && !saving) save();
      return backlog < MOST && missed < LATE;
    },
    async stop() {
      clearInterval(timer);
      timer = undefined;
      await saving;
    },
  };
}
