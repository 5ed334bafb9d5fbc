#include "read/page/tokenizer.h"

#include "read/page/references.h"

#define SPACES " \n\t\f"
#define REPLACEMENT "\xEF\xBF\xBD"

void tokenizer_init(HtmlTokenizer *tokenizer, Page *page) {
  const GString *source = page->source;
  *tokenizer =
      (HtmlTokenizer){page, source->str, source->str + source->len, .buffer = g_string_new(NULL)};
}

void tokenizer_clear(HtmlTokenizer *tokenizer) {
  g_string_free(tokenizer->buffer, TRUE);
  vector_clear(&tokenizer->attributes);
}

static HtmlToken token_here(const HtmlTokenizer *self, HtmlTokenKind kind) {
  return (HtmlToken){.kind = kind, .offset = (size_t)(self->at - self->page->source->str)};
}

/* The first of `stops` from `at` on, or else the end. The source may hold NUL, and ends in one. */
static const char *find_any(const HtmlTokenizer *self, const char *at, const char *stops) {
  while ((at += strcspn(at, stops)) < self->end && !*at)
    at++;
  return at;
}

static const char *find_text(const HtmlTokenizer *self, const char *at, const char *wanted) {
  const char *found = memmem(at, (size_t)(self->end - at), wanted, strlen(wanted));
  return found ? found : self->end;
}

typedef enum { REPLACES_NUL = 1, READS_REFERENCES = 2, IS_IN_ATTRIBUTE = 4 } Decoding;

/* Sets the token's text to what a piece of the source means. Most pieces mean themselves. */
static void decode(HtmlTokenizer *self, const char *at, const char *end, Decoding how,
                   HtmlToken *token) {
  token->text = at;
  token->length = (size_t)(end - at);
  if (!(how & READS_REFERENCES && memchr(at, '&', token->length)) &&
      !(how & REPLACES_NUL && memchr(at, 0, token->length)))
    return;
  GString *out = g_string_truncate(self->buffer, 0);
  while (at < end) {
    if (*at == '&' && how & READS_REFERENCES)
      at = append_reference(out, at, how & IS_IN_ATTRIBUTE);
    else if (*at++ || !(how & REPLACES_NUL))
      g_string_append_c(out, at[-1]);
    else
      g_string_append(out, REPLACEMENT);
  }
  token->text = out->str;
  token->length = out->len;
}

static char *keep(HtmlTokenizer *self, const char *at, const char *end, Decoding how) {
  HtmlToken piece;
  decode(self, at, end, how | REPLACES_NUL, &piece);
  return (char *)page_string(self->page, piece.text, piece.length);
}

/* The first character belongs to the name, whatever it is. */
static const char *read_name(HtmlTokenizer *self, const char *stops) {
  const char *start = self->at;
  self->at = find_any(self, start + 1, stops);
  char *name = keep(self, start, self->at, 0);
  for (char *at = name; *at; at++)
    *at = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
  return name;
}

static const char *read_value(HtmlTokenizer *self) {
  self->at += strspn(self->at, SPACES);
  if (*self->at != '=')
    return "";
  self->at += 1 + strspn(self->at + 1, SPACES);
  const bool is_quoted = *self->at == '"' || *self->at == '\'';
  const char *start = self->at + is_quoted;
  const char *end = find_any(self, start, !is_quoted ? SPACES ">" : *self->at == '"' ? "\"" : "'");
  self->at = end + (is_quoted && end < self->end);
  return keep(self, start, end, READS_REFERENCES | IS_IN_ATTRIBUTE);
}

/* Of two attributes with one name, the first counts. Returns false if the page ends in the tag. */
static bool read_attributes(HtmlTokenizer *self, HtmlToken *token) {
  self->attributes.count = 0;
  while (!self->page->error) {
    const char *start = self->at;
    self->at += strspn(start, SPACES "/");
    if (self->at == self->end)
      return false;
    if (*self->at == '>') {
      token->closes_itself = self->at > start && self->at[-1] == '/';
      self->at++;
      return true;
    }
    Attribute attribute = {.name = read_name(self, SPACES "/>=")};
    attribute.value = read_value(self);
    if (!attribute_find(self->attributes.items, self->attributes.count, attribute.name))
      vector_push(&self->attributes, attribute);
    if (self->attributes.count > LIMIT_PAGE_ATTRIBUTES)
      page_refuse_attributes(self->page, token->offset);
  }
  return false;
}

static HtmlToken read_tag(HtmlTokenizer *self, HtmlTokenKind kind) {
  HtmlToken token = token_here(self, kind);
  self->at += kind == HTML_END_TAG ? 2 : 1;
  token.text = read_name(self, SPACES "/>");
  token.tag = tag_find(token.text);
  token.sets = tag_sets(token.tag);
  if (!read_attributes(self, &token))
    return token_here(self, HTML_END_OF_FILE);
  const size_t size = self->attributes.count * sizeof(Attribute);
  if (size && kind == HTML_START_TAG) {
    token.attributes = memcpy(page_alloc(self->page, size), self->attributes.items, size);
    token.attribute_count = (uint32_t)self->attributes.count;
  }
  return token;
}

