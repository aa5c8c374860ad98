// Most of the time that yargs takes to load goes on the Unicode tables of these two packages, which only lay out help.
// They are bundled apart, and their files in stand-ins/ load them at the first call.
export { default as cliui } from 'cliui';
export { default as stringWidth } from 'string-width';
