import { from } from 'keepgoing';
import { failingPipeline } from '../work/failing-pipeline.ts';

export default failingPipeline('Sync pipeline into `drain()`', (numbers, step) => from(numbers).map(step).drain());