/* A token from `skipped` bytes on, up to `closer`. */
static HtmlToken read_until(HtmlTokenizer *self, HtmlTokenKind kind, size_t skipped,
                            const char *closer) {
  HtmlToken token = token_here(self, kind);
  const char *end = find_text(self, self->at + skipped, closer);
  decode(self, self->at + skipped, end, kind == HTML_TEXT ? 0 : REPLACES_NUL, &token);
  self->at = end < self->end ? end + strlen(closer) : end;
  return token;
}

static bool starts_with(const char *at, const char *start) {
  return strncmp(at, start, strlen(start)) == 0;
}

/* "<!-->" and "<!--->" are whole comments, and "--!>" ends one too. */
static HtmlToken read_comment(HtmlTokenizer *self) {
  HtmlToken token = token_here(self, HTML_COMMENT);
  const char *start = self->at + strlen("<!--");
  const char *end = start;
  if (*start != '>' && !starts_with(start, "->"))
    while ((end = find_text(self, end, "--")) < self->end && end[2] != '>' &&
           !starts_with(end + 2, "!>"))
      end++;
  self->at = end < self->end ? strchr(end, '>') + 1 : end;
  if (end == self->end) {
    const bool has_bang = end - start >= 3 && starts_with(end - 3, "--!");
    end -= has_bang;
    for (int dashes = 0; dashes < 2 && end > start && end[-1] == '-'; dashes++)
      end--;
  }
  decode(self, start, end, REPLACES_NUL, &token);
  return token;
}

static bool starts_markup(const HtmlTokenizer *self, const char *at) {
  return *at == '<' && (g_ascii_isalpha(at[1]) || at[1] == '!' || at[1] == '?' ||
                        (at[1] == '/' && at + 2 < self->end));
}

static HtmlToken read_text(HtmlTokenizer *self) {
  HtmlToken token = token_here(self, HTML_TEXT);
  const char *end = self->at;
  do
    end = find_any(self, end + 1, "<");
  while (end < self->end && !starts_markup(self, end));
  decode(self, self->at, end, READS_REFERENCES, &token);
  self->at = end;
  return token;
}

HtmlToken tokenizer_next(HtmlTokenizer *self, bool allows_cdata) {
  while (starts_with(self->at, "</>"))
    self->at += strlen("</>");
  const char *at = self->at;
  if (at == self->end)
    return token_here(self, HTML_END_OF_FILE);
  if (!starts_markup(self, at))
    return read_text(self);
  if (g_ascii_isalpha(at[1]))
    return read_tag(self, HTML_START_TAG);
  if (at[1] == '/' && g_ascii_isalpha(at[2]))
    return read_tag(self, HTML_END_TAG);
  if (starts_with(at, "<!--"))
    return read_comment(self);
  if (g_ascii_strncasecmp(at, "<!DOCTYPE", strlen("<!DOCTYPE")) == 0)
    return read_until(self, HTML_DOCTYPE, strlen("<!DOCTYPE"), ">");
  if (allows_cdata && starts_with(at, "<![CDATA["))
    return read_until(self, HTML_TEXT, strlen("<![CDATA["), "]]>");
  return read_until(self, HTML_COMMENT, at[1] == '?' ? 1 : 2, ">");
}

/* Whether `at` has the tag's name, in any case, and the name ends there. */
static bool has_name(const char *at, Tag tag) {
  const size_t length = strlen(tag_name(tag));
  return g_ascii_strncasecmp(at, tag_name(tag), length) == 0 && at[length] &&
         strchr(SPACES "/>", at[length]);
}

static const char *find_end_tag(const HtmlTokenizer *self, Tag tag) {
  const char *at = self->at;
  while ((at = find_text(self, at, "</")) < self->end && !has_name(at + 2, tag))
    at++;
  return at;
}

/* Between "<!--" and "-->", a "<script>" makes the next "</script>" part of the text. */
static const char *find_script_end(const HtmlTokenizer *self) {
  enum { PLAIN, IN_COMMENT, IN_INNER_SCRIPT } state = PLAIN;
  const char *at = self->at;
  for (; (at = find_any(self, at, state == PLAIN ? "<" : "<>")) < self->end; at++) {
    const bool is_end_tag = starts_with(at, "</") && has_name(at + 2, TAG_SCRIPT);
    if (is_end_tag && state != IN_INNER_SCRIPT)
      break;
    if (*at == '>')
      state = starts_with(at - 2, "--") ? PLAIN : state;
    else if (is_end_tag || (state == PLAIN && starts_with(at, "<!--")))
      state = IN_COMMENT;
    else if (state == IN_COMMENT && has_name(at + 1, TAG_SCRIPT))
      state = IN_INNER_SCRIPT;
  }
  return at;
}

HtmlToken tokenizer_read_raw(HtmlTokenizer *self, Tag tag) {
  HtmlToken token = token_here(self, HTML_TEXT);
  const char *start = self->at;
  const char *end = tag == TAG_PLAINTEXT ? self->end
                    : tag == TAG_SCRIPT  ? find_script_end(self)
                                         : find_end_tag(self, tag);
  self->at = end;
  if (end < self->end)
    read_tag(self, HTML_END_TAG);
  decode(self, start, end,
         tag_sets(tag) & TAGS_RAW ? REPLACES_NUL : REPLACES_NUL | READS_REFERENCES, &token);
  return token;
}
