/** What one import may hold. Lengths are in characters. See `docs/reference/import.md`. */
export const LIMITS = {
  fileMegabytes: 200,
  rows: 500_000,
  linesAboveHeader: 20,
  handleLength: 255,
  descriptionLength: 500_000,
  textLength: 5000,
  nameLength: 500,
  listLength: 100_000,
  urlLength: 2048,
  variantsPerProduct: 5000,
  imagesPerProduct: 1000,
  categoryDepth: 12,
  priceDigits: 12,
  stockDigits: 9,
  problemsReported: 100,
} as const;
