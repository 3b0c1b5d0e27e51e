import { err, ok, type Result } from 'keepgoing';

/** The work for one item. It knows nothing of threads or queues. */
export default function factorize(n: number): Result<string, 'not a whole number above 1'> {
  if (!Number.isSafeInteger(n) || n < 2) return err('not a whole number above 1');
  const factors: number[] = [];
  let rest = n;
  for (let divisor = 2; divisor * divisor <= rest; divisor++) {
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  }
  if (rest > 1) factors.push(rest);
  return ok(`${n} = ${factors.join(' * ')}`);
}
