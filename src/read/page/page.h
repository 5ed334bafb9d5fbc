/* A page parsed by Gumbo, which follows the HTML standard's rules for malformed markup. */
#ifndef SHEX_READ_PAGE_PAGE_H
#define SHEX_READ_PAGE_PAGE_H

#include "core/base/vector.h"
#include "core/syntax/text.h"

#include <gumbo.h>

enum { LIMIT_PAGE_BYTES = 64 << 20, LIMIT_PAGE_NESTING = 1000 };

/* All zeroes before page_parse. */
typedef struct {
  const char *name;
  const GumboNode *root;
  VECTOR(const GumboElement *) elements; /* in document order */
  bool is_xml;
  bool is_damaged; /* it says that it is UTF-8, and has other bytes */
  char *source;    /* in UTF-8 */
  struct PageMemory *memory;
} Page;

bool page_parse(Page *page, Text *text, GError **error);
void page_clear(Page *page);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Page, page_clear)

/* The value of an attribute, or NULL. */
const char *element_attribute(const GumboElement *element, const char *name);

Location element_locate(const Page *page, const GumboElement *element);

static inline bool is_element(const GumboNode *node) {
  return node->type == GUMBO_NODE_ELEMENT || node->type == GUMBO_NODE_TEMPLATE;
}

/* Appends the text within an element. */
void append_text_content(GString *out, const GumboElement *element);

/* Appends the markup within an element. With `declarations` it is XML, and they are put in the
 * start tag of each outermost element. With NULL it is HTML. */
void append_markup(GString *out, const GumboElement *element, const char *declarations);

#endif
