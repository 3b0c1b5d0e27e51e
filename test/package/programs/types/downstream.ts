// A user of the library in exports.ts, who sees only the declarations that were written for it.
import { err, type Failure, type Result, type TimeoutError } from 'keepgoing';
import { outcomeOf, pipelineOf, safeOf, wrapped } from './out/exports.js';
import { typeOf } from './same.js';

const parse = (text: unknown) => (text ? Number(text) : err('empty'));

typeOf(wrapped[0]('1')).is<Result<number, Error | 'empty'>>(true);
typeOf(safeOf(parse)('1')).is<Result<number, Error | 'empty'>>(true);
typeOf(pipelineOf(['1']).toArray()).is<string[][]>(true);

const { values, failures } = await outcomeOf(['1'], parse);
typeOf(values).is<number[]>(true);
typeOf(failures).is<Failure<Error | TimeoutError | 'empty', string>[]>(true);
