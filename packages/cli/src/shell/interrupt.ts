import { EXIT } from './exit-code.ts';
import { exitNow } from './mishaps.ts';
import { say } from './terminal.ts';

/** npm and pnpm pass on the Ctrl-C that the terminal has sent to this process too. That echo is not a second one. */
const ECHO = 100;

/** Aborts at the first Ctrl-C or SIGTERM. The second ends the process at once. */
export function onInterrupt(doing: string): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (): void => {
    if (controller.signal.aborted) {
      if (performance.now() - firstAt > ECHO) exitNow(EXIT.interrupted);
      return;
    }
    firstAt = performance.now();
    say(`${doing} Press Ctrl-C again to exit at once.`);
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
