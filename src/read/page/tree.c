#include "read/page/tree.h"

Location page_locate(Page *page, size_t offset) {
  if (offset < page->located || !page->place.line) {
    page->located = 0;
    page->place = location_at(page->name, 1, 1);
  }
  const char *at = page->source->str + page->located;
  const char *end = page->source->str + offset;
  for (const char *line_end; (line_end = memchr(at, '\n', (size_t)(end - at))); at = line_end + 1)
    page->place = location_at(page->name, page->place.line + 1, 1);
  for (; at < end; at++)
    page->place.column += starts_character(*at);
  page->located = offset;
  return page->place;
}

void page_fail(Page *page, shex_code code, size_t offset, const char *format, ...) {
  if (page->error)
    return;
  va_list arguments;
  va_start(arguments, format);
  fail_with(&page->error,
            diagnostic_new_valist(code, page_locate(page, offset), format, arguments));
  va_end(arguments);
}

void page_refuse_nesting(Page *page, Location where) {
  if (!page->error)
    fail_at(&page->error, SHEX_CODE_LIMIT, where, "elements are nested deeper than the limit of %d",
            LIMIT_PAGE_NESTING);
}

void page_refuse_attributes(Page *page, size_t offset) {
  page_fail(page, SHEX_CODE_LIMIT, offset, "an element has more than the limit of %d attributes",
            LIMIT_PAGE_ATTRIBUTES);
}

bool page_go_on(Page *page) {
  return !page->error && (!page->sink || page->sink->go_on(page->sink, &page->error));
}

void *page_alloc(Page *page, size_t size) {
  if (size > page->bytes_left && !page->error)
    fail_in(&page->error, SHEX_CODE_LIMIT, page->name,
            "the page's tree is beyond the limit of %d times its size", TREE_BYTES_PER_BYTE);
  page->bytes_left -= MIN(size, page->bytes_left);
  return arena_alloc(&page->arena, size);
}

const char *page_string(Page *page, const char *text, size_t length) {
  return memcpy(page_alloc(page, length + 1), text, length);
}

PageNode *page_new_node(Page *page, PageNodeKind kind, size_t offset) {
  PageNode *node = page_alloc(page, sizeof *node);
  const Location where = page_locate(page, offset);
  *node = (PageNode){.kind = kind, .text = "", .line = where.line, .column = where.column};
  return node;
}

void page_detach(PageNode *node) {
  if (!node->parent)
    return;
  *(node->previous ? &node->previous->next : &node->parent->first) = node->next;
  *(node->next ? &node->next->previous : &node->parent->last) = node->previous;
  node->parent = node->previous = node->next = NULL;
}

void page_insert(PageNode *parent, PageNode *next, PageNode *node) {
  page_detach(node);
  node->parent = parent;
  node->next = next;
  node->previous = next ? next->previous : parent->last;
  *(node->previous ? &node->previous->next : &parent->first) = node;
  *(next ? &next->previous : &parent->last) = node;
}

void page_insert_text(Page *page, PageNode *parent, PageNode *next, const char *text, size_t length,
                      size_t offset) {
  if (!length)
    return;
  PageNode *node = next ? next->previous : parent->last;
  if (!node || node->kind != PAGE_TEXT) {
    node = page_new_node(page, PAGE_TEXT, offset);
    page_insert(parent, next, node);
    const bool is_source = (uintptr_t)text - (uintptr_t)page->source->str < page->source->len;
    node->text = is_source ? text : page_string(page, text, length);
    node->length = (uint32_t)length;
    return;
  }
  if (node->length + length > LIMIT_TEXT_BYTES) {
    page_fail(page, SHEX_CODE_LIMIT, offset, "a text is longer than the limit of %d MiB",
              LIMIT_TEXT_BYTES >> 20);
    return;
  }
  if (node->length + length > node->room) {
    node->room = (uint32_t)(node->length + length) * 2;
    node->text = memcpy(page_alloc(page, node->room), node->text, node->length);
  }
  memcpy((char *)node->text + node->length, text, length);
  node->length += (uint32_t)length;
}

const char *attribute_find(const Attribute *attributes, size_t count, const char *name) {
  for (size_t i = 0; i < count; i++)
    if (attributes[i].name[0] == name[0] && strcmp(attributes[i].name, name) == 0)
      return attributes[i].value;
  return NULL;
}
