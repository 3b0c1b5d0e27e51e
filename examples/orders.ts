// What `pnpm start` runs: the keepgoing command on orders-job.ts, from the root of the repository.
// Where the package is installed, `node dist/cli.js` is `npx keepgoing`.
import { spawnSync } from 'node:child_process';

const FINISHED_WITH_REJECTS = 3;

const out = process.argv[2] ?? 'out/orders';
const args = ['dist/cli.js', 'run', 'examples/orders-job.ts', 'examples/orders.csv', '--out', out, '--restart'];
console.log(`$ node ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
// Some of the orders are bad on purpose.
process.exitCode = status === FINISHED_WITH_REJECTS ? 0 : (status ?? 1);
