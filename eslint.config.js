// The linter's rules for all JavaScript here. scripts/lint.sh finds its packages through NODE_PATH.
const { configs } = require("@eslint/js");
const globals = require("globals");

module.exports = [
  configs.recommended,
  { languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["src/**", "tests/integration/page.js", "tests/integration/web.js"],
    languageOptions: { globals: { ...globals.browser, MathMLElement: "readonly" } } },
];
