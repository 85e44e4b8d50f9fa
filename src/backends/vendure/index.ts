export type { VendureBackendOptions } from './options.ts';
export { createVendureBackend } from './vendure-backend.ts';
