#include "read/jsonld/frame.h"

#include "core/syntax/json-parser.h"
#include "core/syntax/json-scan.h"
#include "read/jsonld/expansion.h"

enum { LONGEST_TAIL = 1 << 20 };

static const char *skip_blanks(const char *at) {
  return at + strspn(at, " \t\r\n");
}

/* The place after the '[' of the root's "@graph", or NULL if the window does not have it. */
static const char *find_list(JsonTree *scratch, const Text *text) {
  const char *end = text->bytes + text->length;
  const char *at = skip_blanks(text->bytes);
  for (char separator = '{'; *at == separator; separator = ',', at = skip_blanks(at)) {
    if (!(at = json_parse_next(scratch, at + 1, end)) || *(at = skip_blanks(at)) != ':')
      return NULL;
    at = skip_blanks(at + 1);
    if (json_is(scratch->values.items, "@graph"))
      return *at == '[' ? at + 1 : NULL;
    if (!(at = json_parse_next(scratch, at, end)))
      return NULL;
  }
  return NULL;
}

/* Collects the text without the list's items. */
typedef struct {
  Viewer viewer;
  QuadSink *sink;
  JsonScan scan;
  GString *text;
  size_t longest;
  GError *error;
} TailFinder;

static bool see_piece(Viewer *viewer, const char *piece, size_t length) {
  TailFinder *finder = (TailFinder *)viewer;
  const char *tail = finder->scan.has_ended ? piece : NULL;
  json_scan(&finder->scan, piece, length, &tail);
  if (tail)
    g_string_append_len(finder->text, tail, MIN(piece + length - tail, LONGEST_TAIL + 1));
  return finder->text->len <= finder->longest && finder->sink->go_on(finder->sink, &finder->error);
}

/* A context after the list would give errors a wrong line, and a graph without a name is a blank
 * node that all threads would have to share. */
static Json *usable_list(JsonTree *tree) {
  const Json *root = tree->values.items;
  const Json *list = json_member(root, "@graph");
  const Json *context = json_member(root, "@context");
  const bool is_named = json_has_type(json_member(root, "@id"), JSON_STRING);
  const bool is_usable = list && !tree->first_repeat && (!context || context < list) &&
                         (is_named || plain_graph(root));
  return is_usable ? tree->values.items + (list - root) : NULL;
}

bool frame_find(GraphFrame *frame, Reading *reading, GError **error) {
  Text *text = reading->text;
  const char *items = find_list(&frame->tree, text);
  if (!items)
    return true;
  frame->head_bytes = (size_t)(items - text->bytes);
  g_autoptr(GString) around = g_string_new_len(text->bytes, (gssize)frame->head_bytes);
  TailFinder finder = {
      {see_piece}, &reading->sink, .text = around, .longest = around->len + LONGEST_TAIL};
  text_preview(text, frame->head_bytes, &finder.viewer);
  if (finder.error) {
    g_propagate_error(error, finder.error);
    return false;
  }
  const size_t length = around->len;
  g_string_append_len(around, (const char[TEXT_PADDING]){0}, TEXT_PADDING);
  JsonCursor cursor = {around->str, around->str + length, 1, 1, JSON_IN_LINES};
  if (length <= finder.longest && json_parse_item(&frame->tree, &cursor, NULL, NULL) == JSON_ITEM)
    frame->list = usable_list(&frame->tree);
  frame->tail_bytes = (size_t)(cursor.at - around->str) - frame->head_bytes - strlen("]");
  return true;
}

void frame_place_tail(GraphFrame *frame, uint32_t line, uint32_t column) {
  const Json list = *frame->list;
  for (Json *value = frame->list + 1; value < json_after(frame->tree.values.items); value++) {
    if (value->line == list.line)
      value->column = MIN(value->column - list.column - strlen("[]") + column, JSON_LAST_COLUMN) &
                      JSON_LAST_COLUMN;
    value->line += line - list.line;
  }
}
