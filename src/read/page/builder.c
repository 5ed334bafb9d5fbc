#include "read/page/builder.h"

/* The stack can be somewhat deeper than the tree, on which the limit is checked in the end. */
enum { DEEPEST_STACK = 2 * LIMIT_PAGE_NESTING, TOKENS_PER_REPORT = 1024 };

size_t node_index(const PageNodes *nodes, const PageNode *node) {
  size_t index = nodes->count - 1;
  while (nodes->items[index] != node)
    index--;
  return index;
}

void open_insert(HtmlBuilder *builder, size_t index, PageNode *element) {
  PageNodes *open = &builder->open;
  vector_push(open, element);
  memmove(open->items + index + 1, open->items + index,
          (open->count - 1 - index) * sizeof(PageNode *));
  open->items[index] = element;
  element->is_open = true;
  builder->open_count[element->tag]++;
  if (open->count > DEEPEST_STACK)
    page_refuse_nesting(builder->page, page_node_locate(builder->page, element));
}

void open_remove(HtmlBuilder *builder, PageNode *element) {
  PageNodes *open = &builder->open;
  if (!element->is_open)
    return;
  const size_t index = node_index(open, element);
  open->count--;
  memmove(open->items + index, open->items + index + 1, (open->count - index) * sizeof(PageNode *));
  element->is_open = false;
  builder->open_count[element->tag]--;
}

void pop_element(HtmlBuilder *builder) {
  open_remove(builder, current_node(builder));
}

void pop_through(HtmlBuilder *builder, const PageNode *element) {
  while (element->is_open)
    pop_element(builder);
}

static bool ends_scope(const PageNode *node, ElementScope scope) {
  if (scope == SCOPE_TABLE)
    return node->tag == TAG_HTML || node->tag == TAG_TABLE || node->tag == TAG_TEMPLATE;
  return node->sets & TAGS_SCOPE || (scope == SCOPE_BUTTON && node->tag == TAG_BUTTON) ||
         (scope == SCOPE_LIST_ITEM && (node->tag == TAG_OL || node->tag == TAG_UL));
}

PageNode *find_in_scope(const HtmlBuilder *builder, Tag tag, TagSets sets, ElementScope scope) {
  for (size_t i = sets || builder->open_count[tag] ? builder->open.count : 0; i-- > 0;) {
    PageNode *node = builder->open.items[i];
    if (sets ? node->sets & sets : node->tag == tag)
      return node;
    if (ends_scope(node, scope))
      break;
  }
  return NULL;
}

bool is_in_scope(const HtmlBuilder *builder, const PageNode *element) {
  size_t index = builder->open.count - 1;
  while (builder->open.items[index] != element &&
         !ends_scope(builder->open.items[index], SCOPE_DEFAULT))
    index--;
  return builder->open.items[index] == element;
}

bool close_in_scope(HtmlBuilder *builder, Tag tag, TagSets sets, ElementScope scope) {
  const PageNode *element = find_in_scope(builder, tag, sets, scope);
  if (element)
    pop_through(builder, element);
  return element != NULL;
}

void generate_implied_end_tags(HtmlBuilder *builder, Tag except) {
  while (current_node(builder)->sets & TAGS_IMPLIED && current_node(builder)->tag != except)
    pop_element(builder);
}

/* NULL for an element that has no say. */
static InsertionMode *mode_within(const HtmlBuilder *builder, const PageNode *node) {
  switch (node->tag) {
  case TAG_TR:
    return in_row;
  case TAG_CAPTION:
    return in_caption;
  case TAG_COLGROUP:
    return in_column_group;
  case TAG_TABLE:
    return in_table;
  case TAG_TEMPLATE:
    return vector_last(&builder->template_modes);
  case TAG_HEAD:
    return in_head;
  case TAG_BODY:
    return in_body;
  case TAG_FRAMESET:
    return in_frameset;
  case TAG_HTML:
    return builder->head ? after_head : before_head;
  default:
    return node->sets & TAGS_CELL ? in_cell : node->sets & TAGS_SECTION ? in_table_body : NULL;
  }
}

void reset_mode(HtmlBuilder *builder) {
  builder->mode = NULL;
  for (size_t i = builder->open.count; !builder->mode;)
    builder->mode = mode_within(builder, builder->open.items[--i]);
}

typedef struct {
  PageNode *parent, *next;
} InsertionPlace;

