/** Reports an error in a plug-in. `source` names it, such as `action addItemsToCart`. */
export type ReportError = (error: unknown, source: string) => void;
