/* The insertion modes before and after the body, and those of templates and framesets. */
#include "read/page/builder.h"

bool keep_space(HtmlBuilder *builder) {
  insert_text(builder, builder->token.text, builder->token.length);
  return false;
}

/* What most of these modes do alike with white space, comments, a DOCTYPE and <html>. Returns
 * whether the token has been dealt with. */
static bool take_filler(HtmlBuilder *builder, InsertionMode *for_space, PageNode *for_comment) {
  if (builder->token.kind == HTML_COMMENT)
    insert_comment(builder, for_comment);
  else if (at_start(builder, TAG_HTML) && builder->open.count)
    in_body(builder);
  else
    return builder->token.kind == HTML_DOCTYPE || split_off_space(builder, for_space);
  return true;
}

/* Before the body, only these end tags count. */
static bool is_stray_end_tag(const HtmlBuilder *builder) {
  return builder->token.kind == HTML_END_TAG && !at_end(builder, TAG_BODY) &&
         !at_end(builder, TAG_HTML) && !at_end(builder, TAG_BR);
}

/* Opens an element, from the token if that is its start tag. Returns whether the token is left. */
static bool open_needed(HtmlBuilder *builder, Tag tag, InsertionMode *mode) {
  const bool is_given = at_start(builder, tag);
  if (is_given)
    insert_element(builder);
  else
    insert_implied(builder, tag);
  builder->mode = mode;
  return !is_given;
}

static bool before_html(HtmlBuilder *builder) {
  if (take_filler(builder, NULL, builder->page->document) ||
      (is_stray_end_tag(builder) && !at_end(builder, TAG_HEAD)))
    return false;
  return open_needed(builder, TAG_HTML, before_head);
}

bool initial_mode(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  if (token->kind != HTML_DOCTYPE && take_filler(builder, NULL, builder->page->document))
    return false;
  builder->has_quirks =
      token->kind != HTML_DOCTYPE || doctype_asks_for_quirks(token->text, token->length);
  return switch_mode(builder, before_html);
}

bool before_head(HtmlBuilder *builder) {
  if (take_filler(builder, NULL, current_node(builder)) ||
      (is_stray_end_tag(builder) && !at_end(builder, TAG_HEAD)))
    return false;
  const bool is_left = open_needed(builder, TAG_HEAD, in_head);
  builder->head = current_node(builder);
  return is_left;
}

static bool in_head_noscript(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  if (take_filler(builder, keep_space, current_node(builder)))
    return false;
  if (at_start_in(builder, TAGS_HEAD) && tag != TAG_BASE && tag != TAG_SCRIPT &&
      tag != TAG_TEMPLATE && tag != TAG_TITLE)
    return in_head(builder);
  if (at_start(builder, TAG_HEAD) || at_start(builder, TAG_NOSCRIPT) ||
      (builder->token.kind == HTML_END_TAG && tag != TAG_BR && tag != TAG_NOSCRIPT))
    return false;
  pop_element(builder);
  builder->mode = in_head;
  return !at_end(builder, TAG_NOSCRIPT);
}

static void open_template(HtmlBuilder *builder) {
  insert_element(builder);
  vector_push(&builder->formatting, NULL);
  vector_push(&builder->template_modes, in_template);
  builder->forbids_frameset = true;
  builder->mode = in_template;
}

static void close_template(HtmlBuilder *builder) {
  const unsigned count = builder->open_count[TAG_TEMPLATE];
  if (!count)
    return;
  while (builder->open_count[TAG_TEMPLATE] == count)
    pop_element(builder);
  clear_formatting_to_marker(builder);
  builder->template_modes.count--;
  reset_mode(builder);
}

static void insert_head_element(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  if (token->tag == TAG_META && !builder->declared)
    builder->declared = encoding_of_meta(token->attributes, token->attribute_count);
  if (token->tag == TAG_TEMPLATE)
    open_template(builder);
  else if (token->sets & TAGS_VOID)
    insert_void(builder);
  else
    insert_raw(builder);
}

