const STAND_IN = `
const createLog = (namespace) => Object.assign(() => {}, { namespace, extend: createLog });
module.exports = Object.assign(createLog, { formatters: {}, default: createLog });
`;

/**
 * Under `DEBUG=*`, simple-git would log the whole environment and every blob through the `debug` package, which is
 * also slow to load. This puts a log that does nothing in its place.
 */
export const silentDebug = {
  name: 'silent-debug',
  setup(build) {
    build.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'stand-in' }));
    build.onLoad({ filter: /^/, namespace: 'stand-in' }, () => ({ contents: STAND_IN }));
  },
};
