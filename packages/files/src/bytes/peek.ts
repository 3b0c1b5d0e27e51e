/** The first bytes of a stream, and the stream whole again. */
interface Peeked {
  head: Buffer;
  bytes: AsyncGenerator<Buffer, void>;
}

/**
 * Reads until `isEnough` or the end. An error on the way is thrown by `bytes`, after the bytes before it.
 * Closing `bytes` closes `source` only once it has been read from.
 */
export async function peek(source: AsyncGenerator<Buffer, void>, isEnough: (head: Buffer) => boolean): Promise<Peeked> {
  let head = Buffer.alloc(0);
  let stop: { error: unknown } | undefined;
  try {
    while (!isEnough(head)) {
      const { done, value } = await source.next();
      if (done) break;
      head = Buffer.concat([head, value]);
    }
  } catch (error) {
    stop = { error };
  }
  async function* bytes(): AsyncGenerator<Buffer, void> {
    try {
      yield head;
      if (stop) throw stop.error;
      yield* source;
    } finally {
      await source.return();
    }
  }
  return { head, bytes: bytes() };
}
