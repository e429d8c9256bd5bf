// Parses each file, edits it at random and parses it again. Built with the sanitizers, which stop at any fault.
// Usage: fuzz SEED EDITS FILE...

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tree_sitter/api.h>

const TSLanguage *tree_sitter_sneq(void);

enum { CAPACITY = 1 << 21, EDITS_IN_A_ROW = 4 };

static const char *const PIECES[] = {
  "", "", "", "\n", "\r\n", "\r", " ", "    ", "\t", "\f", "(", ")", "[", "]", "{", "}", ":", "'", "'''", "#",
  "\\\n", "\n  ", "\n# a\n", "\nif a:\n  ", "\nelse:", "\ndef ", "\nreturn ", "\xF0\x9F\x98\x80", "\xFF",
};

static char text[CAPACITY];
static uint32_t length;
static unsigned parses;

static TSPoint point_at(uint32_t offset) {
  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i++) {
    point = text[i] == '\n' ? (TSPoint){point.row + 1, 0} : (TSPoint){point.row, point.column + 1};
  }
  return point;
}

static TSInputEdit edit_text(void) {
  const char *piece = PIECES[rand() % (sizeof PIECES / sizeof *PIECES)];
  uint32_t start = rand() % (length + 1), old_end = start + rand() % 3, new_end = start + strlen(piece);
  if (old_end > length) old_end = length;
  TSPoint old_end_point = point_at(old_end);
  memmove(text + new_end, text + old_end, length - old_end);
  memcpy(text + start, piece, new_end - start);
  length = length - old_end + new_end;
  return (TSInputEdit){start, old_end, new_end, point_at(start), old_end_point, point_at(new_end)};
}

static TSTree *parse(TSParser *parser, TSTree *earlier) {
  parses++;
  return ts_parser_parse_string(parser, earlier, text, length);
}

// Recovery from an error may depend on the earlier tree, so only trees without one must agree.
static void require_same(TSTree *edited, TSTree *fresh) {
  if (ts_node_has_error(ts_tree_root_node(fresh))) return;
  char *actual = ts_node_string(ts_tree_root_node(edited)), *expected = ts_node_string(ts_tree_root_node(fresh));
  if (strcmp(actual, expected) != 0) {
    fprintf(stderr, "After an edit, this text:\n%.*s\ngives\n%s\nand not\n%s\n", length, text, actual, expected);
    exit(1);
  }
  free(actual);
  free(expected);
}

static void edit_in_a_row(TSParser *parser) {
  TSTree *tree = parse(parser, NULL);
  for (int i = 0; i < EDITS_IN_A_ROW; i++) {
    TSInputEdit edit = edit_text();
    ts_tree_edit(tree, &edit);
    TSTree *edited = parse(parser, tree), *fresh = parse(parser, NULL);
    require_same(edited, fresh);
    ts_tree_delete(tree);
    ts_tree_delete(fresh);
    tree = edited;
  }
  ts_tree_delete(tree);
}

static void read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  assert(file);
  length = fread(text, 1, CAPACITY / 2, file);
  fclose(file);
}

static void append(const char *piece, unsigned times) {
  for (; times > 0; times--, length += strlen(piece)) memcpy(text + length, piece, strlen(piece));
}

// More blocks than the scanner's saved state holds, and more spaces and brackets than its counters do.
static void overflow_the_scanner(TSParser *parser) {
  length = 0;
  for (unsigned depth = 0; depth < 600; depth++) {
    append(" ", depth);
    append("if a:\n", 1);
  }
  edit_in_a_row(parser);
  length = 0;
  append("if a:\n", 1);
  append(" ", 70000);
  append("b\n", 1);
  append("(", 70000);
  append("\n", 1);
  ts_tree_delete(parse(parser, NULL));
}

int main(int count, char **arguments) {
  assert(count > 3);
  srand(atoi(arguments[1]));
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, tree_sitter_sneq());
  overflow_the_scanner(parser);
  for (int file = 3; file < count; file++) {
    for (int edits = atoi(arguments[2]); edits > 0; edits -= EDITS_IN_A_ROW) {
      read_file(arguments[file]);
      edit_in_a_row(parser);
    }
  }
  ts_parser_delete(parser);
  printf("%u parses under the sanitizers, and no fault\n", parses);
}