bool in_head(HtmlBuilder *builder) {
  if (take_filler(builder, keep_space, current_node(builder)))
    return false;
  if (at_start_in(builder, TAGS_HEAD)) {
    insert_head_element(builder);
  } else if (at_start(builder, TAG_NOSCRIPT)) {
    open_needed(builder, TAG_NOSCRIPT, in_head_noscript);
  } else if (at_end(builder, TAG_TEMPLATE)) {
    close_template(builder);
  } else if (at_end(builder, TAG_HEAD) ||
             !(at_start(builder, TAG_HEAD) || is_stray_end_tag(builder))) {
    pop_element(builder);
    return switch_mode(builder, after_head);
  }
  return false;
}

bool after_head(HtmlBuilder *builder) {
  if (take_filler(builder, keep_space, current_node(builder)) || at_start(builder, TAG_HEAD) ||
      is_stray_end_tag(builder))
    return false;
  if (at_start_in(builder, TAGS_HEAD)) {
    open_insert(builder, builder->open.count, builder->head);
    in_head(builder);
    open_remove(builder, builder->head);
    return false;
  }
  if (at_start(builder, TAG_FRAMESET))
    return open_needed(builder, TAG_FRAMESET, in_frameset);
  builder->forbids_frameset |= at_start(builder, TAG_BODY);
  return open_needed(builder, TAG_BODY, in_body);
}

static InsertionMode *mode_for_template(const HtmlToken *token) {
  if (token->tag == TAG_COL)
    return in_column_group;
  if (token->tag == TAG_TR)
    return in_table_body;
  return token->sets & TAGS_CELL ? in_row : token->sets & TAGS_TABLE_PART ? in_table : in_body;
}

bool in_template(HtmlBuilder *builder) {
  const HtmlTokenKind kind = builder->token.kind;
  if (at_start_in(builder, TAGS_HEAD) || at_end(builder, TAG_TEMPLATE))
    return in_head(builder);
  if (kind == HTML_START_TAG) {
    vector_last(&builder->template_modes) = mode_for_template(&builder->token);
    return switch_mode(builder, vector_last(&builder->template_modes));
  }
  if (kind != HTML_END_OF_FILE)
    return kind != HTML_END_TAG && in_body(builder);
  const bool is_open = builder->open_count[TAG_TEMPLATE];
  close_template(builder);
  return is_open;
}

static bool after_after_body(HtmlBuilder *builder) {
  return !take_filler(builder, in_body, builder->page->document) && switch_mode(builder, in_body);
}

bool after_body(HtmlBuilder *builder) {
  if (take_filler(builder, in_body, builder->open.items[0]))
    return false;
  builder->mode = at_end(builder, TAG_HTML) ? after_after_body : in_body;
  return !at_end(builder, TAG_HTML);
}

/* Around frames, text is dropped but for its white space. Returns whether the token is dealt with.
 */
static bool take_frame_filler(HtmlBuilder *builder, InsertionMode *for_space,
                              PageNode *for_comment) {
  HtmlToken *token = &builder->token;
  if (at_start(builder, TAG_NOFRAMES)) {
    insert_raw(builder);
    return true;
  }
  while (token->kind == HTML_TEXT && !split_off_space(builder, for_space)) {
    token->text++;
    token->length--;
  }
  return take_filler(builder, NULL, for_comment);
}

static bool after_after_frameset(HtmlBuilder *builder) {
  take_frame_filler(builder, in_body, builder->page->document);
  return false;
}

static bool after_frameset(HtmlBuilder *builder) {
  if (!take_frame_filler(builder, keep_space, current_node(builder)) && at_end(builder, TAG_HTML))
    builder->mode = after_after_frameset;
  return false;
}

bool in_frameset(HtmlBuilder *builder) {
  if (take_frame_filler(builder, keep_space, current_node(builder)))
    return false;
  if (at_start(builder, TAG_FRAMESET)) {
    insert_element(builder);
  } else if (at_start(builder, TAG_FRAME)) {
    insert_void(builder);
  } else if (at_end(builder, TAG_FRAMESET)) {
    pop_element(builder);
    builder->mode = current_node(builder)->tag == TAG_FRAMESET ? in_frameset : after_frameset;
  }
  return false;
}
