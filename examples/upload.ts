// An HTTP handler that imports orders from an uploaded CSV file or workbook with German numbers.
// The body of the request is the file itself, not a multipart form.
// It answers with the errors, and with a workbook of the rejects that can be mended and uploaded again.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { PipelineError } from 'keepgoing';
import { readRecords, rejectsToXlsx, type TypedRecord } from 'keepgoing/files';

const fields = { id: 'text', amount: 'decimal', paid: 'date?' } as const;
export const orders: TypedRecord<typeof fields>[] = [];

export async function upload(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const notices: string[] = [];
  const onNotice = (notice: string): number => notices.push(notice);
  const answer = (status: number, body: object): void =>
    void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  try {
    const records = readRecords(request, { fields, decimalMark: ',', dateOrder: 'dmy', onNotice });
    const { values, failures } = await records.partition();
    for (const order of values) orders.push(order);
    const errors = failures.map(({ location, error }) => ({ line: location?.line, message: error.message }));
    const rejects = errors.length > 0 ? Buffer.from(await rejectsToXlsx(failures)).toString('base64') : undefined;
    answer(200, { imported: values.length, errors, notices, rejects });
  } catch (error) {
    if (error instanceof PipelineError && error.cause instanceof Error) answer(400, { error: error.cause.message });
    else answer(500, { error: 'the import failed' });
  }
}
