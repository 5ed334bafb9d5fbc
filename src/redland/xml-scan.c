#include "redland/xml-scan.h"

#define SPACES " \t\r\n"

/* g_str_has_prefix may measure all of `text`, which is long. */
static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *after(const char *at, const char *end, const char *closer) {
  const char *found = memmem(at, (size_t)(end - at), closer, strlen(closer));
  return found ? found + strlen(closer) : NULL;
}

/* The end of the markup at `at`, or NULL if it goes on past `end`. A DOCTYPE ends at its '[', so
 * that the declarations in it are seen one by one. */
static const char *markup_end(const char *at, const char *end) {
  if (starts_with(at, "<!--"))
    return after(at + strlen("<!--"), end, "-->");
  if (starts_with(at, "<![CDATA["))
    return after(at, end, "]]>");
  if (at[1] == '?')
    return after(at, end, "?>");
  const bool is_doctype = starts_with(at, "<!DOCTYPE");
  for (at++; at < end; at++) {
    if (*at == '>' || (*at == '[' && is_doctype))
      return at + 1;
    if ((*at == '"' || *at == '\'') && !(at = memchr(at + 1, *at, (size_t)(end - at - 1))))
      break;
  }
  return NULL;
}

static const char *next_word(const char *at) {
  at += strcspn(at, SPACES);
  return at + strspn(at, SPACES);
}

static const char *declaration_problem(const char *at, const char *end) {
  if (!starts_with(at, "<!ENTITY") && !starts_with(at, "<!ATTLIST"))
    return NULL;
  if (after(at, end, "xml:lang"))
    return "sets xml:lang in its DTD, which raptor might not heed";
  const char *name = next_word(at);
  const char *kind = next_word(*name == '%' ? next_word(name) : name);
  const bool is_external = starts_with(kind, "SYSTEM") || starts_with(kind, "PUBLIC");
  return at[2] == 'E' && is_external ? "declares an external XML entity, and those are never loaded"
                                     : NULL;
}

/* The value of a start tag's xml:lang, or NULL. */
static char *read_language(const char *at, const char *end) {
  for (at += strcspn(at, SPACES ">"); at < end;) {
    const char *name = at + strspn(at, SPACES);
    const size_t length = strcspn(name, SPACES "=>");
    const char *quote = name + length + strspn(name + length, SPACES "=");
    if (quote >= end || (*quote != '"' && *quote != '\'') ||
        !(at = memchr(quote + 1, *quote, (size_t)(end - quote - 1))))
      break;
    if (length == strlen("xml:lang") && starts_with(name, "xml:lang"))
      return g_strndup(quote + 1, (size_t)(at - quote - 1));
    at++;
  }
  return NULL;
}

/* Returns whether the element that ends had a language. */
static bool leave_element(XmlScan *scan) {
  scan->is_leaving = scan->languages.count && vector_last(&scan->languages).depth == scan->depth;
  scan->depth -= scan->depth > 0;
  return scan->is_leaving;
}

size_t xml_scan_next(XmlScan *scan, const char *start, const char *end) {
  if (scan->is_leaving)
    g_free(vector_pop(&scan->languages).language);
  scan->is_leaving = false;
  for (const char *at = start; !scan->problem;) {
    const char *open = memchr(at, '<', (size_t)(end - at));
    if (!open || !(at = markup_end(open, end)))
      return (size_t)((open ? open : end) - start);
    if (open[1] == '!' || open[1] == '?') {
      scan->problem = declaration_problem(open, at);
      continue;
    }
    g_autofree char *language = open[1] == '/' ? NULL : read_language(open, at);
    if (language && open > start)
      return (size_t)(open - start);
    scan->depth += open[1] != '/';
    scan->deepest = MAX(scan->deepest, scan->depth);
    if (language)
      vector_push(&scan->languages, (XmlLanguage){scan->depth, g_steal_pointer(&language)});
    if ((open[1] == '/' || at[-2] == '/') && leave_element(scan))
      return (size_t)(at - start);
  }
  return 0;
}

const char *xml_scan_language(const XmlScan *scan) {
  const char *language = scan->languages.count ? vector_last(&scan->languages).language : NULL;
  return language && *language ? language : NULL;
}

void xml_scan_clear(XmlScan *scan) {
  while (scan->languages.count)
    g_free(vector_pop(&scan->languages).language);
  vector_clear(&scan->languages);
}
