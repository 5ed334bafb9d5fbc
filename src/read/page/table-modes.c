/* The insertion modes of tables. */
#include "read/page/builder.h"

/* Pops whatever stands open in the table, section or row that has this tag or is in these sets. */
static void clear_stack_to(HtmlBuilder *builder, Tag tag, TagSets sets) {
  for (const PageNode *node;
       node = current_node(builder), node->tag != tag && !(node->sets & sets) &&
                                         node->tag != TAG_TEMPLATE && node->tag != TAG_HTML;)
    pop_element(builder);
}

static bool is_ignored_end_tag(const HtmlBuilder *builder) {
  return at_end_in(builder, TAGS_TABLE_PART) || at_end(builder, TAG_BODY) ||
         at_end(builder, TAG_HTML);
}

static bool foster(HtmlBuilder *builder) {
  builder->fosters = true;
  const bool again = in_body(builder);
  builder->fosters = false;
  return again;
}

static bool start_table_part(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  clear_stack_to(builder, TAG_TABLE, 0);
  if (tag == TAG_COL || tag == TAG_TR || builder->token.sets & TAGS_CELL) {
    insert_implied(builder, tag == TAG_COL ? TAG_COLGROUP : TAG_TBODY);
    return switch_mode(builder, tag == TAG_COL ? in_column_group : in_table_body);
  }
  if (tag == TAG_CAPTION)
    vector_push(&builder->formatting, NULL);
  insert_element(builder);
  reset_mode(builder);
  return false;
}

static bool takes_blank_text(const PageNode *node) {
  return node->tag == TAG_TABLE || node->tag == TAG_TR || node->tag == TAG_TEMPLATE ||
         node->sets & TAGS_SECTION;
}

static void insert_empty_form(HtmlBuilder *builder) {
  if (builder->form || builder->open_count[TAG_TEMPLATE])
    return;
  builder->form = insert_element(builder);
  pop_element(builder);
}

bool in_table(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  if (at_start_in(builder, TAGS_TABLE_PART))
    return start_table_part(builder);
  if (at_start(builder, TAG_TABLE) || at_end(builder, TAG_TABLE)) {
    if (!close_in_scope(builder, TAG_TABLE, 0, SCOPE_TABLE))
      return false;
    reset_mode(builder);
    return token->kind == HTML_START_TAG;
  }
  if (token->kind == HTML_COMMENT || token->kind == HTML_END_OF_FILE ||
      token->tag == TAG_TEMPLATE || at_start(builder, TAG_STYLE) || at_start(builder, TAG_SCRIPT))
    return in_body(builder);
  if (token->kind == HTML_TEXT && takes_blank_text(current_node(builder)) && is_blank_text(token))
    insert_characters(builder, "");
  else if (token->kind == HTML_START_TAG && is_hidden_input(token))
    insert_void(builder);
  else if (at_start(builder, TAG_FORM))
    insert_empty_form(builder);
  else if (!is_ignored_end_tag(builder))
    return foster(builder);
  return false;
}

bool in_caption(HtmlBuilder *builder) {
  if (!at_end(builder, TAG_CAPTION) && !at_end(builder, TAG_TABLE) &&
      !at_start_in(builder, TAGS_TABLE_PART))
    return !is_ignored_end_tag(builder) && in_body(builder);
  if (!close_in_scope(builder, TAG_CAPTION, 0, SCOPE_TABLE))
    return false;
  clear_formatting_to_marker(builder);
  return switch_mode(builder, in_table) && !at_end(builder, TAG_CAPTION);
}

bool in_column_group(HtmlBuilder *builder) {
  HtmlToken *token = &builder->token;
  const bool is_in_group = current_node(builder)->tag == TAG_COLGROUP;
  while (token->kind == HTML_TEXT && !split_off_space(builder, keep_space) && !is_in_group) {
    token->text++;
    token->length--;
  }
  if ((token->kind == HTML_TEXT && !token->length) || at_end(builder, TAG_COL))
    return false;
  if (token->kind == HTML_COMMENT || token->kind == HTML_DOCTYPE ||
      token->kind == HTML_END_OF_FILE || token->tag == TAG_TEMPLATE || at_start(builder, TAG_HTML))
    return in_body(builder);
  if (at_start(builder, TAG_COL))
    insert_void(builder);
  if (at_start(builder, TAG_COL) || !is_in_group)
    return false;
  pop_element(builder);
  return switch_mode(builder, in_table) && !at_end(builder, TAG_COLGROUP);
}

static bool is_in_table_scope(const HtmlBuilder *builder) {
  return find_in_scope(builder, builder->token.tag, 0, SCOPE_TABLE);
}

bool in_table_body(HtmlBuilder *builder) {
  if (at_start(builder, TAG_TR) || at_start_in(builder, TAGS_CELL)) {
    clear_stack_to(builder, TAG_TBODY, TAGS_SECTION);
    if (at_start(builder, TAG_TR))
      insert_element(builder);
    else
      insert_implied(builder, TAG_TR);
    return switch_mode(builder, in_row) && !at_start(builder, TAG_TR);
  }
  const bool ends_section = at_end_in(builder, TAGS_SECTION) && is_in_table_scope(builder);
  if (!ends_section && !at_start_in(builder, TAGS_TABLE_PART) && !at_end(builder, TAG_TABLE))
    return in_table(builder);
  return close_in_scope(builder, TAG_OTHER, TAGS_SECTION, SCOPE_TABLE) &&
         switch_mode(builder, in_table) && !ends_section;
}

bool in_row(HtmlBuilder *builder) {
  if (at_start_in(builder, TAGS_CELL)) {
    clear_stack_to(builder, TAG_TR, 0);
    insert_element(builder);
    vector_push(&builder->formatting, NULL);
    builder->mode = in_cell;
    return false;
  }
  const bool ends_row = at_end(builder, TAG_TR) || at_end(builder, TAG_TABLE) ||
                        at_start_in(builder, TAGS_TABLE_PART) ||
                        (at_end_in(builder, TAGS_SECTION) && is_in_table_scope(builder));
  if (!ends_row)
    return in_table(builder);
  return close_in_scope(builder, TAG_TR, 0, SCOPE_TABLE) && switch_mode(builder, in_table_body) &&
         !at_end(builder, TAG_TR);
}

bool in_cell(HtmlBuilder *builder) {
  const bool may_end = at_end_in(builder, TAGS_CELL | TAGS_SECTION) || at_end(builder, TAG_TR) ||
                       at_end(builder, TAG_TABLE);
  if (!may_end && !at_start_in(builder, TAGS_TABLE_PART))
    return !is_ignored_end_tag(builder) && in_body(builder);
  if ((may_end && !is_in_table_scope(builder)) ||
      !close_in_scope(builder, TAG_OTHER, TAGS_CELL, SCOPE_TABLE))
    return false;
  clear_formatting_to_marker(builder);
  return switch_mode(builder, in_row) && !at_end_in(builder, TAGS_CELL);
}
