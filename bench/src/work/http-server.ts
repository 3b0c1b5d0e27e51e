// The server process of the I/O suite. It answers `/7` with row 7 at once, and prints its port.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { makeRow } from './orders.ts';

const server = createServer((request, response) => {
  response.end(JSON.stringify(makeRow(Number(request.url?.slice(1)))));
}).listen(0, '127.0.0.1', () => console.log(String((server.address() as AddressInfo).port)));
