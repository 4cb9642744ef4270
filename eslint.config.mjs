// The style of all JavaScript. .ci/run installs ESLint outside the checkout and runs it.
import { createRequire } from "node:module";

// The checkout has no node_modules, so these are found beside ESLint itself.
const require = createRequire(process.argv[1]);
const js = require("@eslint/js");
const globals = require("globals");

export default [
  { ignores: [".venv/", "**/.ipynb_checkpoints/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["**/*.js"], languageOptions: { sourceType: "module", globals: globals.browser } },
  {
    // JupyterLab's application, and what the tests' own scripts put on the window.
    files: ["tests/browser/**/*.js"],
    languageOptions: { globals: { jupyterapp: "readonly", lab: "readonly", texFaults: "readonly" } },
  },
  { files: ["eslint.config.mjs"], languageOptions: { globals: globals.node } },
];
