// Under `DEBUG=*`, simple-git would log the whole environment and every blob through the `debug` package, which is
// also slow to load. This log does nothing.
const createLog = (namespace) => Object.assign(() => {}, { namespace, extend: createLog });

export default Object.assign(createLog, { formatters: {} });
