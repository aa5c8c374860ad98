export default (text) => require('./help-layout.cjs').stringWidth(text);
