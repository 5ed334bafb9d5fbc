/* The tokens of HTML: section 13.2.5 of the HTML standard. Every text has a reading, so there are
 * no syntax errors. The whole page is in memory, so each token is scanned in one go. */
#ifndef SHEX_READ_PAGE_TOKENIZER_H
#define SHEX_READ_PAGE_TOKENIZER_H

#include "read/page/tree.h"

typedef enum {
  HTML_END_OF_FILE,
  HTML_TEXT,
  HTML_START_TAG,
  HTML_END_TAG,
  HTML_COMMENT,
  HTML_DOCTYPE
} HtmlTokenKind;

typedef struct {
  HtmlTokenKind kind;
  size_t offset;
  /* A tag's name in lower case and followed by NUL, which lasts as long as the page. Or else
   * `length` bytes, which last until the next token. Only HTML_TEXT may hold NUL. */
  const char *text;
  size_t length;
  Tag tag;
  TagSets sets;
  Attribute *attributes; /* the page's */
  uint32_t attribute_count;
  bool closes_itself;
} HtmlToken;

typedef struct {
  Page *page;
  const char *at, *end;
  GString *buffer;
  VECTOR(Attribute) attributes;
} HtmlTokenizer;

void tokenizer_init(HtmlTokenizer *tokenizer, Page *page);
void tokenizer_clear(HtmlTokenizer *tokenizer);

/* CDATA sections exist only in SVG and MathML. */
HtmlToken tokenizer_next(HtmlTokenizer *self, bool allows_cdata);

/* After the start tag of an element that holds no markup, such as <script> or <title>: its text.
 * The end tag is skipped. */
HtmlToken tokenizer_read_raw(HtmlTokenizer *self, Tag tag);

static inline bool is_html_space(char c) {
  return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r';
}

/* doctype.c: whether the page is in quirks mode, given all between "<!DOCTYPE" and ">". */
bool doctype_asks_for_quirks(const char *text, size_t length);

#endif
