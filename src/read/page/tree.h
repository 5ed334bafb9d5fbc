/* Builds the tree of a page, for the parsers of HTML and XHTML. */
#ifndef SHEX_READ_PAGE_TREE_H
#define SHEX_READ_PAGE_TREE_H

#include "read/page/page.h"

/* Misnested formatting tags are copied again and again, and so are the entities of XML. So a small
 * page could make a vast tree. */
enum { TREE_BYTES_PER_BYTE = 200, LEAST_TREE_BYTES = 16 << 20, LIMIT_TEXT_BYTES = 256 << 20 };

/* The place of an offset in the source. It is quick where offsets only grow. */
Location page_locate(Page *page, size_t offset);

/* Sets the page's error, unless it has one. */
void page_fail(Page *page, shex_code code, size_t offset, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
void page_refuse_nesting(Page *page, Location where);
void page_refuse_attributes(Page *page, size_t offset);

/* Lets the caller cancel. Returns false if the page has an error. */
bool page_go_on(Page *page);

/* Memory of the page's. Beyond the limit on the tree's size, it also sets the page's error. */
void *page_alloc(Page *page, size_t size);
const char *page_string(Page *page, const char *text, size_t length);

PageNode *page_new_node(Page *page, PageNodeKind kind, size_t offset);

/* Moves a node to be a child of `parent`, before `next`, or last if that is NULL. */
void page_insert(PageNode *parent, PageNode *next, PageNode *node);
void page_detach(PageNode *node);

/* Puts text at such a place, in the text node before it if there is one. Text that is not part of
 * the source is copied. */
void page_insert_text(Page *page, PageNode *parent, PageNode *next, const char *text, size_t length,
                      size_t offset);

/* The parsers. Each fills `page->document` from `page->source`. */
void parse_xhtml(Page *page);

/* Returns the encoding that the first <meta> to name one declares, or NULL. */
const struct Encoding *parse_html(Page *page);

#endif
