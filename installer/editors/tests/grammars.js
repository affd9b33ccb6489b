// Colours the texts of colours.txt as VS Code would. Each line there holds a language, a text,
// and the pieces of that which get a colour.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { createRequire } = require("node:module");
const { test } = require("node:test");

const extension = path.join(__dirname, "../vscode");
const fromExtension = createRequire(path.join(extension, "package.json"));
const oniguruma = fromExtension("vscode-oniguruma");
const textmate = fromExtension("vscode-textmate");
const { grammars, languages } = fromExtension("./package.json").contributes;

const KINDS = {
  comment: "comment",
  constant: "number",
  keyword: "keyword",
  string: "string",
  support: "standard",
};

const wasm = fs.readFileSync(fromExtension.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async (scope) =>
    fromExtension("./" + grammars.find((grammar) => grammar.scopeName === scope).path),
});

function pieces(grammar, lines) {
  const found = [];
  let state = textmate.INITIAL;
  for (const line of lines) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    let previous;
    for (const { scopes, startIndex, endIndex } of tokens) {
      const kind = KINDS[scopes.at(-1).split(".")[0]];
      const text = line.slice(startIndex, endIndex);
      if (kind) {
        found.push((kind === previous ? found.pop() : kind + ":") + text);
      }
      previous = kind;
    }
    state = ruleStack;
  }
  return found.join(" ");
}

const cases = fs.readFileSync(path.join(__dirname, "colours.txt"), "utf8").trim().split("\n");

for (const { id, configuration } of languages) {
  test(id, async () => {
    const [, text, expected] = cases.find((line) => line.startsWith(id + " ")).split(/ +\| /);
    const { scopeName } = grammars.find((grammar) => grammar.language === id);
    assert.equal(pieces(await registry.loadGrammar(scopeName), text.split("\\n")), expected);
    assert.ok(fromExtension("./" + configuration).comments);
  });
}
