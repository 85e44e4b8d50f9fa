import type { ReactNode } from 'react';
import { useNumberFormatter } from './formatters.ts';

interface PriceProps {
  /** In major units, as the store API returns it. */
  amount: number;
  /** The default is the shopper's currency. */
  currencyCode?: string;
  className?: string;
}

/** An amount of money, formatted for the site's locale. */
export function Price({ amount, currencyCode, className }: PriceProps): ReactNode {
  const format = useNumberFormatter({ style: 'currency', currency: currencyCode });
  return <span className={className}>{format(amount)}</span>;
}
