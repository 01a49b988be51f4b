// Runs a chunk of the command from the bytecode that the build left beside it, since parsing would take
// a third of a small job's time. An engine other than the build's rejects the bytecode, and parses.
'use strict';
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const modules = new Map();

/** A chunk as a function of all that it takes from outside. */
function scriptOf(filename, cachedData) {
  const source = readFileSync(filename, 'utf8');
  return new Script(`(function(module,require,importModule,__filename){${source}\n})`, {
    filename,
    cachedData,
  });
}

function load(name) {
  if (!name.startsWith('./')) return require(name);
  if (!modules.has(name)) {
    const filename = path.join(__dirname, name);
    const own = { exports: {} };
    modules.set(name, own);
    const script = scriptOf(filename, readFileSync(`${filename}.v8`));
    script.runInThisContext()(own, load, (other) => import(other), filename);
  }
  return modules.get(name).exports;
}

module.exports = { load, scriptOf };
