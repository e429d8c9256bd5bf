import { rootOf } from '../../server/src/checker/libraries';
import { RULES } from '../../server/src/checker/rules';
import { bullets, paragraphs, sneqBlock } from '../../server/src/ide/descriptions/markdown';
import {
  assumption,
  describeFormatTokens,
  describeRule,
  fieldList,
} from '../../server/src/ide/descriptions/provided';
import { BUILTINS, usageOf } from '../../server/src/platform/builtins';
import { titledDicts } from '../../server/src/platform/declarations';
import { KIND_NAMES, KINDS } from '../../server/src/platform/kinds';
import { LIBRARY } from '../../server/src/platform/libraries';
import type { Signature } from '../../server/src/platform/library';
import { type Shape, shapeText } from '../../server/src/platform/shape';
import { code } from '../../server/src/text/phrases';
import { link, page, table } from './markdown';

const DICTS = titledDicts();
const ASSUMED = 'What is marked **Assumed** can be [settled with a script](assumptions.md).';

export function rulesPage(): string {
  return page(
    'Rules',
    'What `sneq check`, [`sneq explore`](explore.md) and the editors report. `sneq explain RULE` prints an entry, and [`sneq.json`](commands.md#sneqjson) changes its level.',
    table(
      ['Rule', 'Level', 'Finds'],
      RULES.map((rule) => [link(rule.code), rule.level, rule.summary]),
    ),
    ...RULES.flatMap((rule) => [`## ${rule.code}`, describeRule(rule)]),
  );
}

export function functionsPage(): string {
  const libraries = [...new Set([...LIBRARY.keys()].map((name) => rootOf(name)))];
  const under = (root: string) => [...LIBRARY.values()].filter(({ name }) => name.startsWith(`${root}.`));
  const links = (all: Signature[]) => all.map(({ name }) => link(name)).join(', ');
  return page(
    'Functions',
    `Built-ins take their arguments in order, and library functions by name. QReserve has more library functions than these: declare those that you use in [\`sneq.json\`](commands.md#sneqjson). ${ASSUMED}`,
    bullets([
      `Built-ins: ${links([...BUILTINS.values()])}`,
      ...libraries.map((root) => `${code(root)}: ${links(under(root))}`),
    ]),
    '## Built-ins',
    ...[...BUILTINS.values()].map((builtin) => functionSection(builtin, usageOf(builtin))),
    '## Libraries',
    ...[...LIBRARY.values()].map((signature) => functionSection(signature)),
  );
}

export function contextPage(): string {
  const typeText = (shape: Shape) => linkedType(shape, '');
  return page(
    'Kinds and context',
    `A script's kind decides which variables QReserve gives it and [what it returns](results.md). Name the kind in a first line such as \`# sneq: rate\`, or in the file name, as in \`fees.rate.sneq\`; otherwise it is detected from the content. QReserve's dicts may have more keys than these. An \`integer\` is a whole \`dec\` or an \`int\`, and a \`number\` is either type. ${ASSUMED}`,
    '## Kinds',
    ...KIND_NAMES.map((kind) => {
      const { doc, assumed, context, returns, raises } = KINDS[kind];
      return paragraphs(
        `### ${kind} script`,
        doc,
        assumption(assumed),
        fieldList('Context variables', context, typeText),
        `**Returns** ${typeText(returns)}`,
        raises && raises.kind !== 'any' && `**An \`Exception\` holds** ${typeText(raises)}`,
      );
    }),
    '## Dicts',
    ...[...DICTS].flatMap(([dict, title]) => [`### ${title}`, fieldList('Keys', dict.fields, typeText)]),
  );
}

function functionSection(signature: Signature, usage?: string): string {
  const { name, doc, assumed, parameters, returns, complete } = signature;
  const typeText = (shape: Shape) => linkedType(shape, 'context.md');
  return paragraphs(
    `### ${name}`,
    usage && sneqBlock(usage),
    doc,
    assumption(assumed),
    fieldList('Arguments', parameters, typeText),
    !complete && 'QReserve may accept more arguments.',
    `**Returns** ${typeText(returns)}`,
    name === 'datetime.format' && describeFormatTokens(),
  );
}

function linkedType(shape: Shape, file: string): string {
  if (shape.kind === 'union') return shape.options.map((option) => linkedType(option, file)).join(' or ');
  if (shape.kind === 'list' && shape.item.kind !== 'any') return `list of ${linkedType(shape.item, file)}`;
  const title = shape.kind === 'dict' ? DICTS.get(shape) : undefined;
  return title === undefined ? shapeText(shape) : link(title, file);
}
