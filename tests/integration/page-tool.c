/* Lets scripts compare the parts of the page reader with other implementations. Each line of the
 * input is a command and two arguments in Base64, and gets one line of Base64 in reply.
 *
 *   tree     PAGE  -      its tree, as html5lib's tests write one
 *   encoding PAGE  -      the encoding that the prescan or a later <meta> finds, if any
 *   decode   LABEL BYTES  the text
 *   url      BASE  LINK   the URL, or nothing
 *   quads    PAGE  NAME   what is read from a file of that name, whose base is BASE */
#include "read/html/url.h"
#include "read/page/encoding.h"
#include "read/page/tree.h"
#include "read/read.h"

#include <stdlib.h>

#define BASE "http://e.example/dir/page"

static gint compare_attributes(gconstpointer a, gconstpointer b) {
  return strcmp(((const Attribute *)a)->name, ((const Attribute *)b)->name);
}

static void append_attributes(GString *out, const PageNode *element, int indent) {
  g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof(Attribute));
  g_array_sort(g_array_append_vals(sorted, element->attributes, element->attribute_count),
               compare_attributes);
  for (guint i = 0; i < sorted->len; i++)
    g_string_append_printf(out, "| %*s%s=\"%s\"\n", indent, "",
                           g_array_index(sorted, Attribute, i).name,
                           g_array_index(sorted, Attribute, i).value);
}

static void append_children(GString *out, const PageNode *parent, int indent) {
  static const char *const VOCABULARIES[] = {"", "svg ", "math ", "other "};
  for (const PageNode *node = parent->first; node; node = node->next) {
    g_string_append_printf(out, "| %*s", indent, "");
    if (node->kind != PAGE_ELEMENT) {
      g_string_append_printf(out, node->kind == PAGE_TEXT ? "\"%.*s\"\n" : "<!-- %.*s -->\n",
                             (int)node->length, node->text);
      continue;
    }
    g_string_append_printf(out, "<%s%s>\n", VOCABULARIES[node->vocabulary], node->text);
    append_attributes(out, node, indent + 2);
    if (node->tag == TAG_TEMPLATE)
      g_string_append_printf(out, "| %*scontent\n", indent + 2, "");
    append_children(out, node, indent + (node->tag == TAG_TEMPLATE ? 4 : 2));
  }
}

/* The bytes as they are, since text_new would look for UTF-16 in them. */
static Text *raw_text(const GString *bytes) {
  Text *text = text_new("", 0, "page", NULL);
  text_put_back(text, 0, bytes->str, bytes->len);
  return text;
}

static void append_tree(GString *out, const GString *source) {
  g_autoptr(Text) text = raw_text(source);
  g_auto(Page) page = {0};
  if (page_parse(&page, text, false, NULL, NULL))
    append_children(out, page.document, 0);
}

static void append_encoding(GString *out, const GString *source) {
  g_auto(Page)
      page = {.source = g_string_new_len(source->str, (gssize)source->len), .bytes_left = SIZE_MAX};
  g_strdelimit(page.source->str, "\r", '\n');
  page.document = page_new_node(&page, PAGE_ELEMENT, 0);
  const Encoding *found = parse_html(&page);
  found = found ? found : encoding_by_prescan(source->str, source->len);
  g_string_append(out, found ? found->name : "");
}

static void append_quads(GString *out, const GString *source, const char *name) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(Text) text = text_new(source->str, (gssize)source->len, name, &error);
  char *quads = NULL;
  size_t size = 0;
  FILE *stream = open_memstream(&quads, &size);
  if (text)
    text->iri = g_strdup(BASE);
  if (text && graph_read_text(graph, text, NULL, NULL, &error))
    shex_graph_write_nquads(graph, stream, &error);
  fclose(stream);
  g_string_append(out, error ? error->message : quads);
  free(quads);
}

static void answer(GString *out, const char *command, const GString *first, const GString *second) {
  bool is_damaged = false;
  if (g_str_equal(command, "tree")) {
    append_tree(out, first);
  } else if (g_str_equal(command, "encoding")) {
    append_encoding(out, first);
  } else if (g_str_equal(command, "quads")) {
    append_quads(out, first, second->str);
  } else if (g_str_equal(command, "decode")) {
    g_autoptr(Text) text = raw_text(second);
    const Encoding *encoding = encoding_find(first->str, first->len);
    if (encoding)
      encoding_decode(encoding, text->bytes, text->length, out, &is_damaged);
  } else if (!url_resolve(out, first->str, second->str)) {
    g_string_truncate(out, 0);
  }
}

static GString *argument(const char *base64) {
  gsize length = 0;
  g_autofree guchar *bytes = g_base64_decode(base64, &length);
  return g_string_new_len((const char *)bytes, (gssize)length);
}

int main(void) {
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, stdin) > 0;) {
    g_auto(GStrv) words = g_strsplit(line, " ", 3);
    g_autoptr(GString) first = argument(words[1]);
    g_autoptr(GString) second = argument(words[2]);
    g_autoptr(GString) out = g_string_new(NULL);
    answer(out, words[0], first, second);
    g_autofree char *reply = g_base64_encode((const guchar *)out->str, out->len);
    puts(reply);
  }
  free(line);
  return 0;
}
