/** What a translation has to fit. */
export interface StoredProduct {
  optionNames: string[];
  /** The option values of each SKU, in order. */
  choices: string[][];
  imageUrls: string[];
  /** Its main collection and those around it, outermost first. */
  collectionIds: string[];
}
