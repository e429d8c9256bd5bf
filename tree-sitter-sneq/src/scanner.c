// Line ends and indentation. Brackets are scanned here too, because a line break inside them means nothing,
// and so are Python's keywords where they are names.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

enum Token {
  NEWLINE,
  INDENT,
  DEDENT,
  LINE_BREAK,
  TOP_LEVEL, // Never produced: it is valid between the script's statements.
  OPEN_PARENTHESIS,
  OPEN_BRACKET,
  OPEN_BRACE,
  CLOSE_PARENTHESIS,
  CLOSE_BRACKET,
  CLOSE_BRACE,
  RECOVERING, // Never produced: it is valid only while the parser recovers from an error.
  IDENTIFIER,
  PASS, // Never produced here: it is valid where a statement starts.
};

enum { TAB_WIDTH = 2, MAX_BLOCKS = 255, WORD_SIZE = 10 };

#define OPERATOR_WORDS "in has is and or "
#define KEYWORDS OPERATOR_WORDS "break continue def elif else for if not pass return True False None "
#define PYTHON_BLOCKS "while class try except finally with "
#define PYTHON_STATEMENTS PYTHON_BLOCKS "import from del assert global nonlocal raise "

typedef struct {
  uint16_t brackets;
  uint8_t offered_newline;
  uint8_t blocks;
  uint16_t indents[MAX_BLOCKS];
} Scanner;

static bool at_line_end(TSLexer *lexer) { return lexer->lookahead == '\n' || lexer->lookahead == '\r'; }

static bool at_blank(TSLexer *lexer) {
  return lexer->lookahead == ' ' || lexer->lookahead == '\t' || lexer->lookahead == '\f';
}

