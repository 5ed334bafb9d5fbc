/* A web page as a tree, whether it was read by the rules of HTML or by those of XML. */
#ifndef SHEX_READ_PAGE_PAGE_H
#define SHEX_READ_PAGE_PAGE_H

#include "core/base/arena.h"
#include "core/base/vector.h"
#include "core/graph/sink.h"
#include "core/syntax/text.h"
#include "read/page/tags.h"

enum { LIMIT_PAGE_BYTES = 64 << 20, LIMIT_PAGE_NESTING = 1000, LIMIT_PAGE_ATTRIBUTES = 1000 };

typedef struct {
  const char *name; /* with its prefix, as in "xml:lang" */
  const char *value;
} Attribute;

typedef enum { PAGE_ELEMENT, PAGE_TEXT, PAGE_COMMENT } PageNodeKind;
typedef enum { IN_HTML, IN_SVG, IN_MATHML, IN_OTHER_XML } Vocabulary;

typedef struct PageNode PageNode;

/* The children of a <template> are its contents, which are no part of the page. */
struct PageNode {
  PageNode *parent, *first, *last, *previous, *next;
  const char *text; /* an element's name, followed by NUL; or `length` bytes of text */
  const Attribute *attributes;
  uint32_t length;
  uint32_t room; /* how long the text may grow where it is */
  uint32_t attribute_count;
  uint32_t line, column;
  PageNodeKind kind : 2;
  Vocabulary vocabulary : 2;
  Tag tag : 8; /* TAG_OTHER outside HTML */
  TagSets sets : 16;
  bool is_open : 1,
      is_formatting : 1; /* while HTML is parsed: it is in that list of the parser's */
};

/* All zeroes before page_parse. */
typedef struct {
  const char *name;
  PageNode *document; /* an element without a name */
  const PageNode *root;
  VECTOR(const PageNode *) elements; /* in document order */
  const char *public_id;             /* of an XML page's DOCTYPE, or NULL */
  bool is_xml;

  GString *source; /* in UTF-8, with LF for each line end */
  Arena arena;
  size_t bytes_left; /* that the tree may take */
  QuadSink *sink;    /* for warnings and progress, or NULL */
  size_t located;    /* the offset in the source whose place is `place` */
  Location place;
  GError *error; /* the first; parsers stop at it */
} Page;

/* Whether it is XHTML: by its media type, then by its extension, and then by how it starts. */
bool page_is_xml(const Text *text);

/* `sink` may be NULL. */
bool page_parse(Page *page, Text *text, bool is_xml, QuadSink *sink, GError **error);
void page_clear(Page *page);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Page, page_clear)

/* The value of an attribute, or NULL. */
const char *attribute_find(const Attribute *attributes, size_t count, const char *name);

static inline const char *element_attribute(const PageNode *element, const char *name) {
  return attribute_find(element->attributes, element->attribute_count, name);
}

static inline Location page_node_locate(const Page *page, const PageNode *node) {
  return location_at(page->name, node->line, node->column);
}

/* Appends the text within an element. */
void append_text_content(GString *out, const PageNode *element);

/* Appends the markup within an element. With `declarations` it is XML, and they are put in the
 * start tag of each outermost element. With NULL it is HTML. */
void append_markup(GString *out, const PageNode *element, const char *declarations);

#endif
