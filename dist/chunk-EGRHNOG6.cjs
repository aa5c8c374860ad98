"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  package_default: () => package_default
});
module.exports = __toCommonJS(stdin_exports);
var package_default = {
  name: "footgun",
  version: "0.1.0",
  description: "A pre-commit hook and git-diff scanner that finds the Python bugs that run without an error",
  private: true,
  type: "module",
  engines: {
    node: ">=20.19"
  },
  bin: {
    footgun: "dist/footgun.cjs"
  },
  types: "dist/index.d.ts",
  exports: {
    ".": {
      types: "./dist/index.d.ts",
      import: "./dist/index.js",
      default: "./dist/library.cjs"
    },
    "./footgun.schema.json": "./footgun.schema.json",
    "./package.json": "./package.json"
  },
  files: [
    "dist",
    "hooks",
    "footgun.schema.json"
  ],
  scripts: {
    compile: "node scripts/compile.js",
    format: "prettier --write --cache --log-level warn .",
    "format:check": "prettier --check .",
    lint: "oxlint --deny-warnings",
    typecheck: "tsc --noEmit",
    test: "npm run compile && node scripts/test.js",
    "test:ecosystem": "npm run compile && node scripts/test.js test/ecosystem",
    bench: "npm run -s compile && node --import tsx bench/speed/run.ts",
    demo: "node examples/demo.js",
    docs: "node --import tsx scripts/docs.ts && node --import tsx scripts/schema.ts"
  },
  devDependencies: {
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    "@types/yargs": "^17.0.35",
    ajv: "^8.20.0",
    "ajv-draft-04": "^1.0.0",
    "ajv-formats": "^3.0.1",
    diff: "^9.0.0",
    esbuild: "^0.28.2",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    "iconv-lite": "^0.7.3",
    oxlint: "^1.98.0",
    "parse-diff": "^0.12.0",
    picomatch: "^4.0.7",
    prettier: "^3.10.3",
    "simple-git": "^4.3.0",
    "smol-toml": "^1.9.1",
    tsx: "^4.23.16",
    typescript: "^7.1.2",
    "vscode-languageserver": "^11.0.2",
    "vscode-languageserver-textdocument": "^1.0.16",
    "web-tree-sitter": "^0.27.2",
    yargs: "^18.2.1"
  },
  optionalDependencies: {
    "tree-sitter": "0.25.1",
    "tree-sitter-python": "0.25.0"
  }
};
