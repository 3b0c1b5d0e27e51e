import { test } from 'vitest';
import { useFakeClock } from '../clock.ts';
import { checkScenarios } from './check.ts';

useFakeClock();

test('many more random pipelines agree with the model', () => checkScenarios(2, 50_000));
