import assert from 'node:assert/strict';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index.js';
import { BUILTINS } from '../../server/src/platform/builtins';
import { KINDS } from '../../server/src/platform/kinds';
import { LIBRARY } from '../../server/src/platform/libraries';

const registry = createRegistry([{ path: 'syntaxes/sneq.tmLanguage.json', scopeName: 'source.sneq' }]);

/** The innermost scope of each token between « and ». */
async function scopesOfMarked(marked) {
  const grammar = await registry.loadGrammar('source.sneq');
  let state = null;
  for (const line of marked.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(/[«»]/g, ''), state);
    state = ruleStack;
    if (!line.includes('«')) continue;
    const [start, end] = [line.indexOf('«'), line.indexOf('»') - 1];
    return tokens.filter((t) => t.startIndex < end && t.endIndex > start).map((t) => t.scopes.at(-1));
  }
  throw new Error('Nothing is marked.');
}

const SOURCES_BY_SCOPE = {
  'comment.line.number-sign': ["x = 1 #« it's 'if'»", 'x = [\n  1, #« one»\n]'],
  'keyword.other.directive': ['# «sneq: rate»', 'x = 1  # «sneq: ignore[unused-variable]»'],
  'string.quoted.single': ["x = «'a # b'»", "x = 'a\\'« b'»", "x = 'a«\\d»'", "x = 'a\\\n«b'»"],
  'string.quoted.double': ['x = «"it\'s"»'],
  'string.quoted.triple': ["x = '''a\n«return 'b'»\n'''", 'x = """a\n«\'\'\' b»"""'],
  'constant.character.escape': ["'«\\n»'", '"«\\u00e9»"', "'«\\\\»'"],
  'constant.numeric': ['«45.00»', 'x = -«1e-3»', '«.5»', "x = 'a\\\\' + «1»"],
  'constant.language': ['«True»', '«None»'],
  'keyword.control': [
    '«if» x:',
    '«for» k, v in d:',
    'for k, v «in» d:',
    '[x «for» x in xs]',
    "x = 'open\n«return» 1",
    'x = f(a=[1,\n«return» 1',
  ],
  'keyword.operator.wordlike': ['a «in» b', 'a «has» b', '«not»(a)'],
  'keyword.operator.comparison': ['a «<=» b', 'f(x=a «==» b)'],
  'keyword.operator.assignment': ['a «=» b', 'a «+=» b'],
  'keyword.operator.arithmetic': ['a «**» b'],
  'storage.type.function': ['«def» f():', '«def»'],
  'entity.name.function': ['def «größe»(a=1):', 'x = (1,\ndef «f»():', 'def f(a=1,\ndef «g»():'],
  'entity.name.function.call': ['x = «price»(hours=1)', 'x.«sort»()'],
  'variable.parameter': [
    'def f(«a»=1):',
    'def f(a=[1, 2], «b»: dec = 1):',
    'def f(\n  «reservation»=reservation):',
    'f(«reservation»=reservation)',
    'f(\n  a=1,\n  «b» = 2)',
  ],
  'variable.language.context': ["«reservation»['start']", 'def f(r=«reservation»):'],
  'variable.other': [
    '«reservation2» = 1',
    '«iffy» = 1',
    'f(x=«a» == b)',
    'def f():\n  «a» = 1',
    '«sort» = 1',
  ],
  'support.function.builtin': ['«len»(xs)', '«dec» (x)'],
  'support.class': ['return «Exception»(x)'],
  'support.type': ['x: «list»[str] = []', 'def f() -> «datetime»:'],
  'entity.name.namespace': ['«api.resources».tags()', '«datetime».now()', '«util.list».sublist()'],
  'support.function.library': ['api.resources.«tags»()', 'datetime.«now»()'],
};

describe('the TextMate grammar', () => {
  for (const [scope, sources] of Object.entries(SOURCES_BY_SCOPE)) {
    for (const source of sources) {
      it(`sees ${scope} in ${JSON.stringify(source)}`, async () => {
        assert.deepEqual([...new Set(await scopesOfMarked(source))], [`${scope}.sneq`]);
      });
    }
  }

  it('knows every name in the catalog', async () => {
    for (const name of Object.values(KINDS).flatMap(({ context }) => [...context.keys()])) {
      assert.deepEqual(await scopesOfMarked(`«${name}»`), ['variable.language.context.sneq'], name);
    }
    for (const name of [...BUILTINS.keys(), ...LIBRARY.keys()]) {
      assert.match((await scopesOfMarked(`«${name}»()`)).at(-1), /^support\./, name);
    }
  });
});
