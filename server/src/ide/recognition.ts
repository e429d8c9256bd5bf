// Runs in the extension on any untitled text, before the parser or the server is loaded.

const LONGEST_TEXT = 200_000;
const KIND_COMMENT = /^#[ \t]*sneq:/m;
const STRING_OR_COMMENT = /'''[^]*?'''|"""[^]*?"""|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|#.*/g;
const OTHER_LANGUAGE = /;\s*$|\)\s*\{\s*$|\bself\b|^\s*end\s*$/m;
const PROVIDED =
  /(?<![\w.])(?:(?:reservation|user_logged_in|script|invoice|actualusage|form|input_task)\[|invoice_items\b|approvers\b|api\.reserva|util\.(?:dicts|forms|reservations)\.|return\s+Exception\()|[(,]\s*dt?=/;
const RESULT_KEY = /['"](?:rate_unit|rate_basis|invoice_items|approvers)['"]\s*:/;

/** Whether the text says that it is sneq, or uses QReserve's names and returns where Python cannot. */
export function looksLikeSneq(text: string): boolean {
  if (text.length > LONGEST_TEXT) return false;
  const bare = text.replace(STRING_OR_COMMENT, (found) =>
    found.startsWith('#') && KIND_COMMENT.test(found) ? found : "''",
  );
  if (bare.includes('```')) return false;
  if (KIND_COMMENT.test(bare)) return true;
  return (
    !OTHER_LANGUAGE.test(bare) &&
    returnsOutsideFunction(bare) &&
    (PROVIDED.test(bare) || RESULT_KEY.test(text))
  );
}

/** Only blocks that start in the first column count, as an indented one may be cut from a function. */
function returnsOutsideFunction(bare: string): boolean {
  const blocks = bare.split(/^(?=[A-Za-z_])/m);
  return blocks.some(
    (block) =>
      /^(?:return|if|elif|else|for)\b/.test(block) && !/\bdef\b/.test(block) && /\breturn\b/.test(block),
  );
}
