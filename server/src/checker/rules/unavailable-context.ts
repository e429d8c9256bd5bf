import { rootOf, wholeAttributes } from '../libraries';
import type { Rule } from '../rule';
import { unavailableLibraryFault, unavailableVariableFault } from '../wording';

export const unavailableContext: Rule = {
  code: 'unavailable-context',
  level: 'error',
  summary: 'A variable or library that this kind of script, or this invoice source, lacks.',
  explanation:
    'Each kind of script gets its own context variables. An invoice script that also runs for Actual ' +
    'Usage has `reservation` or `actualusage`, never both, so it must test `invoice_item_source` first.',
  bad: `# sneq: invoice actualusage
return {'invoice': {'memo': 'Account ' + reservation['account_number']}}`,
  good: `# sneq: invoice actualusage
if invoice_item_source == 'reservation':
    return {'invoice': {'memo': 'Account ' + reservation['account_number']}}
return {}`,
  check(analysis, report) {
    for (const { name } of analysis.unsetReads('unavailable')) {
      const message = unavailableVariableFault(name.name, analysis);
      if (message) report(name, message);
    }
    for (const node of wholeAttributes(analysis.nodes)) {
      const message = unavailableLibraryFault(rootOf(analysis.libraries.nameOf(node) ?? ''), analysis.kind);
      if (message) report(node, message);
    }
  },
};
