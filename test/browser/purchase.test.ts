import { testPurchasesOn } from './purchases.ts';

describe('on SQLite', () => {
  testPurchasesOn('SQLite');
});
