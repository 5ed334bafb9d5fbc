/* XHTML, through libxml2. No DTD and no external entity is ever loaded. */
#include "read/page/references.h"
#include "read/page/tree.h"
#include "read/xml-library.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define W3C "http://www.w3.org/"

typedef struct {
  Page *page;
  xmlParserCtxt *parser; /* of the page itself: an entity's text has one of its own */
  PageNode *current;
  unsigned depth;
  size_t text_offset; /* where the next text starts */
} XhtmlReader;

/* Returns NULL, and stops the parser, once the page has an error. */
static XhtmlReader *reader_of(void *parser) {
  XhtmlReader *reader = ((xmlParserCtxt *)parser)->_private;
  if (reader->page->error)
    xmlStopParser(parser);
  return reader->page->error ? NULL : reader;
}

static size_t offset_now(const XhtmlReader *reader) {
  const long offset = xmlByteConsumed(reader->parser);
  return MIN((size_t)MAX(offset, 0), reader->page->source->len);
}

/* The parser is at the end of a start tag, in which '<' comes only first. */
static size_t offset_of_tag(const XhtmlReader *reader) {
  const Page *page = reader->page;
  const size_t end = MAX(offset_now(reader), page->located);
  const char *start = memrchr(page->source->str + page->located, '<', end - page->located);
  return start ? (size_t)(start - page->source->str) : page->located;
}

static const char *keep_name(Page *page, const xmlChar *prefix, const xmlChar *name) {
  g_autofree char *whole = prefix ? g_strconcat((const char *)prefix, ":", name, NULL) : NULL;
  const char *text = whole ? whole : (const char *)name;
  return page_string(page, text, strlen(text));
}

/* A page that forgot its namespace is still meant as XHTML. */
static Vocabulary vocabulary_of(const char *iri) {
  if (!iri || g_str_equal(iri, W3C "1999/xhtml"))
    return IN_HTML;
  return g_str_equal(iri, W3C "2000/svg")           ? IN_SVG
         : g_str_equal(iri, W3C "1998/Math/MathML") ? IN_MATHML
                                                    : IN_OTHER_XML;
}

/* libxml2 gives two pointers for each namespace, and five for each attribute. */
static void keep_attributes(Page *page, PageNode *element, int namespace_count,
                            const xmlChar **namespaces, int count, const xmlChar **fields) {
  Attribute *attribute = page_alloc(page, (size_t)(namespace_count + count) * sizeof *attribute);
  element->attributes = attribute;
  element->attribute_count = (uint32_t)(namespace_count + count);
  for (; count-- > 0; fields += 5)
    *attribute++ =
        (Attribute){keep_name(page, fields[1], fields[0]),
                    page_string(page, (const char *)fields[3], (size_t)(fields[4] - fields[3]))};
  for (const xmlChar *xmlns = BAD_CAST "xmlns"; namespace_count-- > 0; namespaces += 2)
    *attribute++ = (Attribute){namespaces[0] ? keep_name(page, xmlns, namespaces[0]) : "xmlns",
                               namespaces[1] ? keep_name(page, NULL, namespaces[1]) : ""};
}

static void start_element(void *parser, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *iri, int namespace_count, const xmlChar **namespaces,
                          int count, int defaulted G_GNUC_UNUSED, const xmlChar **attributes) {
  XhtmlReader *reader = reader_of(parser);
  if (!reader)
    return;
  Page *page = reader->page;
  PageNode *element = page_new_node(page, PAGE_ELEMENT, offset_of_tag(reader));
  element->text = keep_name(page, prefix, name);
  element->vocabulary = vocabulary_of((const char *)iri);
  element->tag = element->vocabulary == IN_HTML ? tag_find((const char *)name) : TAG_OTHER;
  element->sets = tag_sets(element->tag);
  keep_attributes(page, element, namespace_count, namespaces, count, attributes);
  page_insert(reader->current, NULL, element);
  reader->current = element;
  reader->text_offset = offset_now(reader) + 1;
  if (++reader->depth > LIMIT_PAGE_NESTING)
    page_refuse_nesting(page, page_node_locate(page, element));
  if (element->attribute_count > LIMIT_PAGE_ATTRIBUTES)
    page_refuse_attributes(page, page->located);
}

static void end_element(void *parser, const xmlChar *name G_GNUC_UNUSED,
                        const xmlChar *prefix G_GNUC_UNUSED, const xmlChar *iri G_GNUC_UNUSED) {
  XhtmlReader *reader = reader_of(parser);
  if (!reader)
    return;
  reader->current = reader->current->parent;
  reader->depth--;
  reader->text_offset = offset_now(reader);
}

static void add_text(void *parser, const xmlChar *text, int length) {
  XhtmlReader *reader = reader_of(parser);
  if (!reader)
    return;
  Page *page = reader->page;
  size_t offset = MIN(reader->text_offset, page->source->len);
  if (strncmp(page->source->str + offset, "<![CDATA[", strlen("<![CDATA[")) == 0)
    offset += strlen("<![CDATA[");
  page_insert_text(page, reader->current, NULL, (const char *)text, (size_t)length,
                   MAX(offset, page->located));
}

