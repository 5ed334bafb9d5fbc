/* The inside of an element as text, or as markup again. */
#include "read/page/page.h"

void append_text_content(GString *out, const PageNode *element) {
  for (const PageNode *child = element->first; child; child = child->next)
    if (child->kind == PAGE_TEXT)
      g_string_append_len(out, child->text, child->length);
    else if (child->kind == PAGE_ELEMENT && child->tag != TAG_TEMPLATE)
      append_text_content(out, child);
}

static void append_escaped(GString *out, const char *text, size_t length, const char *special) {
  for (const char *end = text + length; text < end; text++) {
    if (!strchr(special, *text))
      g_string_append_c(out, *text);
    else if (*text == '&' || *text == '"')
      g_string_append(out, *text == '&' ? "&amp;" : "&quot;");
    else
      g_string_append(out, *text == '<' ? "&lt;" : "&gt;");
  }
}

/* Those of the declarations, such as ` xmlns:a="b"`, that the element does not make itself. */
static void append_declarations(GString *out, const PageNode *element, const char *declarations) {
  for (const char *at = declarations; *at;) {
    const char *quote = strchr(at, '"');
    const char *end = strchr(quote + 1, '"') + 1;
    g_autofree char *name = g_strndup(at + 1, (size_t)(quote - at - 2));
    if (!element_attribute(element, name))
      g_string_append_len(out, at, end - at);
    at = end;
  }
}

static void append_element(GString *out, const PageNode *element, const char *declarations) {
  g_string_append(g_string_append_c(out, '<'), element->text);
  for (size_t i = 0; i < element->attribute_count; i++) {
    const Attribute *attribute = &element->attributes[i];
    g_string_append_printf(out, " %s=\"", attribute->name);
    append_escaped(out, attribute->value, strlen(attribute->value), declarations ? "&\"<" : "&\"");
    g_string_append_c(out, '"');
  }
  if (declarations)
    append_declarations(out, element, declarations);
  append_markup(g_string_append_c(out, '>'), element, declarations ? "" : NULL);
  if (declarations || !(element->sets & TAGS_VOID))
    g_string_append_printf(out, "</%s>", element->text);
}

void append_markup(GString *out, const PageNode *element, const char *declarations) {
  const bool is_raw = !declarations && element->sets & TAGS_RAW;
  for (const PageNode *child = element->first; child; child = child->next) {
    if (child->kind == PAGE_ELEMENT)
      append_element(out, child, declarations);
    else if (child->kind == PAGE_COMMENT)
      g_string_append_printf(out, "<!--%.*s-->", (int)child->length, child->text);
    else
      append_escaped(out, child->text, child->length, is_raw ? "" : "&<>");
  }
}
