export default () => globalThis.stopSharedResources();
