/* Reads JSON Lines, a long array or a long @graph an item at a time, in little memory.
 *
 * Helpers read chunks of items on all threads. One stops before an item with an error, a new
 * warning or the first context. The caller's thread then reads that item alone, where its place
 * in the file is known, and starts them again. */
#include "core/syntax/json-scan.h"
#include "read/batch/chunks.h"
#include "read/jsonld/expansion.h"
#include "read/jsonld/frame.h"

/* A shorter document is read whole. A frame's context must end within so many bytes. */
enum { LONG_BYTES = 1 << 20 };

typedef struct {
  ChunkFormat format;
  JsonLdDocument *document;
  GraphFrame frame; /* its `list` is NULL if there is none */
  JsonPhase phase;
  uint32_t column; /* of the text's start */
  JsonScan scan;   /* of the pieces that have been cut */
} LongList;

typedef struct {
  ChunkReader reader;
  const LongList *list;
  Expansion *expansion;
  JsonTree tree;
  const ActiveContext *context; /* of the items; NULL until it is needed */
} ItemReader;

static const Json *frame_root(const LongList *list) {
  return list->frame.list ? list->frame.tree.values.items : NULL;
}

static bool find_context(ItemReader *self) {
  Expansion *expansion = self->expansion;
  if (!expansion_forget_contexts(expansion) && self->context)
    return true;
  const Json *root = frame_root(self->list);
  self->context = expansion_outer_context(expansion);
  if (root && self->context) {
    expansion_admit(expansion, &self->list->frame.tree);
    self->context = context_of_object(expansion, (JsonElement){self->context, .json = root});
  }
  if (root && self->context)
    self->context = apply_types(expansion, self->context, root);
  return self->context != NULL;
}

/* `*graph` is the batch's name for the frame's graph, or NO_TERM if it has none yet. */
static bool convert_item(ItemReader *self, TermRef *graph) {
  Expansion *expansion = self->expansion;
  if (!find_context(self))
    return false;
  expansion_admit(expansion, &self->tree);
  JsonElement item = {self->context, .json = self->tree.values.items};
  if (self->list->phase == JSON_IN_LINES)
    return convert_root(expansion, item, true, NULL);
  const Json *root = frame_root(self->list);
  const Json *name = *graph ? NULL : json_member(root, "@id");
  if (name)
    *graph = reference_item(expansion, self->context, name, RELATIVE_TO_BASE)->id;
  item.key.keyword = root ? KEYWORD_GRAPH : item.key.keyword;
  ExpandedItems items = {0};
  if (!expand_element(expansion, item, &items))
    return false;
  emit_nodes(expansion->batch, *graph, items.first);
  return true;
}

/* Takes back all that the item has added, if it is one for the caller. */
static bool help_with_item(ItemReader *self, TermRef *graph) {
  Expansion *expansion = self->expansion;
  TripleBatch *batch = expansion->batch;
  const size_t counts[] = {batch->nodes.terms.count, batch->triples.count, batch->runs.count};
  expansion->needs_caller = false;
  if (convert_item(self, graph) && !expansion->needs_caller)
    return true;
  batch->nodes.terms.count = counts[0];
  batch->triples.count = counts[1];
  batch->runs.count = counts[2];
  return false;
}

static ParsedChunk read_chunk(ChunkReader *reader, const char *text, size_t length,
                              TripleBatch *batch) {
  ItemReader *self = (ItemReader *)reader;
  self->expansion->batch = batch;
  JsonCursor done = {text, text + length, 1, 1, self->list->phase};
  TermRef graph = NO_TERM;
  for (JsonCursor next = done; json_parse_item(&self->tree, &next, NULL, NULL) == JSON_ITEM &&
                               help_with_item(self, &graph);)
    done = next;
  return (ParsedChunk){(size_t)(done.at - text), done.line - 1,
                       expansion_finish_batch(self->expansion), false, done.column - 1};
}

static void free_reader(ChunkReader *reader) {
  ItemReader *self = (ItemReader *)reader;
  expansion_free(self->expansion);
  json_tree_clear(&self->tree);
  g_free(self);
}

static ItemReader *new_reader(const LongList *list, bool is_helper) {
  ItemReader *self = g_new(ItemReader, 1);
  *self = (ItemReader){
      {read_chunk, free_reader}, list, .expansion = expansion_new(list->document, is_helper)};
  return self;
}

static ChunkReader *new_helper(const ChunkFormat *format) {
  return &new_reader((const LongList *)format, true)->reader;
}

static const char *find_end(ChunkFormat *format, const char *piece, size_t length) {
  const char *closer = NULL;
  return json_scan(&((LongList *)format)->scan, piece, length, &closer);
}

static void take_off(LongList *list, JsonCursor cursor) {
  Reading *reading = list->document->reading;
  text_put_back(reading->text, (size_t)(cursor.at - reading->text->bytes), "", 0);
  reading->lines_read = cursor.line - 1;
  list->column = cursor.column;
  list->phase = cursor.phase;
}

static JsonCursor cursor_at_start(const LongList *list) {
  const Reading *reading = list->document->reading;
  const Text *text = reading->text;
  return (JsonCursor){text->bytes, text->bytes + text->length, (uint32_t)reading->lines_read + 1,
                      list->column, list->phase};
}

