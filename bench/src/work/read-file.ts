// Reads a file in a process of its own, and prints the count of records and the peak of memory in MB.
import { readFileSync } from 'node:fs';
import { readRecords } from 'keepgoing/files';

const { summary } = await readRecords(process.argv[2] as string).drain();
// On Linux, `maxRSS` starts from what the parent process had.
const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
console.log(JSON.stringify({ count: summary.succeeded, figure: kilobytes / 1024 }));
