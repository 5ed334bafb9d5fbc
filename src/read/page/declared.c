/* Finds the encoding that a page declares: section 13.2.3 of the HTML standard. */
#include "read/page/encoding.h"
#include "read/page/tokenizer.h"

#define SPACES " \t\r\n\f"

/* A value in quotes, or else up to one of `ends`. */
static const Encoding *encoding_of_value(const char *at, const char *ends) {
  if (*at != '"' && *at != '\'')
    return ends ? encoding_find(at, strcspn(at, ends)) : NULL;
  const char *close = strchr(at + 1, *at);
  return close ? encoding_find(at + 1, (size_t)(close - at - 1)) : NULL;
}

const Encoding *encoding_of_content_type(const char *content_type) {
  for (const char *at = content_type; at && (at = strchr(at, ';'));) {
    at += 1 + strspn(at + 1, SPACES);
    if (g_ascii_strncasecmp(at, "charset=", strlen("charset=")) == 0)
      return encoding_of_value(at + strlen("charset="), ";");
    at += strcspn(at, ";\"");
    if (*at == '"')
      at = strchr(at + 1, '"');
  }
  return NULL;
}

/* What could be read as ASCII is not in UTF-16. */
static const Encoding *as_declared_within(const Encoding *encoding) {
  if (encoding && encoding->scheme == BYTES_UTF16)
    return encoding_find("utf-8", strlen("utf-8"));
  return encoding && encoding->scheme == BYTES_USER_DEFINED
             ? encoding_find("latin1", strlen("latin1"))
             : encoding;
}

static const Encoding *encoding_after_key(const char *text, const char *key, const char *ends) {
  for (const char *at = text; (at = strcasestr(at, key));) {
    at += strlen(key);
    at += strspn(at, SPACES);
    if (*at == '=')
      return as_declared_within(encoding_of_value(at + 1 + strspn(at + 1, SPACES), ends));
  }
  return NULL;
}

const Encoding *encoding_of_meta(const Attribute *attributes, size_t count) {
  const char *charset = attribute_find(attributes, count, "charset");
  const char *header = attribute_find(attributes, count, "http-equiv");
  const char *content = attribute_find(attributes, count, "content");
  const Encoding *named = charset ? encoding_find(charset, strlen(charset)) : NULL;
  if (named || !content || !header || g_ascii_strcasecmp(header, "content-type") != 0)
    return as_declared_within(named);
  return encoding_after_key(content, "charset", SPACES ";");
}

const Encoding *encoding_of_xml(const char *bytes) {
  const char *end = strncmp(bytes, "<?xml", strlen("<?xml")) == 0 ? strchr(bytes, '>') : NULL;
  g_autofree char *declaration = end ? g_strndup(bytes, (size_t)(end - bytes)) : NULL;
  return declaration ? encoding_after_key(declaration, "encoding", NULL) : NULL;
}

/* The prescan finds tags as the tokenizer does, but knows no element whose text is not markup. */
const Encoding *encoding_by_prescan(const char *bytes, size_t length) {
  enum { REACH = 1024 };
  g_auto(Page) head = {.source = g_string_new_len(bytes, (gssize)MIN(length, REACH)),
                       .bytes_left = SIZE_MAX};
  g_strdelimit(head.source->str, "\r", '\n');
  HtmlTokenizer tokenizer;
  tokenizer_init(&tokenizer, &head);
  const Encoding *found = NULL;
  for (HtmlToken token;
       !found && (token = tokenizer_next(&tokenizer, false)).kind != HTML_END_OF_FILE;)
    if (token.kind == HTML_START_TAG && token.tag == TAG_META)
      found = encoding_of_meta(token.attributes, token.attribute_count);
  tokenizer_clear(&tokenizer);
  return found ? found : encoding_of_xml(bytes);
}