/* What happens near the end of the window may be due to it, so the window is widened. */
static JsonStep parse_one(LongList *list, JsonTree *tree, GError **error) {
  Text *text = list->document->reading->text;
  for (;;) {
    g_autoptr(GError) failure = NULL;
    JsonCursor cursor = cursor_at_start(list);
    const JsonStep step = json_parse_item(tree, &cursor, text, &failure);
    if (text->complete || cursor.end - cursor.at > TEXT_PADDING) {
      if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
      take_off(list, cursor);
      return step;
    }
    if (text->length > LIMIT_JSON_BYTES) {
      fail_in(error, SHEX_CODE_LIMIT, text->name,
              "an item is larger than %d MiB, the limit for JSON-LD", LIMIT_JSON_BYTES >> 20);
      return JSON_MALFORMED;
    }
    if (!text_advance(text, 0, error))
      return JSON_MALFORMED;
  }
}

/* Sets how many items the caller then reads alone. */
static bool read_chunks(LongList *list, Chunks *chunks, uint64_t *stint, GError **error) {
  const Reading *reading = list->document->reading;
  const uint64_t lines_before = reading->lines_read;
  ChunksRead read = {0};
  list->scan = (JsonScan){0};
  if (!chunks_read(chunks, &read, error))
    return false;
  *stint = next_stint(*stint, read);
  const uint64_t start = reading->lines_read == lines_before ? list->column : 1;
  list->column = (uint32_t)MIN(start + read.columns, JSON_LAST_COLUMN);
  return true;
}

/* Errors of the caller's expansion are left in its processor. */
static bool read_items(LongList *list, ItemReader *own, Interner *interner, GError **error) {
  g_autoptr(Chunks) chunks = chunks_new(list->document->reading, &list->format);
  JsonStep step = JSON_MALFORMED;
  for (uint64_t stint = 1, done = 0; (step = parse_one(list, &own->tree, error)) == JSON_ITEM;) {
    if (!convert_item(own, &(TermRef){NO_TERM}) || !expansion_flush(own->expansion, interner))
      return false;
    done = (done + 1) % stint;
    if (!done && !read_chunks(list, chunks, &stint, error))
      return false;
  }
  return step == JSON_END;
}

/* Passes the frame's tail, which has been parsed, and gives the frame's own triples. */
static bool finish_frame(LongList *list, Expansion *expansion, Interner *interner, GError **error) {
  Text *text = list->document->reading->text;
  frame_place_tail(&list->frame, cursor_at_start(list).line, list->column);
  while (!text->complete && text->length <= list->frame.tail_bytes)
    if (!text_advance(text, 0, error))
      return false;
  const Location end = text_locate(text, list->frame.tail_bytes);
  JsonCursor cursor = cursor_at_start(list);
  cursor.at += MIN(list->frame.tail_bytes, text->length);
  cursor.column = end.line > 1 ? end.column : cursor.column + end.column - 1;
  cursor.line += end.line - 1;
  take_off(list, cursor);
  const JsonElement root = {expansion_outer_context(expansion), .json = frame_root(list)};
  return root.context && convert_root(expansion, root, true, NULL) &&
         expansion_flush(expansion, interner);
}

static bool read_list(LongList *list, GError **error) {
  ItemReader *own = new_reader(list, false);
  TripleBatch batch = {0};
  Interner interner = {.reading = list->document->reading};
  own->expansion->batch = &batch;
  const bool read = find_context(own) && read_items(list, own, &interner, error) &&
                    (!list->frame.list || finish_frame(list, own->expansion, &interner, error)) &&
                    parse_one(list, &own->tree, error) == JSON_END;
  if (own->expansion->processor.error)
    g_propagate_error(error, g_steal_pointer(&own->expansion->processor.error));
  interner_clear(&interner);
  triple_batch_clear(&batch);
  free_reader(&own->reader);
  return read;
}

/* Sets `*head_bytes` to the length of what comes before the items, if there is a long array. */
static bool find_array(LongList *list, size_t *head_bytes, GError **error) {
  Reading *reading = list->document->reading;
  Text *text = reading->text;
  while (!text->complete && text->length < LONG_BYTES)
    if (!text_advance(text, 0, error))
      return false;
  if (text->length < LONG_BYTES)
    return true;
  const size_t space = strspn(text->bytes, " \t\r\n");
  if (text->bytes[space] == '[')
    *head_bytes = space + 1;
  else if (!frame_find(&list->frame, reading, error))
    return false;
  else if (list->frame.list)
    *head_bytes = list->frame.head_bytes;
  return true;
}

bool read_long_list(JsonLdDocument *document, bool has_lines, bool *is_read, GError **error) {
  LongList list = {{find_end, new_helper}, document, .phase = JSON_IN_LINES, .column = 1};
  const Text *text = document->reading->text;
  size_t head_bytes = 0;
  bool read = has_lines || find_array(&list, &head_bytes, error);
  if (head_bytes) {
    const Location start = text_locate(text, head_bytes);
    take_off(&list, (JsonCursor){text->bytes + head_bytes, NULL, start.line, start.column,
                                 JSON_BEFORE_ITEMS});
  }
  *is_read = has_lines || head_bytes;
  read = read && (!*is_read || read_list(&list, error));
  json_tree_clear(&list.frame.tree);
  return read;
}
