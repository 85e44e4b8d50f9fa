import path from 'node:path';
import { ROOT } from '../support/cli.ts';

/** What the first release made. Its README says what is there. */
export const RELEASE = path.join(ROOT, 'test/fixtures/releases/74fd880');
