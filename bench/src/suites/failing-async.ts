import { fromAsync } from 'keepgoing';
import { failingPipeline } from '../work/failing-pipeline.ts';

export default failingPipeline('Async pipeline into `drain()`', (numbers, step) =>
  fromAsync(numbers)
    .map(async (n) => step(n))
    .drain(),
);
