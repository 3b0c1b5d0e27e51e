import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { OUTPUT_FORMATS } from '@keepgoing/jobs/internal';
import { checkCommand } from './commands/check-command.ts';
import { reportCommand } from './commands/report-command.ts';
import { retryCommand } from './commands/retry-command.ts';
import { runCommand } from './commands/run-command.ts';
import { workerCommand } from './commands/worker-command.ts';
import { endWith, EXIT, explain } from './shell/ending.ts';
import { jobName, json, parseCount, withEnvFile, withJobFlags } from './shell/job-flags.ts';
import { withReadFlags } from './shell/read-flags.ts';
import { say, startJsonLog } from './shell/terminal.ts';

const OVERVIEW = `
Examples:
  keepgoing check orders.csv                   is the file readable?
  keepgoing run job.ts orders.csv --out out    run, or resume
  keepgoing run job.ts --out out --limit 10    try a job that has a source
  keepgoing report out                         what failed, and where
  keepgoing retry job.ts out                   run the rejects again

A job file:
  import { defineJob } from 'keepgoing/jobs';
  export default defineJob({
    process: (records) => records.map(save, { concurrency: 8, retry: 2 }),
  });

Exit codes: 0 clean, 1 stopped, 2 usage, 3 finished with rejects,
4 records are left after --limit or --max-time, 130 interrupted`;

/** Commander's own check comes before that for unknown flags, and so would hide a mistyped one. */
function checkRequired(command: Command): void {
  const required = command.options.filter(({ description }) => description.endsWith('(required)'));
  const missing = required.find((option) => !command.getOptionValue(option.name()));
  if (missing) command.error(`error: the option ${missing.flags} is required`);
}

/** The way forward from an unknown option or a missing argument, where commander has no suggestion. */
function hintFor(text: string, example: string): string {
  if (text.includes("unknown option '--concurrency")) return '; it is an option of a stage in the job';
  return /^error: (unknown option|missing required)(?!.*\(Did)/s.test(text) ? `; like this: keepgoing ${example}` : '';
}

/** Commander's message on one line, and without the value of an unknown option, which may be a password. */
function sayMistake(text: string, example?: string): void {
  const line = text.trim().replace(/\n(?=\(Did)/, ' ');
  say(line.replace(/^(error: unknown option '[^=]*)=.*'/s, "$1'") + (example ? hintFor(text, example) : ''));
}

const { version } = createRequire(import.meta.url)('keepgoing/package.json') as { version: string };
const program = new Command('keepgoing')
  .description('Run a job over files, a table, an API or a list, and keep going when some records fail.')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => sayMistake(text) })
  .addHelpText('after', OVERVIEW)
  .hook('preAction', (_, command) => checkRequired(command));

function command(usage: string, ...examples: string[]): Command {
  return program
    .command(usage)
    .configureOutput({ outputError: (text) => sayMistake(text, examples[0]) })
    .addHelpText('after', `\nExamples:${examples.map((example) => `\n  keepgoing ${example}`).join('')}`);
}

const run = command(
  'run <job> [input...]',
  'run job.ts orders.csv --out out',
  'run job.ts may.csv june.csv.gz --out out --max-failure-rate 5%',
  'run backfill.ts --out out --limit 10 --env-file .env',
  'run job.ts orders.csv --out postgres:// --name orders --shard 2/4',
).option('-o, --out <dir>', 'the folder, or the postgres:// URL, for the results and the checkpoint (required)');
withReadFlags(withJobFlags(run))
  .description('run a job, or resume it; an input is a file, a folder or a quoted glob')
  .option('--limit <count>', 'take at most this many more records', parseCount)
  .addOption(new Option('--output-format <format>', 'overrides that of the job').choices(OUTPUT_FORMATS))
  .option('--allow-removals', 'call removed even if the source is empty, or over half of its keys are gone')
  .option('--restart', 'discard the earlier run, with its output and rejects')
  .action(runCommand);

withJobFlags(command('retry <job> <dir>', 'retry job.ts out', 'retry job.ts out --from out/rejects.xlsx'))
  .description('run the rejected records again')
  .option('--from <file>', 'run the rows of a workbook from report --xlsx, with its edits')
  .option('--unsure', 'also make the calls of once again that may have been executed')
  .option('--restart', 'take back an unfinished retry, and begin it again')
  .action(retryCommand);

command('report <dir>', 'report out', 'report out --xlsx out/rejects.xlsx')
  .description('show the counts and the failures of a run')
  .option('--xlsx <file>', 'also write the rejects as a workbook, to mend for retry --from')
  .option('--all', 'with --xlsx: write every record of the input files, with what became of it')
  .addOption(jobName)
  .addOption(json)
  .action(reportCommand);

withReadFlags(
  command('check <input...>', 'check orders.csv', 'check orders.xlsx --sheet May --fields id:integer,amount:number'),
)
  .description('read files, or - for stdin, report the unreadable records and suggest fields')
  .addOption(json)
  .action(checkCommand);

withEnvFile(command('worker <module>', 'worker tally.ts --queue tally --redis redis://localhost:6379'))
  .description("serve a queue with the module's default export")
  .option('--queue <name>', 'the name given to onQueue (required)')
  .addOption(new Option('--redis <url>', 'where Redis is (required)').env('REDIS_URL'))
  .option('--concurrency <count>', 'the most batches at once (default: 1)', parseCount)
  .option('--stall-timeout <ms>', 'the silence after which this worker counts as dead (default: 30000)', parseCount)
  .action(workerCommand);

/** Runs the command line, and sets the exit code. */
export async function runProgram(args: string[]): Promise<void> {
  // Before the flags are parsed, since a mistake in them belongs in the log too.
  if (args.some((word, i) => word === '--log=json' || (word === '--log' && args[i + 1] === 'json'))) startJsonLog();
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    const code = error instanceof CommanderError ? EXIT.usage : explain(error);
    endWith({ code, reason: code === EXIT.usage ? 'refused' : 'error' });
  }
}
