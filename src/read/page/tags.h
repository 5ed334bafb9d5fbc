/* The elements that HTML's parser treats in a way of their own. */
#ifndef SHEX_READ_PAGE_TAGS_H
#define SHEX_READ_PAGE_TAGS_H

#include <stddef.h>

typedef enum {
  TAG_OTHER,
  TAG_A,
  TAG_ADDRESS,
  TAG_APPLET,
  TAG_AREA,
  TAG_ARTICLE,
  TAG_ASIDE,
  TAG_B,
  TAG_BASE,
  TAG_BASEFONT,
  TAG_BGSOUND,
  TAG_BIG,
  TAG_BLOCKQUOTE,
  TAG_BODY,
  TAG_BR,
  TAG_BUTTON,
  TAG_CAPTION,
  TAG_CENTER,
  TAG_CODE,
  TAG_COL,
  TAG_COLGROUP,
  TAG_DD,
  TAG_DETAILS,
  TAG_DIALOG,
  TAG_DIR,
  TAG_DIV,
  TAG_DL,
  TAG_DT,
  TAG_EM,
  TAG_EMBED,
  TAG_FIELDSET,
  TAG_FIGCAPTION,
  TAG_FIGURE,
  TAG_FONT,
  TAG_FOOTER,
  TAG_FORM,
  TAG_FRAME,
  TAG_FRAMESET,
  TAG_H1,
  TAG_H2,
  TAG_H3,
  TAG_H4,
  TAG_H5,
  TAG_H6,
  TAG_HEAD,
  TAG_HEADER,
  TAG_HGROUP,
  TAG_HR,
  TAG_HTML,
  TAG_I,
  TAG_IFRAME,
  TAG_IMAGE,
  TAG_IMG,
  TAG_INPUT,
  TAG_KEYGEN,
  TAG_LI,
  TAG_LINK,
  TAG_LISTING,
  TAG_MAIN,
  TAG_MARQUEE,
  TAG_MATH,
  TAG_MENU,
  TAG_META,
  TAG_NAV,
  TAG_NOBR,
  TAG_NOEMBED,
  TAG_NOFRAMES,
  TAG_NOSCRIPT,
  TAG_OBJECT,
  TAG_OL,
  TAG_OPTGROUP,
  TAG_OPTION,
  TAG_P,
  TAG_PARAM,
  TAG_PLAINTEXT,
  TAG_PRE,
  TAG_RB,
  TAG_RP,
  TAG_RT,
  TAG_RTC,
  TAG_RUBY,
  TAG_S,
  TAG_SCRIPT,
  TAG_SEARCH,
  TAG_SECTION,
  TAG_SELECT,
  TAG_SMALL,
  TAG_SOURCE,
  TAG_SPAN,
  TAG_STRIKE,
  TAG_STRONG,
  TAG_STYLE,
  TAG_SUB,
  TAG_SUMMARY,
  TAG_SUP,
  TAG_SVG,
  TAG_TABLE,
  TAG_TBODY,
  TAG_TD,
  TAG_TEMPLATE,
  TAG_TEXTAREA,
  TAG_TFOOT,
  TAG_TH,
  TAG_THEAD,
  TAG_TIME,
  TAG_TITLE,
  TAG_TR,
  TAG_TRACK,
  TAG_TT,
  TAG_U,
  TAG_UL,
  TAG_VAR,
  TAG_WBR,
  TAG_XMP,
  TAG_COUNT
} Tag;

/* The sets of elements that the HTML standard's rules name. */
typedef enum {
  TAGS_SPECIAL = 1 << 0,
  TAGS_SCOPE = 1 << 1, /* an end tag does not reach past one of these */
  TAGS_BLOCK = 1 << 2, /* these close a <p>, and need no other rule */
  TAGS_HEADING = 1 << 3,
  TAGS_FORMATTING = 1 << 4,
  TAGS_IMPLIED = 1 << 5, /* their end tags may be left out */
  TAGS_HEAD = 1 << 6,    /* read by the head's rules wherever they stand */
  TAGS_TABLE_PART = 1 << 7,
  TAGS_SECTION = 1 << 8, /* of a table */
  TAGS_CELL = 1 << 9,
  TAGS_VOID = 1 << 10,
  TAGS_RAW = 1 << 11,        /* their text has no character references */
  TAGS_BREAKOUT = 1 << 12,   /* these end SVG and MathML */
  TAGS_HOLDS_HTML = 1 << 13, /* in SVG and MathML: an HTML integration point */
  TAGS_HOLDS_TEXT = 1 << 14  /* a MathML text integration point */
} TagSets;

/* `name` is in lower case. */
Tag tag_find(const char *name);

const char *tag_name(Tag tag);
TagSets tag_sets(Tag tag);

#endif
