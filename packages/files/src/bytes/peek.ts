export type Bytes = AsyncGenerator<Buffer, void>;

/** Reads the first items of a stream, and then gives the stream whole again. */
export class LookAhead<T> {
  readonly first: T[] = [];
  readonly #source: AsyncGenerator<T, void>;
  #stop: { error: unknown } | undefined;

  constructor(source: AsyncGenerator<T, void>) {
    this.#source = source;
  }

  /** Adds the next item to `first` and gives it, if there is one. An error is left for `all` to throw in its turn. */
  async more(): Promise<T | undefined> {
    const step = await this.#source.next().catch((error: unknown) => void (this.#stop = { error }));
    if (!step || step.done) return undefined;
    this.first.push(step.value);
    return step.value;
  }

  async *all(): AsyncGenerator<T, void> {
    while (this.first.length > 0) yield this.first.shift() as T;
    if (this.#stop) throw this.#stop.error;
    yield* this.#source;
  }
}

/** The same for bytes, which go on from `start`. They are joined as they come, since a source may use its buffer again. */
export async function peek(
  source: Bytes,
  isEnough: (head: Buffer) => boolean,
  start: Buffer = Buffer.alloc(0),
): Promise<{ head: Buffer; bytes: Bytes }> {
  const ahead = new LookAhead(source);
  let head = Buffer.from(start);
  while (!isEnough(head) && (await ahead.more())) head = Buffer.concat([head, ...ahead.first.splice(0)]);
  ahead.first.push(head);
  return { head, bytes: ahead.all() };
}
