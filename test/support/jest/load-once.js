// Jest loads every module afresh for each test file, which for large libraries takes longer than
// most files' tests. This transformer has Node load a library instead, once for each worker.
const OUTSIDE_SANDBOX = "require('node:vm').runInThisContext('process')";

export default {
  process: () => ({
    code: `module.exports = ${OUTSIDE_SANDBOX}
      .getBuiltinModule('node:module').createRequire(__filename)(__filename);`,
  }),
};
