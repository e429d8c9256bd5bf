import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** The folders of server/src. Each may import only those before it. */
const LAYERS = [
  'text',
  'syntax',
  'values',
  'platform',
  'checker',
  'interpreter',
  'fixtures',
  'simulation',
  'search',
  'replay',
  'formatter',
  'ide',
  'views',
  'workspace',
  'host',
  'lsp',
  'dap',
  'cli',
];

/** Modules that only some layers may see. */
const CONFINED = [
  { regex: '^web-tree-sitter', layers: ['syntax'] },
  { regex: '^node:fs', layers: ['host'] },
  { regex: '^vscode-languageserver', layers: ['lsp'] },
];

const NEEDS_NODE = 'The layers before host/ run in a browser too.';
const NODE_MODULES = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: NEEDS_NODE };
const NODE_GLOBALS = Object.keys(globals.node)
  .filter((name) => !(name in globals.browser))
  .map((name) => ({ name, message: NEEDS_NODE }));

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1).map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    message: `${layer}/ may not depend on ${name}/.`,
  }));
  const confined = CONFINED.filter(({ layers }) => !layers.includes(layer)).map(({ regex, layers }) => ({
    regex,
    message: `Only ${layers.join(', ')} may import this.`,
  }));
  const isCore = index < LAYERS.indexOf('host');
  return {
    files: [`server/src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [...later, ...confined, ...(isCore ? [NODE_MODULES] : [])] },
      ],
      ...(isCore && {
        'no-restricted-globals': ['error', { globals: NODE_GLOBALS, checkGlobalObject: true }],
        'no-restricted-syntax': [
          'error',
          {
            selector: 'ImportExpression',
            message: 'Use a static import, which the rules for layers can see.',
          },
        ],
      }),
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.cache', 'tree-sitter-sneq/build'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['test/**/*.ts', 'scripts/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['server/**/*.ts', 'client/**/*.ts', 'web/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  LAYERS.map(layerRules),
);
