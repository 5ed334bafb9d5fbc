#include "read/page/page.h"

#include "read/html/source.h"

#include <setjmp.h>
#include <stdalign.h>

/* Misnested formatting tags are copied again and again, so a small page can make a vast tree. */
enum { MEMORY_PER_BYTE = 200, LEAST_MEMORY = 16 << 20 };

typedef struct Block {
  alignas(max_align_t) struct Block *previous, *next;
  size_t size;
} Block;

/* Gumbo has no limits, and frees its tree by recursion. Tracking its memory here lets a parse be
 * abandoned, and any tree be freed. */
typedef struct PageMemory {
  Block ring;
  size_t left;
  jmp_buf exhausted;
} PageMemory;

static void *allocate(void *data, size_t size) {
  PageMemory *memory = data;
  if (size > memory->left)
    longjmp(memory->exhausted, 1);
  memory->left -= size;
  Block *block = g_malloc(sizeof *block + size);
  *block = (Block){&memory->ring, memory->ring.next, size};
  block->previous->next = block->next->previous = block;
  return block + 1;
}

static void deallocate(void *data, void *bytes) {
  if (!bytes)
    return;
  Block *block = (Block *)bytes - 1;
  ((PageMemory *)data)->left += block->size;
  block->previous->next = block->next;
  block->next->previous = block->previous;
  g_free(block);
}

/* NULL if it takes too much memory. */
static const GumboOutput *run_gumbo(PageMemory *memory, const char *source, size_t length) {
  GumboOptions options = kGumboDefaultOptions;
  options.allocator = allocate;
  options.deallocator = deallocate;
  options.userdata = memory;
  options.tab_stop = 1;
  options.max_errors = 0;
  memory->ring.previous = memory->ring.next = &memory->ring;
  memory->left = LEAST_MEMORY + length * MEMORY_PER_BYTE;
  if (setjmp(memory->exhausted))
    return NULL;
  return gumbo_parse_with_options(&options, source, length);
}

static bool refuse_nesting(Location where, GError **error) {
  return fail_at(error, SHEX_CODE_LIMIT, where, "elements are nested deeper than the limit of %d",
                 LIMIT_PAGE_NESTING);
}

/* What a <template> holds is not part of the page, but its depth is checked too. */
static bool list_elements(Page *page, const GumboNode *node, unsigned depth, bool is_inert,
                          GError **error) {
  const GumboElement *element = &node->v.element;
  if (depth > LIMIT_PAGE_NESTING)
    return refuse_nesting(element_locate(page, element), error);
  if (!is_inert)
    vector_push(&page->elements, element);
  for (unsigned i = 0; i < element->children.length; i++) {
    const GumboNode *child = element->children.data[i];
    if (is_element(child) && !list_elements(page, child, depth + 1,
                                            is_inert || node->type == GUMBO_NODE_TEMPLATE, error))
      return false;
  }
  return true;
}

bool page_parse(Page *page, Text *text, GError **error) {
  /* Gumbo takes time by the square of the depth, so a vast depth is refused before it starts. */
  enum { UNCLOSED_PER_LEVEL = 10 };
  const Location where = {.file = text->name};
  page->name = text->name;
  GString *source = page_source(text, &page->is_damaged, error);
  if (!source)
    return false;
  page->is_xml = is_xhtml(text, source->str);
  if (page->is_xml)
    source = close_empty_elements(source);
  const size_t length = source->len;
  const size_t unclosed = count_unclosed_tags(source);
  page->source = g_string_free(source, FALSE);
  if (unclosed > (size_t)LIMIT_PAGE_NESTING * UNCLOSED_PER_LEVEL)
    return refuse_nesting(where, error);
  page->memory = g_new(PageMemory, 1);
  const GumboOutput *output = run_gumbo(page->memory, page->source, length);
  if (!output)
    return fail_at(error, SHEX_CODE_LIMIT, where,
                   "the page's tree is beyond the limit of %d times its size", MEMORY_PER_BYTE);
  page->root = output->root;
  return list_elements(page, page->root, 1, false, error);
}

