// A worker process: serve.js NAME OPTIONS_AS_JSON
import process from 'node:process';
import { serveQueue } from '../../../dist/queue.js';
import work from './work.js';

const worker = await serveQueue(process.argv[2], work, JSON.parse(process.argv[3]));
process.once('SIGTERM', () => {
  void worker.close().then(() => process.stdout.write('closed\n'));
  process.stdout.write('closing\n');
});
process.stdout.write('ready\n');
