import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { ignores: ["server/report/**"], languageOptions: { globals: globals.node } },
  // These hand functions to the browser.
  { files: ["**/web-*.js", "**/page*.js"], languageOptions: { globals: globals.browser } },
  { files: ["server/report/**/*.js"], languageOptions: { globals: globals.browser } },
];
