import { err } from '@keepgoing/core';
import { defineJob } from '../../src/index.ts';

export default defineJob({
  read: { columns: ['id', 'price'], encoding: 'utf-8' },
  outputFormat: 'csv',
  process: (records) =>
    records.map(({ id, price }) => (/^\d+(,\d+)?$/.test(price) ? { id, price } : err('no price')), { name: 'price' }),
});
