import { mustUse } from './rules/must-use.ts';
import { noLostFailure } from './rules/no-lost-failure.ts';

// Spelt out, so that these types need neither ESLint's nor those of typescript-eslint.
type Plugin = {
  meta: { name: string };
  rules: Record<'must-use' | 'no-lost-failure', { create(context: unknown): Record<string, () => void> }>;
};

type Config = { name: string; files: string[]; plugins: { keepgoing: Plugin }; rules: Record<string, 'error'> };

const rules = { 'must-use': mustUse, 'no-lost-failure': noLostFailure } as unknown as Plugin['rules'];

/**
 * Lint rules that find dropped failures. They need typescript-eslint's type information.
 * @example
 * export default defineConfig(tseslint.configs.recommendedTypeChecked, keepgoing.configs.recommended);
 */
const plugin: Plugin & { configs: { recommended: Config } } = {
  meta: { name: 'keepgoing' },
  rules,
  configs: {
    recommended: {
      name: 'keepgoing/recommended',
      files: ['**/*.{ts,tsx,mts,cts}'],
      get plugins() {
        return { keepgoing: plugin };
      },
      rules: { 'keepgoing/must-use': 'error', 'keepgoing/no-lost-failure': 'error' },
    },
  },
};

export default plugin;
