// Labels each review of a CSV file with a language model. Try ten first, then the rest; after a crash, the same again:
//   OPENAI_API_KEY=… npx keepgoing run classify.ts reviews.csv --out out --limit 10
import { defineService } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';
import OpenAI from 'openai';
import { z } from 'zod';

const openai = new OpenAI({ maxRetries: 0 }); // Retries of its own would go round the limits.
const perMinute = (limit: number): { limit: number; interval: number } => ({ limit, interval: 60_000 });
const service = defineService({ name: 'openai', rateLimit: perMinute(5000), costLimit: perMinute(2_000_000) });
const Label = z.enum(['praise', 'complaint', 'question']);
const instructions = `Answer with one word: ${Label.options.join(', ')}.`;

export default defineJob({
  read: { columns: ['id', 'text'] },
  process: (reviews) =>
    reviews
      .map(
        async ({ id, text }, { signal }) => {
          const reply = await openai.responses.create({ model: 'gpt-4.1-mini', instructions, input: text }, { signal });
          return { id, label: reply.output_text.trim().toLowerCase() };
        },
        // A token is about four characters. With `remember`, no answer that has arrived is paid for twice.
        { name: 'classify', service, cost: ({ text }) => 50 + text.length / 4, timeout: 60_000, remember: true },
      )
      .validate(z.object({ id: z.string(), label: Label }), { name: 'check' }),
});