void page_clear(Page *page) {
  PageMemory *memory = page->memory;
  for (Block *block = memory ? memory->ring.next : NULL; block && block != &memory->ring;) {
    Block *next = block->next;
    g_free(block);
    block = next;
  }
  g_free(memory);
  g_free(page->source);
  vector_clear(&page->elements);
}

/* In SVG and MathML, Gumbo takes the prefix off a name such as xml:lang. */
static const char *prefix_of(const GumboAttribute *attribute) {
  static const char *const prefixes[] = {[GUMBO_ATTR_NAMESPACE_NONE] = "",
                                         [GUMBO_ATTR_NAMESPACE_XLINK] = "xlink:",
                                         [GUMBO_ATTR_NAMESPACE_XML] = "xml:",
                                         [GUMBO_ATTR_NAMESPACE_XMLNS] = "xmlns:"};
  return strcmp(attribute->name, "xmlns") == 0 ? "" : prefixes[attribute->attr_namespace];
}

const char *element_attribute(const GumboElement *element, const char *name) {
  for (unsigned i = 0; i < element->attributes.length; i++) {
    const GumboAttribute *attribute = element->attributes.data[i];
    const char *prefix = prefix_of(attribute);
    if (g_str_has_prefix(name, prefix) && strcmp(name + strlen(prefix), attribute->name) == 0)
      return attribute->value;
  }
  return NULL;
}

Location element_locate(const Page *page, const GumboElement *element) {
  return location_at(page->name, element->start_pos.line, element->start_pos.column);
}

void append_text_content(GString *out, const GumboElement *element) {
  for (unsigned i = 0; i < element->children.length; i++) {
    const GumboNode *child = element->children.data[i];
    if (child->type == GUMBO_NODE_ELEMENT)
      append_text_content(out, &child->v.element);
    else if (child->type != GUMBO_NODE_COMMENT && child->type != GUMBO_NODE_TEMPLATE)
      g_string_append(out, child->v.text.text);
  }
}

static void append_escaped(GString *out, const char *text, const char *special) {
  for (; *text; text++) {
    if (!strchr(special, *text))
      g_string_append_c(out, *text);
    else if (*text == '&' || *text == '"')
      g_string_append(out, *text == '&' ? "&amp;" : "&quot;");
    else
      g_string_append(out, *text == '<' ? "&lt;" : "&gt;");
  }
}

static char *tag_name(const GumboElement *element) {
  GumboStringPiece name = element->original_tag;
  if (!name.length ||
      (element->tag != GUMBO_TAG_UNKNOWN && element->tag_namespace == GUMBO_NAMESPACE_HTML))
    return g_strdup(gumbo_normalized_tagname(element->tag));
  return g_strndup(name.data + 1, strcspn(name.data + 1, " \t\r\n\f/>"));
}

static void append_element(GString *out, const GumboElement *element, const char *declarations) {
  g_autofree char *name = tag_name(element);
  g_string_append(g_string_append_c(out, '<'), name);
  for (unsigned i = 0; i < element->attributes.length; i++) {
    const GumboAttribute *attribute = element->attributes.data[i];
    g_string_append_printf(out, " %s%s=\"", prefix_of(attribute), attribute->name);
    append_escaped(out, attribute->value, declarations ? "&\"<" : "&\"");
    g_string_append_c(out, '"');
  }
  if (declarations && *declarations && !element_attribute(element, "xmlns"))
    g_string_append(out, declarations);
  append_markup(g_string_append_c(out, '>'), element, declarations ? "" : NULL);
  if (declarations || !is_void_tag(element->tag))
    g_string_append_printf(out, "</%s>", name);
}

void append_markup(GString *out, const GumboElement *element, const char *declarations) {
  const bool is_raw =
      !declarations && (element->tag == GUMBO_TAG_SCRIPT || element->tag == GUMBO_TAG_STYLE);
  for (unsigned i = 0; i < element->children.length; i++) {
    const GumboNode *child = element->children.data[i];
    if (is_element(child))
      append_element(out, &child->v.element, declarations);
    else if (child->type == GUMBO_NODE_COMMENT)
      g_string_append_printf(out, "<!--%s-->", child->v.text.text);
    else
      append_escaped(out, child->v.text.text, is_raw ? "" : "&<>");
  }
}
