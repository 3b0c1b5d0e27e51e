import type { Item, Stage } from '@keepgoing/streams/internal';

/** Where a job keeps the answers of its stages that have `remember`. A throw from either method is a defect. */
export interface Memory {
  /** Asked once, before the callback sees the item's value and can change it. */
  recall(stage: Stage, item: Item): { answer: unknown } | undefined;
  /** Told of a success as it arrives, also after a stop. `answer` is no Result and no promise. */
  keep(stage: Stage, item: Item, answer: unknown): void;
}
