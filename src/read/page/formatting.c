/* Formatting elements, such as <b> and <a>, go on past the blocks that they are misnested with. */
#include "read/page/builder.h"

enum { MOST_ALIKE = 3, OUTER_ROUNDS = 8, MOST_KEPT_BETWEEN = 3 };

static void formatting_insert(HtmlBuilder *builder, size_t index, PageNode *element) {
  PageNodes *list = &builder->formatting;
  vector_push(list, element);
  memmove(list->items + index + 1, list->items + index,
          (list->count - 1 - index) * sizeof(PageNode *));
  list->items[index] = element;
  element->is_formatting = true;
}

void formatting_remove(HtmlBuilder *builder, PageNode *element) {
  PageNodes *list = &builder->formatting;
  if (!element->is_formatting)
    return;
  const size_t index = node_index(list, element);
  list->count--;
  memmove(list->items + index, list->items + index + 1, (list->count - index) * sizeof(PageNode *));
  element->is_formatting = false;
}

void clear_formatting_to_marker(HtmlBuilder *builder) {
  for (PageNode *element;
       builder->formatting.count && (element = vector_pop(&builder->formatting));)
    element->is_formatting = false;
}

PageNode *find_formatting(const HtmlBuilder *builder, Tag tag) {
  for (size_t i = builder->formatting.count; i-- > 0 && builder->formatting.items[i];)
    if (builder->formatting.items[i]->tag == tag)
      return builder->formatting.items[i];
  return NULL;
}

static bool are_alike(const PageNode *a, const PageNode *b) {
  bool alike = a->tag == b->tag && a->attribute_count == b->attribute_count;
  for (size_t i = 0; alike && i < a->attribute_count; i++)
    alike = g_strcmp0(element_attribute(b, a->attributes[i].name), a->attributes[i].value) == 0;
  return alike;
}

void insert_formatting(HtmlBuilder *builder) {
  reconstruct_formatting(builder);
  PageNode *element = insert_element(builder);
  unsigned alike = 0;
  for (size_t i = builder->formatting.count; i-- > 0 && builder->formatting.items[i];)
    if (are_alike(builder->formatting.items[i], element) && ++alike == MOST_ALIKE)
      formatting_remove(builder, builder->formatting.items[i]);
  formatting_insert(builder, builder->formatting.count, element);
}

/* A copy without children, which is in no list. */
static PageNode *copy_element(HtmlBuilder *builder, const PageNode *element) {
  PageNode *copy = page_alloc(builder->page, sizeof *copy);
  *copy = *element;
  copy->parent = copy->first = copy->last = copy->previous = copy->next = NULL;
  copy->is_open = copy->is_formatting = false;
  return copy;
}

static PageNode *replace_with_copy(HtmlBuilder *builder, size_t index) {
  PageNode **entry = &builder->formatting.items[index];
  (*entry)->is_formatting = false;
  *entry = copy_element(builder, *entry);
  (*entry)->is_formatting = true;
  return *entry;
}

void reconstruct_formatting(HtmlBuilder *builder) {
  const PageNodes *list = &builder->formatting;
  size_t index = list->count;
  while (index && list->items[index - 1] && !list->items[index - 1]->is_open)
    index--;
  for (; index < list->count; index++) {
    PageNode *copy = replace_with_copy(builder, index);
    insert_node(builder, current_node(builder), copy);
    open_insert(builder, builder->open.count, copy);
  }
}

/* The inner loop: wraps `block` in copies of the formatting elements that are open between it and
 * `element`. Returns the outermost. `bookmark` is the entry after which the new element goes. */
static PageNode *wrap_block(HtmlBuilder *builder, const PageNode *element, PageNode *block,
                            const PageNode **bookmark) {
  PageNode *last = block;
  size_t index = node_index(&builder->open, block);
  for (unsigned count = 1; builder->open.items[--index] != element; count++) {
    PageNode *node = builder->open.items[index];
    if (count > MOST_KEPT_BETWEEN)
      formatting_remove(builder, node);
    open_remove(builder, node);
    if (!node->is_formatting)
      continue;
    PageNode *copy = replace_with_copy(builder, node_index(&builder->formatting, node));
    open_insert(builder, index, copy);
    if (last == block)
      *bookmark = copy;
    page_insert(copy, NULL, last);
    last = copy;
  }
  return last;
}

/* Moves `block` out of `element`, and puts a copy of `element` inside it. */
static void adopt(HtmlBuilder *builder, PageNode *element, PageNode *block) {
  PageNode *ancestor = builder->open.items[node_index(&builder->open, element) - 1];
  const PageNode *bookmark = element;
  insert_node(builder, ancestor, wrap_block(builder, element, block, &bookmark));
  PageNode *copy = copy_element(builder, element);
  while (block->first)
    page_insert(copy, NULL, block->first);
  page_insert(block, NULL, copy);
  formatting_insert(builder, node_index(&builder->formatting, bookmark) + 1, copy);
  formatting_remove(builder, element);
  open_remove(builder, element);
  open_insert(builder, node_index(&builder->open, block) + 1, copy);
}

static PageNode *furthest_block(const HtmlBuilder *builder, const PageNode *element) {
  for (size_t i = node_index(&builder->open, element) + 1; i < builder->open.count; i++)
    if (builder->open.items[i]->sets & TAGS_SPECIAL)
      return builder->open.items[i];
  return NULL;
}

bool close_formatting(HtmlBuilder *builder, Tag tag) {
  if (current_node(builder)->tag == tag && !current_node(builder)->is_formatting) {
    pop_element(builder);
    return true;
  }
  for (unsigned round = 0; round < OUTER_ROUNDS; round++) {
    PageNode *element = find_formatting(builder, tag);
    if (!element)
      return false;
    if (element->is_open && !is_in_scope(builder, element))
      break;
    PageNode *block = element->is_open ? furthest_block(builder, element) : NULL;
    if (!block) {
      pop_through(builder, element);
      formatting_remove(builder, element);
      break;
    }
    adopt(builder, element, block);
  }
  return true;
}
