export { checkHydration } from './check-hydration.tsx';
export { describeBackendContract } from './contract/describe-contract.ts';
export type { BackendContractOptions } from './contract/options.ts';
export { createTestStore, type TestStore } from './create-test-store.ts';
export type { StoreTestOptions, WidgetTestOptions } from './options.ts';
export { renderWidget, type RenderedWidget } from './render-widget.tsx';
export { refusal, type EndpointCall, type Responses } from './stub-endpoints.ts';
