// Moving from p-map: first change the import, and later, if you like, the call.
import { mapConcurrent, PipelineError } from 'keepgoing';
import pMap from 'keepgoing/p-map';
import originalPMap from 'p-map';

const files = ['a.png', 'b.txt', 'c.png'];

function thumbnail(file: string): Promise<string> {
  return file.endsWith('.png') ? Promise.resolve(`small-${file}`) : Promise.reject(new Error('not an image'));
}

try {
  await originalPMap(files, thumbnail, { concurrency: 2, stopOnError: false });
} catch (error) {
  if (!(error instanceof AggregateError)) throw error;
  // Which file was it, and where are the other thumbnails?
  console.log('p-map:', error.errors.map(String));
}

try {
  await pMap(files, thumbnail, { concurrency: 2, stopOnError: false });
} catch (error) {
  if (!(error instanceof PipelineError)) throw error;
  const failed = error.failures.map(({ input }) => input);
  console.log('keepgoing/p-map:', error.errors.map(String), 'from', failed, 'and kept', error.values);
}

// No try, typed values and failures, and options such as `retry` and `timeout`.
const { values, failures } = await mapConcurrent(files, thumbnail, { concurrency: 2, timeout: 5000 });
console.log(
  'mapConcurrent:',
  values,
  'without',
  failures.map(({ input }) => input),
);
