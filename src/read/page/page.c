/* From a page's bytes to its tree: which encoding, and which parser. */
#include "read/page/encoding.h"
#include "read/page/tree.h"
#include "read/syntaxes.h"

bool page_is_xml(const Text *text) {
  const char *type = text->media_type ? text->media_type : "";
  if (g_str_equal(type, "text/html") || g_str_has_suffix(type, "xml"))
    return !g_str_equal(type, "text/html");
  const char *by_name = syntax_by_extension(text->name);
  if (by_name && strstr(by_name, "html"))
    return g_str_equal(by_name, "xhtml");
  return g_str_has_prefix(text->bytes, "<?xml");
}

static const Encoding *encoding_named(const char *label) {
  return encoding_find(label, strlen(label));
}

/* A byte-order mark decides, and then the server. A program's string has been decoded already. */
static const Encoding *certain_encoding(const Text *text, bool is_utf8) {
  if (text->has_mark || text->recoded || (is_utf8 && !text->iri))
    return encoding_named("utf-8");
  return encoding_of_content_type(text->content_type);
}

static void unify_line_ends(GString *source) {
  char *to = memchr(source->str, '\r', source->len);
  for (const char *from = to; from && from < source->str + source->len; from++)
    if (*from != '\r' || from[1] != '\n')
      *to++ = (char)(*from == '\r' ? '\n' : *from);
  if (to)
    g_string_truncate(source, (size_t)(to - source->str));
}

/* One attempt at a page, in one encoding. */
typedef struct {
  const Encoding *encoding;
  bool is_utf8;    /* the bytes would be, at any rate */
  bool is_damaged; /* some are no characters in `encoding` */
  bool is_ascii;
} PageBytes;

static bool decode_source(Page *page, const Text *text, PageBytes *bytes) {
  page->source = g_string_sized_new(text->length);
  if (bytes->is_utf8 && bytes->encoding->scheme == BYTES_UTF8)
    g_string_append_len(page->source, text->bytes, (gssize)text->length);
  else if (!encoding_decode(bytes->encoding, text->bytes, text->length, page->source,
                            &bytes->is_damaged))
    return fail_in(&page->error, SHEX_CODE_UNSUPPORTED, page->name,
                   "the page cannot be read in its encoding, %s; save it as UTF-8",
                   bytes->encoding->scheme == BYTES_FORBIDDEN ? "which browsers refuse too"
                                                              : bytes->encoding->name);
  bytes->is_ascii = bytes->is_utf8 && page->source->len == text->length;
  unify_line_ends(page->source);
  page->bytes_left = LEAST_TREE_BYTES + page->source->len * TREE_BYTES_PER_BYTE;
  page->document = page_new_node(page, PAGE_ELEMENT, 0);
  return true;
}

static void read_as_xml(Page *page, const Text *text, PageBytes *bytes) {
  if (!bytes->encoding)
    bytes->encoding = encoding_of_xml(text->bytes);
  if (!bytes->encoding)
    bytes->encoding = encoding_named("utf-8");
  if (!decode_source(page, text, bytes))
    return;
  if (bytes->is_damaged)
    fail_in(&page->error, SHEX_CODE_SYNTAX, page->name,
            "some bytes of this XML are not %s; declare its true encoding", bytes->encoding->name);
  else
    parse_xhtml(page);
}

/* A <meta> that the prescan did not reach makes a browser start again, and so it does here. */
static void read_as_html(Page *page, const Text *text, PageBytes *bytes) {
  const bool is_certain = bytes->encoding != NULL;
  if (!bytes->encoding)
    bytes->encoding = encoding_by_prescan(text->bytes, text->length);
  if (!bytes->encoding)
    bytes->encoding = encoding_named(bytes->is_utf8 ? "utf-8" : "windows-1252");
  const Encoding *declared = decode_source(page, text, bytes) ? parse_html(page) : NULL;
  if (is_certain || !declared || declared == bytes->encoding || page->error)
    return;
  const Page fresh = {.name = page->name, .sink = page->sink};
  page_clear(page);
  *page = fresh;
  *bytes = (PageBytes){.encoding = declared, .is_utf8 = bytes->is_utf8};
  read_as_html(page, text, bytes);
}

static void warn_of_encoding(const Page *page, const PageBytes *bytes) {
  g_autofree char *message = NULL;
  if (bytes->is_damaged)
    message = g_strdup_printf(
        "the page says that it is %s, but some bytes are not; each is read as U+FFFD",
        bytes->encoding->name);
  else if (bytes->is_utf8 && !bytes->is_ascii && bytes->encoding->scheme == BYTES_SINGLE)
    message = g_strdup_printf("the page is read as %s, as it says, but looks like UTF-8",
                              bytes->encoding->name);
  if (message && page->sink)
    page->sink->warn(page->sink, location_at(page->name, 0, 0), message);
}

/* What a <template> holds is not part of the page, but its depth is checked too. */
static void list_elements(Page *page, const PageNode *parent, unsigned depth, bool is_inert) {
  for (const PageNode *child = parent->first; child && !page->error; child = child->next) {
    if (child->kind != PAGE_ELEMENT)
      continue;
    if (depth > LIMIT_PAGE_NESTING)
      page_refuse_nesting(page, page_node_locate(page, child));
    if (!is_inert)
      vector_push(&page->elements, child);
    list_elements(page, child, depth + 1, is_inert || child->tag == TAG_TEMPLATE);
  }
}

bool page_parse(Page *page, Text *text, bool is_xml, QuadSink *sink, GError **error) {
  *page = (Page){.name = text->name, .is_xml = is_xml, .sink = sink};
  if (!text_read_up_to(text, LIMIT_PAGE_BYTES, "a web page", error))
    return false;
  PageBytes bytes = {.is_utf8 = text_find_bad_byte(text) == text->length};
  bytes.encoding = certain_encoding(text, bytes.is_utf8);
  (is_xml ? read_as_xml : read_as_html)(page, text, &bytes);
  if (!page->error)
    list_elements(page, page->document, 1, false);
  if (page->error) {
    g_propagate_error(error, g_steal_pointer(&page->error));
    return false;
  }
  page->root = page->elements.items[0];
  warn_of_encoding(page, &bytes);
  return true;
}

void page_clear(Page *page) {
  if (page->source)
    g_string_free(page->source, TRUE);
  arena_clear(&page->arena);
  vector_clear(&page->elements);
  g_clear_error(&page->error);
}