/* What does not belong in a table goes before the table. */
static InsertionPlace appropriate_place(const HtmlBuilder *builder, PageNode *target) {
  const bool is_table =
      target->tag == TAG_TABLE || target->tag == TAG_TR || target->sets & TAGS_SECTION;
  if (!builder->fosters || !is_table)
    return (InsertionPlace){target, NULL};
  size_t index = builder->open.count - 1;
  while (!ends_scope(builder->open.items[index], SCOPE_TABLE))
    index--;
  PageNode *holder = builder->open.items[index];
  return holder->tag == TAG_TABLE ? (InsertionPlace){holder->parent, holder}
                                  : (InsertionPlace){holder, NULL};
}

void insert_node(HtmlBuilder *builder, PageNode *target, PageNode *node) {
  const InsertionPlace place = appropriate_place(builder, target);
  page_insert(place.parent, place.next, node);
}

PageNode *insert_implied(HtmlBuilder *builder, Tag tag) {
  PageNode *element = page_new_node(builder->page, PAGE_ELEMENT, builder->token.offset);
  element->text = tag_name(tag);
  element->tag = tag;
  element->sets = tag_sets(tag);
  insert_node(builder, current_node(builder), element);
  open_insert(builder, builder->open.count, element);
  return element;
}

PageNode *insert_element(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  PageNode *element = insert_implied(builder, token->tag);
  element->text = token->text;
  element->attributes = token->attributes;
  element->attribute_count = token->attribute_count;
  return element;
}

void insert_void(HtmlBuilder *builder) {
  insert_element(builder);
  pop_element(builder);
}

void insert_raw(HtmlBuilder *builder) {
  PageNode *element = insert_element(builder);
  const HtmlToken text = tokenizer_read_raw(&builder->tokenizer, element->tag);
  const bool skips = element->tag == TAG_TEXTAREA && text.length && text.text[0] == '\n';
  page_insert_text(builder->page, element, NULL, text.text + skips, text.length - skips,
                   text.offset);
  pop_element(builder);
}

void insert_text(HtmlBuilder *builder, const char *text, size_t length) {
  const InsertionPlace place = appropriate_place(builder, current_node(builder));
  page_insert_text(builder->page, place.parent, place.next, text, length, builder->token.offset);
}

void insert_characters(HtmlBuilder *builder, const char *for_nul) {
  const char *at = builder->token.text;
  const char *end = at + builder->token.length;
  for (const char *nul; (nul = memchr(at, 0, (size_t)(end - at))); at = nul + 1) {
    insert_text(builder, at, (size_t)(nul - at));
    insert_text(builder, for_nul, strlen(for_nul));
  }
  insert_text(builder, at, (size_t)(end - at));
}

void insert_comment(HtmlBuilder *builder, PageNode *target) {
  PageNode *comment = page_new_node(builder->page, PAGE_COMMENT, builder->token.offset);
  comment->text = page_string(builder->page, builder->token.text, builder->token.length);
  comment->length = (uint32_t)builder->token.length;
  insert_node(builder, target, comment);
}

bool is_blank_text(const HtmlToken *token) {
  for (size_t i = 0; i < token->length; i++)
    if (token->text[i] && !is_html_space(token->text[i]))
      return false;
  return true;
}

bool split_off_space(HtmlBuilder *builder, InsertionMode *mode) {
  HtmlToken *token = &builder->token;
  if (token->kind != HTML_TEXT)
    return false;
  const size_t length = token->length;
  size_t spaces = 0;
  while (spaces < length && is_html_space(token->text[spaces]))
    spaces++;
  token->length = spaces;
  if (spaces && mode)
    mode(builder);
  token->text += spaces;
  token->length = length - spaces;
  return !token->length;
}

static void take_token(HtmlBuilder *builder) {
  HtmlToken *token = &builder->token;
  *token = tokenizer_next(&builder->tokenizer, current_node(builder)->vocabulary != IN_HTML);
  if (builder->skips_newline && token->kind == HTML_TEXT && token->length && *token->text == '\n') {
    token->text++;
    token->length--;
  }
  builder->skips_newline = false;
}

const Encoding *parse_html(Page *page) {
  HtmlBuilder builder = {.page = page, .mode = initial_mode};
  tokenizer_init(&builder.tokenizer, page);
  for (size_t count = 1; !page->error && (count % TOKENS_PER_REPORT || page_go_on(page)); count++) {
    take_token(&builder);
    bool again = (is_foreign_token(&builder) ? in_foreign_content : builder.mode)(&builder);
    while (again)
      again = builder.mode(&builder);
    if (builder.token.kind == HTML_END_OF_FILE)
      break;
  }
  tokenizer_clear(&builder.tokenizer);
  vector_clear(&builder.open);
  vector_clear(&builder.formatting);
  vector_clear(&builder.template_modes);
  return builder.declared;
}