static bool produce(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

// Moves to the next line that holds something, and gives its indentation.
static uint16_t next_indent(TSLexer *lexer) {
  uint16_t indent = 0;
  for (; at_line_end(lexer) || at_blank(lexer); lexer->advance(lexer, false)) {
    if (lexer->lookahead == ' ') indent += 1;
    else if (lexer->lookahead == '\t') indent += TAB_WIDTH;
    else indent = 0;
  }
  return lexer->eof(lexer) ? 0 : indent;
}

static uint16_t indent_after_comments(TSLexer *lexer, uint16_t indent) {
  while (lexer->lookahead == '#') {
    while (!at_line_end(lexer) && !lexer->eof(lexer)) lexer->advance(lexer, false);
    indent = next_indent(lexer);
  }
  return indent;
}

static bool at_statement_keyword(TSLexer *lexer) {
  const char *word = lexer->lookahead == 'd' ? "def " : "return ";
  for (; *word && lexer->lookahead == *word; word++) lexer->advance(lexer, false);
  return !*word;
}

static bool scan_bracket(Scanner *scanner, TSLexer *lexer) {
  static const char BRACKETS[] = "([{)]}";
  for (int i = 0; BRACKETS[i]; i++) {
    if (lexer->lookahead != BRACKETS[i]) continue;
    enum Token token = OPEN_PARENTHESIS + i;
    if (token < CLOSE_PARENTHESIS) scanner->brackets++;
    else if (scanner->brackets > 0) scanner->brackets--;
    lexer->advance(lexer, false);
    return produce(lexer, token);
  }
  return false;
}

static bool at_one_of(TSLexer *lexer, const char *characters) {
  while (*characters && *characters != lexer->lookahead) characters++;
  return *characters;
}

static bool at_word(TSLexer *lexer) {
  int32_t lower = lexer->lookahead | 0x20;
  return (lower >= 'a' && lower <= 'z') || lexer->lookahead == '_' || lexer->lookahead > 0x7f;
}

// Keeps only as much of the word as tells it from the keywords.
static void read_word(TSLexer *lexer, char word[WORD_SIZE]) {
  int length = 0;
  for (; at_word(lexer) || (length > 0 && at_one_of(lexer, "0123456789")); lexer->advance(lexer, false)) {
    if (length < WORD_SIZE - 1) word[length++] = lexer->lookahead > 0x7f ? '_' : (char)lexer->lookahead;
  }
  word[length] = 0;
}

// A space follows each of the words.
static bool is_one_of(const char *word, const char *words) {
  while (*words) {
    const char *letter = word;
    while (*letter == *words) letter++, words++;
    if (!*letter && *words == ' ') return true;
    while (*words++ != ' ') continue;
  }
  return false;
}

static void skip_to_token(Scanner *scanner, TSLexer *lexer) {
  for (bool is_continued = false;; lexer->advance(lexer, false)) {
    if (lexer->lookahead == '#') {
      while (!at_line_end(lexer) && !lexer->eof(lexer)) lexer->advance(lexer, false);
    }
    if (lexer->lookahead == '\\') is_continued = true;
    else if (!at_blank(lexer) && !(at_line_end(lexer) && (is_continued || scanner->brackets > 0))) return;
    if (lexer->lookahead == '\n') is_continued = false;
  }
}

static bool at_lambda_parameters(Scanner *scanner, TSLexer *lexer) {
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (*word) return !is_one_of(word, KEYWORDS);
  if (!at_one_of(lexer, "*:")) return false;
  bool is_star = lexer->lookahead == '*';
  lexer->advance(lexer, false);
  if (at_one_of(lexer, is_star ? "*=" : "=")) return false;
  skip_to_token(scanner, lexer);
  return is_star || !(at_line_end(lexer) || lexer->eof(lexer));
}

static bool at_operator(TSLexer *lexer, bool counts_dot) {
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (*word) return is_one_of(word, OPERATOR_WORDS);
  if (!at_one_of(lexer, ":.")) return at_one_of(lexer, "=+-*/%!<>|&^");
  bool is_dot = lexer->lookahead == '.';
  lexer->advance(lexer, false);
  return is_dot ? counts_dot && !at_one_of(lexer, "0123456789") : lexer->lookahead == '=';
}

// sneq does not reserve Python's keywords. The rule is that of `markPythonKeywords` in the language server.
static bool scan_name(Scanner *scanner, TSLexer *lexer, bool starts_statement) {
  char word[WORD_SIZE];
  read_word(lexer, word);
  bool is_lambda = is_one_of(word, "lambda ");
  if (!is_lambda && !is_one_of(word, starts_statement ? PYTHON_STATEMENTS : PYTHON_BLOCKS)) return false;
  lexer->mark_end(lexer);
  skip_to_token(scanner, lexer);
  bool is_name = is_lambda ? !at_lambda_parameters(scanner, lexer)
                           : !starts_statement || at_operator(lexer, !is_one_of(word, "from "));
  return is_name && produce(lexer, IDENTIFIER);
}

// A statement keyword shows that the brackets were left open, so they end there.
static bool scan_in_brackets(Scanner *scanner, TSLexer *lexer) {
  next_indent(lexer);
  lexer->mark_end(lexer);
  if (!lexer->eof(lexer) && !at_statement_keyword(lexer)) return produce(lexer, LINE_BREAK);
  scanner->brackets = 0;
  return produce(lexer, NEWLINE);
}

static bool scan_between_statements(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t current = scanner->blocks > 0 ? scanner->indents[scanner->blocks - 1] : 0;
  bool has_line_break = at_line_end(lexer);
  uint16_t indent = next_indent(lexer);
  if (lexer->lookahead == '#') {
    // An outdented comment belongs to what follows it, unless the block goes on.
    if (!valid[DEDENT] || indent >= current) {
      lexer->mark_end(lexer);
      return produce(lexer, LINE_BREAK);
    }
    indent = indent_after_comments(lexer, indent);
  }
  if (valid[INDENT] && indent > current && scanner->blocks < MAX_BLOCKS) {
    scanner->indents[scanner->blocks++] = indent;
    lexer->mark_end(lexer);
    return produce(lexer, INDENT);
  }
  if (valid[DEDENT] && indent < current) {
    scanner->blocks--;
    return produce(lexer, DEDENT);
  }
  lexer->mark_end(lexer);
  if (!has_line_break) return false;
  if (indent == current) return produce(lexer, LINE_BREAK);
  // The parser refuses this token and skips it. Given none, it could supply an empty statement here for ever.
  return !valid[INDENT] && produce(lexer, INDENT);
}

// First offers the parser an end for the broken statement. If that does not help, steps over the line break.
static bool scan_recovering(Scanner *scanner, TSLexer *lexer, bool offered_newline) {
  if (offered_newline) {
    if (!at_line_end(lexer)) return false;
    next_indent(lexer);
    lexer->mark_end(lexer);
  }
  scanner->offered_newline = !offered_newline;
  return produce(lexer, NEWLINE);
}

bool tree_sitter_sneq_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  bool offered_newline = scanner->offered_newline;
  scanner->offered_newline = false;
  bool is_indented = false;
  for (; at_blank(lexer); lexer->advance(lexer, true)) is_indented = lexer->lookahead != '\f';
  if (!at_line_end(lexer) && !lexer->eof(lexer)) {
    // Only the first line has no line break to take its indentation. The parser refuses this token.
    if (is_indented && valid[TOP_LEVEL] && !valid[RECOVERING] && lexer->lookahead != '#') return produce(lexer, INDENT);
    if (!at_word(lexer)) return scan_bracket(scanner, lexer);
    return valid[IDENTIFIER] && !valid[RECOVERING] && scan_name(scanner, lexer, valid[PASS]);
  }

  lexer->mark_end(lexer);
  if (scanner->brackets > 0) return scan_in_brackets(scanner, lexer);
  if (valid[RECOVERING]) return scan_recovering(scanner, lexer, offered_newline);
  if (valid[NEWLINE]) return produce(lexer, NEWLINE);
  return (valid[INDENT] || valid[DEDENT] || valid[TOP_LEVEL]) && scan_between_statements(scanner, lexer, valid);
}

void *tree_sitter_sneq_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_sneq_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_sneq_external_scanner_serialize(void *payload, char *buffer) {
  Scanner *scanner = payload;
  unsigned length = sizeof(Scanner) - (MAX_BLOCKS - scanner->blocks) * sizeof(uint16_t);
  memcpy(buffer, scanner, length);
  return length;
}

void tree_sitter_sneq_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  Scanner *scanner = payload;
  scanner->brackets = scanner->offered_newline = scanner->blocks = 0;
  if (length > 0) memcpy(scanner, buffer, length);
}
