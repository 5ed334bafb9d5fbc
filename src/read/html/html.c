#include "read/html/html.h"

#include "core/syntax/iri.h"
#include "read/html/rdfa.h"

typedef VECTOR(Script) Scripts;

static bool is_jsonld_script(const GumboElement *element) {
  const char *type = element->tag == GUMBO_TAG_SCRIPT ? element_attribute(element, "type") : NULL;
  if (!type)
    return false;
  type += strspn(type, " \t\r\n");
  return g_ascii_strncasecmp(type, JSONLD_MEDIA_TYPE, strlen(JSONLD_MEDIA_TYPE)) == 0 &&
         strchr("; \t\r\n", type[strlen(JSONLD_MEDIA_TYPE)]);
}

/* In XHTML a script is wrapped in CDATA. Spaces in its place keep the columns. */
static void blank_out_cdata(char *content) {
  char *open = content + strspn(content, " \t\r\n");
  char *close = g_str_has_prefix(open, "<![CDATA[") ? g_strrstr(open, "]]>") : NULL;
  if (close) {
    memset(open, ' ', strlen("<![CDATA["));
    memset(close, ' ', strlen("]]>"));
  }
}

static Script script_of(const Page *page, const GumboElement *element, GError **error) {
  g_autoptr(GString) content = g_string_new(NULL);
  Location start = element_locate(page, element);
  append_text_content(content, element);
  const GumboNode *first = element->children.length ? element->children.data[0] : NULL;
  if (first && !is_element(first))
    start = location_at(page->name, first->v.text.start_pos.line, first->v.text.start_pos.column);
  if (page->is_xml)
    blank_out_cdata(content->str);
  return (Script){text_new(content->str, (gssize)content->len, page->name, error), start};
}

static const GumboElement *find_element(const Page *page, const char *attribute,
                                        const char *value) {
  for (size_t i = 0; i < page->elements.count; i++) {
    const char *found = element_attribute(page->elements.items[i], attribute);
    if (found && (!value || strcmp(found, value) == 0))
      return page->elements.items[i];
  }
  return NULL;
}

static bool add_target(const Page *page, const char *fragment, Scripts *scripts, GError **error) {
  g_autofree char *id = g_uri_unescape_string(fragment, NULL);
  const GumboElement *element = find_element(page, "id", id ? id : fragment);
  if (!element || !is_jsonld_script(element))
    return fail_in(error, SHEX_CODE_SYNTAX, page->name,
                   "#%s names no JSON-LD script; without it the whole page is read (loading "
                   "document failed)",
                   fragment);
  vector_push(scripts, script_of(page, element, error));
  return vector_last(scripts).text != NULL;
}

static bool add_scripts(const Page *page, PageParts parts, QuadSink *sink, Scripts *scripts,
                        GError **error) {
  for (size_t i = 0; i < page->elements.count && (parts == PAGE_ALL || !scripts->count); i++) {
    if (!is_jsonld_script(page->elements.items[i]))
      continue;
    const Script script = script_of(page, page->elements.items[i], error);
    if (!script.text)
      return false;
    if (script.text->bytes[strspn(script.text->bytes, " \t\r\n")]) {
      vector_push(scripts, script);
    } else {
      sink->warn(sink, script.start, "this JSON-LD script is empty");
      text_free(script.text);
    }
  }
  return true;
}

/* Sets the base from the first <base href>, and takes off any fragment. */
static void set_base(const Page *page, Names *names) {
  g_autoptr(GString) base = g_string_new(names_get_base(names));
  for (size_t i = 0; i < page->elements.count; i++) {
    const GumboElement *element = page->elements.items[i];
    const char *href = element->tag == GUMBO_TAG_BASE ? element_attribute(element, "href") : NULL;
    if (!href)
      continue;
    g_autofree char *trimmed = g_strstrip(g_strdup(href));
    iri_resolve(base, names_get_base(names), trimmed, strlen(trimmed));
    break;
  }
  g_string_truncate(base, strcspn(base->str, "#"));
  names_set_base(names, base->len ? base->str : NULL);
}

static bool remark_on_rest(const Page *page, bool has_data, QuadSink *sink, GError **error) {
  const GumboElement *item = find_element(page, "itemscope", NULL);
  if (item && !has_data)
    return fail_at(error, SHEX_CODE_UNSUPPORTED, element_locate(page, item),
                   "this page has only microdata, which is not read; JSON-LD and RDFa are");
  if (item)
    sink->warn(sink, element_locate(page, item), "the page's microdata is not read");
  else if (!has_data)
    sink->warn(sink, (Location){.file = page->name}, "this page has no JSON-LD and no RDFa");
  return true;
}

bool html_read(Text *text, PageParts parts, const JsonLdOptions *options, QuadSink *sink,
               GError **error) {
  g_auto(Page) page = {0};
  if (!page_parse(&page, text, error))
    return false;
  if (page.is_damaged)
    sink->warn(sink, (Location){.file = page.name},
               "the page says that it is UTF-8, but some bytes are not; each is read as U+FFFD");
  const char *base = names_get_base(sink->names);
  const char *hash = base ? strchr(base, '#') : NULL;
  const bool is_targeted = hash && hash[1];
  Scripts scripts = {0};
  bool read = is_targeted ? add_target(&page, hash + 1, &scripts, error)
                          : add_scripts(&page, parts, sink, &scripts, error);
  set_base(&page, sink->names);
  size_t rdfa_count = 0;
  const bool is_whole = parts == PAGE_ALL && !is_targeted;
  /* RDFa comes first, since a script may change the sink's base. */
  read = read && (!is_whole || rdfa_read(&page, sink, &rdfa_count, error)) &&
         jsonld_read_scripts(text, scripts.items, scripts.count, options, sink, error) &&
         (!is_whole || remark_on_rest(&page, scripts.count || rdfa_count, sink, error));
  for (size_t i = 0; i < scripts.count; i++)
    text_free(scripts.items[i].text);
  vector_clear(&scripts);
  return read;
}

bool html_find_context_script(Text *text, Script *script, GError **error) {
  g_auto(Page) page = {0};
  if (!page_parse(&page, text, error))
    return false;
  const GumboElement *best = NULL;
  for (size_t i = page.elements.count; i-- > 0;) {
    const GumboElement *element = page.elements.items[i];
    if (is_jsonld_script(element) &&
        (!best || strstr(element_attribute(element, "type"), JSONLD_CONTEXT_PROFILE) ||
         !strstr(element_attribute(best, "type"), JSONLD_CONTEXT_PROFILE)))
      best = element;
  }
  if (!best)
    return fail_in(error, SHEX_CODE_SYNTAX, text->name,
                   "this is a web page, not a JSON-LD context");
  *script = script_of(&page, best, error);
  return script->text != NULL;
}
