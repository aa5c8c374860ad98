export default (options) => require('./help-layout.cjs').cliui(options);
