import { from as fromAsync } from 'ix/asynciterable';
import { from } from 'ix/iterable';
import { err, type Failure, rethrow, type TimeoutError } from 'keepgoing';
import * as async from 'keepgoing/ix/asynciterable';
import { collectErrors, partitionResults, tryMap } from 'keepgoing/ix/iterable';
import { typeOf } from './same.js';

const parse = rethrow((text: string) => (text ? Number(text) : err('empty')));

export const stage = tryMap(parse);
export const results = from(['1']).pipe(tryMap(parse));
typeOf(partitionResults(results).failures).is<Failure<'empty', string | number>[]>(true);
typeOf([...results.pipe(collectErrors())]).is<number[]>(true);

export const timed = fromAsync(['1']).pipe(async.tryMap(parse, { timeout: 100 }));
typeOf((await async.partitionResults(timed)).failures).is<Failure<'empty' | TimeoutError, string | number>[]>(true);
