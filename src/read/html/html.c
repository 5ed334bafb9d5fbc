#include "read/html/html.h"

#include "read/html/rdfa.h"
#include "read/html/url.h"

typedef VECTOR(Script) Scripts;

static bool is_jsonld_script(const PageNode *element) {
  const char *type = element->tag == TAG_SCRIPT ? element_attribute(element, "type") : NULL;
  if (!type)
    return false;
  type += strspn(type, " \t\r\n");
  return g_ascii_strncasecmp(type, JSONLD_MEDIA_TYPE, strlen(JSONLD_MEDIA_TYPE)) == 0 &&
         strchr("; \t\r\n", type[strlen(JSONLD_MEDIA_TYPE)]);
}

/* JSON-LD's rules allow no wrapper around the JSON, though old pages hide their scripts in one. In
 * XHTML the parser has taken a CDATA section's marks off. */
static const char *wrapper_of(const char *content) {
  content += strspn(content, " \t\r\n/*");
  if (g_str_has_prefix(content, "<!--"))
    return "an HTML comment, <!-- -->";
  return g_str_has_prefix(content, "<![CDATA[") ? "the marks of a CDATA section" : NULL;
}

static Script script_of(const Page *page, const PageNode *element, GError **error) {
  g_autoptr(GString) content = g_string_new(NULL);
  append_text_content(content, element);
  const bool has_text = element->first && element->first->kind == PAGE_TEXT;
  const Location start = page_node_locate(page, has_text ? element->first : element);
  const char *wrapper = wrapper_of(content->str);
  if (!wrapper)
    return (Script){text_new(content->str, (gssize)content->len, page->name, error), start};
  fail_at(error, SHEX_CODE_SYNTAX, start,
          "this JSON-LD is wrapped in %s (invalid script element); take the wrapper off", wrapper);
  return (Script){0};
}

static const PageNode *find_element(const Page *page, const char *attribute, const char *value) {
  for (size_t i = 0; i < page->elements.count; i++) {
    const char *found = element_attribute(page->elements.items[i], attribute);
    if (found && (!value || strcmp(found, value) == 0))
      return page->elements.items[i];
  }
  return NULL;
}

static bool add_target(const Page *page, const char *fragment, Scripts *scripts, GError **error) {
  g_autofree char *id = g_uri_unescape_string(fragment, NULL);
  const PageNode *element = find_element(page, "id", id ? id : fragment);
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
    const PageNode *element = page->elements.items[i];
    const char *href = element->tag == TAG_BASE ? element_attribute(element, "href") : NULL;
    if (!href)
      continue;
    if (!url_resolve(base, names_get_base(names), href))
      g_string_assign(base, names_get_base(names) ? names_get_base(names) : "");
    break;
  }
  g_string_truncate(base, strcspn(base->str, "#"));
  names_set_base(names, base->len ? base->str : NULL);
}

static bool remark_on_rest(const Page *page, bool has_data, QuadSink *sink, GError **error) {
  const PageNode *item = find_element(page, "itemscope", NULL);
  if (item && !has_data)
    return fail_at(error, SHEX_CODE_UNSUPPORTED, page_node_locate(page, item),
                   "this page has only microdata, which is not read; JSON-LD and RDFa are");
  if (item)
    sink->warn(sink, page_node_locate(page, item), "the page's microdata is not read");
  else if (!has_data)
    sink->warn(sink, (Location){.file = page->name}, "this page has no JSON-LD and no RDFa");
  return true;
}

bool html_read(Reading *reading, bool is_xml, PageParts parts, const JsonLdOptions *options,
               GError **error) {
  QuadSink *sink = &reading->sink;
  g_auto(Page) page = {0};
  if (!page_parse(&page, reading->text, is_xml, sink, error))
    return false;
  g_autofree char *address = g_strdup(names_get_base(sink->names));
  const char *hash = address ? strchr(address, '#') : NULL;
  const bool is_targeted = hash && hash[1];
  Scripts scripts = {0};
  bool read = is_targeted ? add_target(&page, hash + 1, &scripts, error)
                          : add_scripts(&page, parts, sink, &scripts, error);
  set_base(&page, sink->names);
  size_t rdfa_count = 0;
  const bool is_whole = parts == PAGE_ALL && !is_targeted;
  /* RDFa comes first, since a script may change the sink's base. */
  read = read && (!is_whole || rdfa_read(&page, address, sink, &rdfa_count, error)) &&
         jsonld_read_scripts(reading, scripts.items, scripts.count, options, error) &&
         (!is_whole || remark_on_rest(&page, scripts.count || rdfa_count, sink, error));
  for (size_t i = 0; i < scripts.count; i++)
    text_free(scripts.items[i].text);
  vector_clear(&scripts);
  return read;
}

bool html_find_context_script(Text *text, Script *script, GError **error) {
  g_auto(Page) page = {0};
  if (!page_parse(&page, text, page_is_xml(text), NULL, error))
    return false;
  const PageNode *best = NULL;
  for (size_t i = page.elements.count; i-- > 0;) {
    const PageNode *element = page.elements.items[i];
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