static void add_comment(void *parser, const xmlChar *text) {
  XhtmlReader *reader = reader_of(parser);
  if (!reader)
    return;
  PageNode *comment = page_new_node(reader->page, PAGE_COMMENT, reader->page->located);
  comment->text = keep_name(reader->page, NULL, text);
  comment->length = (uint32_t)strlen(comment->text);
  page_insert(reader->current, NULL, comment);
}

static void note_doctype(void *parser, const xmlChar *name, const xmlChar *public_id,
                         const xmlChar *system_id) {
  XhtmlReader *reader = reader_of(parser);
  if (reader && public_id)
    reader->page->public_id = keep_name(reader->page, NULL, public_id);
  xmlSAX2InternalSubset(parser, name, public_id, system_id);
}

static void declare_entity(void *parser, const xmlChar *name, int type, const xmlChar *public_id,
                           const xmlChar *system_id, xmlChar *content) {
  XhtmlReader *reader = reader_of(parser);
  if (reader && (public_id || system_id))
    page_fail(reader->page, SHEX_CODE_UNSUPPORTED, offset_now(reader),
              "declares an external XML entity, and those are never loaded");
  else if (reader)
    xmlSAX2EntityDecl(parser, name, type, NULL, NULL, content);
}

/* In a browser too, the DTDs of XHTML stand for HTML's named characters. */
static xmlEntity *declare_html_entity(const XhtmlReader *reader, const xmlChar *name) {
  g_autofree char *ended = g_strconcat((const char *)name, ";", NULL);
  const char *characters = reference_find(ended, strlen(ended));
  if (!characters || !reader->page->public_id || !strstr(reader->page->public_id, "XHTML"))
    return NULL;
  g_autoptr(GString) content = g_string_new(NULL);
  for (const char *at = characters; *at; at = g_utf8_next_char(at))
    g_string_append_printf(content, "&#%u;", g_utf8_get_char(at));
  return xmlAddDocEntity(reader->parser->myDoc, name, XML_INTERNAL_GENERAL_ENTITY, NULL, NULL,
                         BAD_CAST content->str);
}

/* libxml2 would skip an unknown entity wherever there is a DTD that it has not read. */
static xmlEntity *find_entity(void *parser, const xmlChar *name) {
  XhtmlReader *reader = reader_of(parser);
  if (!reader)
    return NULL;
  xmlEntity *entity = xmlGetDocEntity(reader->parser->myDoc, name);
  if (entity || reader->parser->inSubset || (entity = declare_html_entity(reader, name)))
    return entity;
  page_fail(reader->page, SHEX_CODE_SYNTAX, offset_now(reader),
            "the entity &%.100s%c is not declared; write the character itself, or its number", name,
            ';');
  return NULL;
}

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlProblem;
#else
typedef xmlError XmlProblem;
#endif

/* An odd namespace name, as RDFa's prefixes may have, is no reason to refuse the page. */
static void note_problem(void *parser, XmlProblem *problem) {
  XhtmlReader *reader = ((xmlParserCtxt *)parser)->_private;
  if (problem->level < XML_ERR_ERROR || problem->code == XML_WAR_NS_URI)
    return;
  g_autofree char *message = g_strchomp(g_strdup(problem->message ? problem->message : ""));
  page_fail(reader->page, SHEX_CODE_SYNTAX, offset_now(reader),
            "this XHTML is not well-formed XML: %s; to read it by the rules of HTML, name it .html",
            g_strdelimit(message, "\n", ' '));
}

static void feed(XhtmlReader *reader) {
  enum { CHUNK = 1 << 16 };
  Page *page = reader->page;
  const GString *source = page->source;
  size_t given = 0;
  do {
    const size_t length = MIN(source->len - given, CHUNK);
    xmlParseChunk(reader->parser, source->str + given, (int)length, given + length == source->len);
    given += length;
  } while (page_go_on(page) && given < source->len);
  if (!reader->parser->wellFormed || !page->document->first || reader->depth)
    page_fail(page, SHEX_CODE_SYNTAX, given, "this XHTML is not well-formed XML");
}

void parse_xhtml(Page *page) {
  xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                           .startDocument = xmlSAX2StartDocument,
                           .internalSubset = note_doctype,
                           .entityDecl = declare_entity,
                           .getEntity = find_entity,
                           .getParameterEntity = xmlSAX2GetParameterEntity,
                           .startElementNs = start_element,
                           .endElementNs = end_element,
                           .characters = add_text,
                           .ignorableWhitespace = add_text,
                           .cdataBlock = add_text,
                           .comment = add_comment,
                           .serror = note_problem};
  XhtmlReader reader = {.page = page, .current = page->document};
  xml_library_enter();
  reader.parser = xmlCreatePushParserCtxt(&handler, NULL, NULL, 0, NULL);
  if (!reader.parser)
    g_error("libxml2 is out of memory");
  reader.parser->_private = &reader;
  xmlCtxtUseOptions(reader.parser, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  feed(&reader);
  xmlFreeDoc(reader.parser->myDoc);
  xmlFreeParserCtxt(reader.parser);
  xml_library_leave();
}
