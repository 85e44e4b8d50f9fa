import { testPurchasesOn } from './purchases.ts';

describe.each(['PostgreSQL', 'Vendure'] as const)('on %s', (engine) => {
  testPurchasesOn(engine);
});
