#include "read/html/source.h"

#define DEFAULT_ENCODING "windows-1252"
#define NAME_ENDS " \t\r\n\f/>"

/* The word after `key` in the first bytes of `text`, in lower case; or NULL. */
static char *declared_word(const char *text, const char *key) {
  enum { REACH = 4096, LONGEST_NAME = 40 };
  g_autofree char *head = g_ascii_strdown(text, (gssize)strnlen(text, REACH));
  for (const char *at = head; (at = strstr(at, key));) {
    at += strlen(key);
    at += strspn(at, " ");
    if (*at != '=')
      continue;
    at += strspn(at, "= \"'");
    const size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyz0123456789-_");
    return length ? g_strndup(at, MIN(length, LONGEST_NAME)) : NULL;
  }
  return NULL;
}

static char *declared_encoding(const Text *text) {
  char *name = text->content_type ? declared_word(text->content_type, "charset") : NULL;
  if (!name && g_str_has_prefix(text->bytes, "<?xml"))
    name = declared_word(text->bytes, "encoding");
  return name ? name : declared_word(text->bytes, "charset");
}

/* Browsers read several names as a wider encoding. */
static const char *encoding_in_practice(const char *name) {
  static const char *const table[][2] = {{"iso-8859-1", DEFAULT_ENCODING},
                                         {"latin1", DEFAULT_ENCODING},
                                         {"us-ascii", DEFAULT_ENCODING},
                                         {"shift_jis", "cp932"},
                                         {"gb2312", "gb18030"},
                                         {"euc-kr", "cp949"}};
  for (size_t i = 0; name && i < G_N_ELEMENTS(table); i++)
    if (strcmp(name, table[i][0]) == 0)
      return table[i][1];
  return name ? name : DEFAULT_ENCODING;
}

GString *page_source(Text *text, bool *is_damaged, GError **error) {
  if (!text_read_up_to(text, LIMIT_PAGE_BYTES, "a web page", error))
    return NULL;
  if (text_find_bad_byte(text) == text->length)
    return g_string_new_len(text->bytes, (gssize)text->length);
  g_autofree char *declared = declared_encoding(text);
  *is_damaged = declared && g_str_has_prefix(declared, "utf");
  if (*is_damaged)
    return g_string_new_len(text->bytes, (gssize)text->length);
  const char *encoding = encoding_in_practice(declared);
  gsize length = 0;
  g_autofree char *recoded =
      g_convert(text->bytes, (gssize)text->length, "UTF-8", encoding, NULL, &length, NULL);
  if (recoded)
    return g_string_new_len(recoded, (gssize)length);
  fail_in(error, SHEX_CODE_SYNTAX, text->name,
          "the page is not UTF-8, and cannot be read as %s either; save it as UTF-8", encoding);
  return NULL;
}

bool is_xhtml(const Text *text, const char *source) {
  if (text->media_type && strstr(text->media_type, "html"))
    return strcmp(text->media_type, "text/html") != 0;
  g_autofree char *name = g_ascii_strdown(text->name, -1);
  return g_str_has_prefix(source, "<?xml") || strstr(name, ".xhtml");
}

bool is_void_tag(GumboTag tag) {
  static const bool is_void[GUMBO_TAG_LAST] = {
      [GUMBO_TAG_AREA] = true,  [GUMBO_TAG_BASE] = true,  [GUMBO_TAG_BR] = true,
      [GUMBO_TAG_COL] = true,   [GUMBO_TAG_EMBED] = true, [GUMBO_TAG_HR] = true,
      [GUMBO_TAG_IMG] = true,   [GUMBO_TAG_INPUT] = true, [GUMBO_TAG_LINK] = true,
      [GUMBO_TAG_META] = true,  [GUMBO_TAG_PARAM] = true, [GUMBO_TAG_SOURCE] = true,
      [GUMBO_TAG_TRACK] = true, [GUMBO_TAG_WBR] = true};
  return is_void[tag];
}

/* A tag, as far as a quick look can tell: scripts and comments are not told from markup. */
typedef struct {
  const char *name;
  size_t name_length;
  GumboTag tag;
  const char *end; /* its '>' */
  bool is_end_tag, is_empty;
} Tag;

static bool find_tag(const char *at, const char *end, Tag *tag) {
  while ((at = memchr(at, '<', (size_t)(end - at))) && !g_ascii_isalpha(at[1 + (at[1] == '/')]))
    at++;
  if (!at)
    return false;
  *tag = (Tag){.name = at + 1 + (at[1] == '/'), .is_end_tag = at[1] == '/'};
  tag->name_length = strcspn(tag->name, NAME_ENDS);
  tag->tag = gumbo_tagn_enum(tag->name, (unsigned)tag->name_length);
  for (at = tag->name + tag->name_length; at < end && *at != '>'; at++)
    if ((*at == '"' || *at == '\'') && at[-1] == '=' &&
        !(at = memchr(at + 1, *at, (size_t)(end - at - 1))))
      return false;
  tag->end = at;
  tag->is_empty = at[-1] == '/';
  return at < end;
}

GString *close_empty_elements(GString *source) {
  GString *out = g_string_sized_new(source->len);
  const char *end = source->str + source->len;
  const char *copied = source->str;
  Tag tag = {.end = copied};
  while (find_tag(tag.end, end, &tag)) {
    if (!tag.is_empty || is_void_tag(tag.tag))
      continue;
    g_string_append_len(out, copied, tag.end - 1 - copied);
    g_string_append_len(g_string_append(out, "></"), tag.name, (gssize)tag.name_length);
    copied = tag.end;
  }
  g_string_append_len(out, copied, end - copied);
  g_string_free(source, TRUE);
  return out;
}

size_t count_unclosed_tags(const GString *source) {
  static const bool closes_itself[GUMBO_TAG_LAST] = {
      [GUMBO_TAG_P] = true,  [GUMBO_TAG_LI] = true,     [GUMBO_TAG_DT] = true,
      [GUMBO_TAG_DD] = true, [GUMBO_TAG_TR] = true,     [GUMBO_TAG_TD] = true,
      [GUMBO_TAG_TH] = true, [GUMBO_TAG_OPTION] = true, [GUMBO_TAG_A] = true};
  size_t open[GUMBO_TAG_LAST] = {0};
  size_t total = 0;
  size_t most = 0;
  Tag tag = {.end = source->str};
  while (find_tag(tag.end, source->str + source->len, &tag)) {
    /* "/>" ends an element only in SVG and MathML, whose tags Gumbo mostly does not know. */
    if (is_void_tag(tag.tag) || closes_itself[tag.tag] ||
        (tag.is_empty && tag.tag == GUMBO_TAG_UNKNOWN))
      continue;
    if (!tag.is_end_tag) {
      open[tag.tag]++;
      total++;
    } else if (open[tag.tag]) {
      open[tag.tag]--;
      total--;
    }
    most = MAX(most, total);
  }
  return most;
}
