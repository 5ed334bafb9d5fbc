#include "read/page/tags.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  char name[12];
  TagSets sets;
} TagFacts;

/* In the order of Tag, which is that of the names. */
static const TagFacts TAGS[TAG_COUNT] = {
    {"", 0},
    {"a", TAGS_FORMATTING},
    {"address", TAGS_SPECIAL | TAGS_BLOCK},
    {"applet", TAGS_SPECIAL | TAGS_SCOPE},
    {"area", TAGS_SPECIAL | TAGS_VOID},
    {"article", TAGS_SPECIAL | TAGS_BLOCK},
    {"aside", TAGS_SPECIAL | TAGS_BLOCK},
    {"b", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"base", TAGS_SPECIAL | TAGS_HEAD | TAGS_VOID},
    {"basefont", TAGS_SPECIAL | TAGS_HEAD | TAGS_VOID},
    {"bgsound", TAGS_SPECIAL | TAGS_HEAD | TAGS_VOID},
    {"big", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"blockquote", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"body", TAGS_SPECIAL | TAGS_BREAKOUT},
    {"br", TAGS_SPECIAL | TAGS_VOID | TAGS_BREAKOUT},
    {"button", TAGS_SPECIAL},
    {"caption", TAGS_SPECIAL | TAGS_SCOPE | TAGS_TABLE_PART},
    {"center", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"code", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"col", TAGS_SPECIAL | TAGS_TABLE_PART | TAGS_VOID},
    {"colgroup", TAGS_SPECIAL | TAGS_TABLE_PART},
    {"dd", TAGS_SPECIAL | TAGS_IMPLIED | TAGS_BREAKOUT},
    {"details", TAGS_SPECIAL | TAGS_BLOCK},
    {"dialog", TAGS_BLOCK},
    {"dir", TAGS_SPECIAL | TAGS_BLOCK},
    {"div", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"dl", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"dt", TAGS_SPECIAL | TAGS_IMPLIED | TAGS_BREAKOUT},
    {"em", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"embed", TAGS_SPECIAL | TAGS_VOID | TAGS_BREAKOUT},
    {"fieldset", TAGS_SPECIAL | TAGS_BLOCK},
    {"figcaption", TAGS_SPECIAL | TAGS_BLOCK},
    {"figure", TAGS_SPECIAL | TAGS_BLOCK},
    {"font", TAGS_FORMATTING},
    {"footer", TAGS_SPECIAL | TAGS_BLOCK},
    {"form", TAGS_SPECIAL},
    {"frame", TAGS_SPECIAL | TAGS_VOID},
    {"frameset", TAGS_SPECIAL},
    {"h1", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"h2", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"h3", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"h4", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"h5", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"h6", TAGS_SPECIAL | TAGS_HEADING | TAGS_BREAKOUT},
    {"head", TAGS_SPECIAL | TAGS_BREAKOUT},
    {"header", TAGS_SPECIAL | TAGS_BLOCK},
    {"hgroup", TAGS_SPECIAL | TAGS_BLOCK},
    {"hr", TAGS_SPECIAL | TAGS_VOID | TAGS_BREAKOUT},
    {"html", TAGS_SPECIAL | TAGS_SCOPE},
    {"i", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"iframe", TAGS_SPECIAL | TAGS_RAW},
    {"image", 0},
    {"img", TAGS_SPECIAL | TAGS_VOID | TAGS_BREAKOUT},
    {"input", TAGS_SPECIAL | TAGS_VOID},
    {"keygen", TAGS_SPECIAL | TAGS_VOID},
    {"li", TAGS_SPECIAL | TAGS_IMPLIED | TAGS_BREAKOUT},
    {"link", TAGS_SPECIAL | TAGS_HEAD | TAGS_VOID},
    {"listing", TAGS_SPECIAL | TAGS_BREAKOUT},
    {"main", TAGS_SPECIAL | TAGS_BLOCK},
    {"marquee", TAGS_SPECIAL | TAGS_SCOPE},
    {"math", 0},
    {"menu", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"meta", TAGS_SPECIAL | TAGS_HEAD | TAGS_VOID | TAGS_BREAKOUT},
    {"nav", TAGS_SPECIAL | TAGS_BLOCK},
    {"nobr", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"noembed", TAGS_SPECIAL | TAGS_RAW},
    {"noframes", TAGS_SPECIAL | TAGS_HEAD | TAGS_RAW},
    {"noscript", TAGS_SPECIAL},
    {"object", TAGS_SPECIAL | TAGS_SCOPE},
    {"ol", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"optgroup", TAGS_IMPLIED},
    {"option", TAGS_IMPLIED},
    {"p", TAGS_SPECIAL | TAGS_IMPLIED | TAGS_BREAKOUT},
    {"param", TAGS_SPECIAL | TAGS_VOID},
    {"plaintext", TAGS_SPECIAL | TAGS_RAW},
    {"pre", TAGS_SPECIAL | TAGS_BREAKOUT},
    {"rb", TAGS_IMPLIED},
    {"rp", TAGS_IMPLIED},
    {"rt", TAGS_IMPLIED},
    {"rtc", TAGS_IMPLIED},
    {"ruby", TAGS_BREAKOUT},
    {"s", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"script", TAGS_SPECIAL | TAGS_HEAD | TAGS_RAW},
    {"search", TAGS_BLOCK}, /* special by the standard, but not to Chromium or parse5 */
    {"section", TAGS_SPECIAL | TAGS_BLOCK},
    {"select", TAGS_SPECIAL | TAGS_SCOPE},
    {"small", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"source", TAGS_SPECIAL | TAGS_VOID},
    {"span", TAGS_BREAKOUT},
    {"strike", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"strong", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"style", TAGS_SPECIAL | TAGS_HEAD | TAGS_RAW},
    {"sub", TAGS_BREAKOUT},
    {"summary", TAGS_SPECIAL | TAGS_BLOCK},
    {"sup", TAGS_BREAKOUT},
    {"svg", 0},
    {"table", TAGS_SPECIAL | TAGS_SCOPE | TAGS_BREAKOUT},
    {"tbody", TAGS_SPECIAL | TAGS_TABLE_PART | TAGS_SECTION},
    {"td", TAGS_SPECIAL | TAGS_SCOPE | TAGS_TABLE_PART | TAGS_CELL},
    {"template", TAGS_SPECIAL | TAGS_SCOPE | TAGS_HEAD},
    {"textarea", TAGS_SPECIAL},
    {"tfoot", TAGS_SPECIAL | TAGS_TABLE_PART | TAGS_SECTION},
    {"th", TAGS_SPECIAL | TAGS_SCOPE | TAGS_TABLE_PART | TAGS_CELL},
    {"thead", TAGS_SPECIAL | TAGS_TABLE_PART | TAGS_SECTION},
    {"time", 0},
    {"title", TAGS_SPECIAL | TAGS_HEAD},
    {"tr", TAGS_SPECIAL | TAGS_TABLE_PART},
    {"track", TAGS_SPECIAL | TAGS_VOID},
    {"tt", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"u", TAGS_FORMATTING | TAGS_BREAKOUT},
    {"ul", TAGS_SPECIAL | TAGS_BLOCK | TAGS_BREAKOUT},
    {"var", TAGS_BREAKOUT},
    {"wbr", TAGS_SPECIAL | TAGS_VOID},
    {"xmp", TAGS_SPECIAL | TAGS_RAW},
};

static int compare_names(const void *name, const void *facts) {
  return strcmp(name, ((const TagFacts *)facts)->name);
}

Tag tag_find(const char *name) {
  const TagFacts *found = bsearch(name, TAGS, TAG_COUNT, sizeof *TAGS, compare_names);
  return found ? (Tag)(found - TAGS) : TAG_OTHER;
}

const char *tag_name(Tag tag) {
  return TAGS[tag].name;
}

TagSets tag_sets(Tag tag) {
  return TAGS[tag].sets;
}
