/* The insertion mode "in body". */
#include "read/page/builder.h"

static void close_paragraph(HtmlBuilder *builder) {
  close_in_scope(builder, TAG_P, 0, SCOPE_BUTTON);
}

static bool is_in_template(const HtmlBuilder *builder) {
  return builder->open_count[TAG_TEMPLATE];
}

static void take_text(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  size_t nuls = 0;
  while (nuls < token->length && !token->text[nuls])
    nuls++;
  if (nuls == token->length)
    return;
  reconstruct_formatting(builder);
  insert_characters(builder, "");
  builder->forbids_frameset = builder->forbids_frameset || !is_blank_text(token);
}

/* A second <html> or <body> gives the first one the attributes that it lacks. */
static void merge_attributes(HtmlBuilder *builder, PageNode *element) {
  const HtmlToken *token = &builder->token;
  Attribute *all = NULL;
  for (size_t i = 0; i < token->attribute_count; i++) {
    if (element_attribute(element, token->attributes[i].name))
      continue;
    if (!all) {
      all = page_alloc(builder->page,
                       (element->attribute_count + token->attribute_count) * sizeof *all);
      for (size_t j = 0; j < element->attribute_count; j++)
        all[j] = element->attributes[j];
      element->attributes = all;
    }
    all[element->attribute_count++] = token->attributes[i];
  }
  if (element->attribute_count > LIMIT_PAGE_ATTRIBUTES)
    page_refuse_attributes(builder->page, token->offset);
}

static void start_outer_element(HtmlBuilder *builder) {
  PageNode *body = builder->open.count > 1 && builder->open.items[1]->tag == TAG_BODY
                       ? builder->open.items[1]
                       : NULL;
  if (is_in_template(builder))
    return;
  if (builder->token.tag == TAG_HTML) {
    merge_attributes(builder, builder->open.items[0]);
  } else if (body && builder->token.tag == TAG_BODY) {
    builder->forbids_frameset = true;
    merge_attributes(builder, body);
  } else if (body && !builder->forbids_frameset) {
    page_detach(body);
    pop_through(builder, body);
    insert_element(builder);
    builder->mode = in_frameset;
  }
}

static void start_list_item(HtmlBuilder *builder) {
  const bool is_item = builder->token.tag == TAG_LI;
  for (size_t i = builder->open.count; i-- > 0;) {
    const PageNode *node = builder->open.items[i];
    const bool is_same = is_item ? node->tag == TAG_LI : node->tag == TAG_DD || node->tag == TAG_DT;
    if (is_same)
      pop_through(builder, node);
    if (is_same || (node->sets & TAGS_SPECIAL && node->tag != TAG_ADDRESS && node->tag != TAG_DIV &&
                    node->tag != TAG_P))
      break;
  }
  builder->forbids_frameset = true;
  close_paragraph(builder);
  insert_element(builder);
}

static void start_form(HtmlBuilder *builder) {
  if (builder->form && !is_in_template(builder))
    return;
  close_paragraph(builder);
  PageNode *form = insert_element(builder);
  if (!is_in_template(builder))
    builder->form = form;
}

static void end_other(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  for (size_t i = builder->open_count[token->tag] ? builder->open.count : 0; i-- > 0;) {
    const PageNode *node = builder->open.items[i];
    const bool is_same = node->vocabulary == IN_HTML && node->tag == token->tag &&
                         (node->tag != TAG_OTHER || strcmp(node->text, token->text) == 0);
    if (is_same)
      pop_through(builder, node);
    if (is_same || node->sets & TAGS_SPECIAL)
      return;
  }
}

static void end_formatting(HtmlBuilder *builder) {
  if (!close_formatting(builder, builder->token.tag))
    end_other(builder);
}

/* Neither <a> nor <nobr> nests in its own kind. */
static void start_formatting(HtmlBuilder *builder) {
  PageNode *link = builder->token.tag == TAG_A ? find_formatting(builder, TAG_A) : NULL;
  if (link) {
    end_formatting(builder);
    formatting_remove(builder, link);
    open_remove(builder, link);
  } else if (builder->token.tag == TAG_NOBR) {
    reconstruct_formatting(builder);
    if (find_in_scope(builder, TAG_NOBR, 0, SCOPE_DEFAULT))
      end_formatting(builder);
  }
  insert_formatting(builder);
}

static void start_inline(HtmlBuilder *builder) {
  reconstruct_formatting(builder);
  insert_element(builder);
}

bool is_hidden_input(const HtmlToken *token) {
  const char *type = attribute_find(token->attributes, token->attribute_count, "type");
  return token->tag == TAG_INPUT && type && g_ascii_strcasecmp(type, "hidden") == 0;
}

static void start_void(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  if (tag == TAG_PARAM || tag == TAG_SOURCE || tag == TAG_TRACK) {
    insert_void(builder);
    return;
  }
  if (tag == TAG_INPUT)
    close_in_scope(builder, TAG_SELECT, 0, SCOPE_DEFAULT);
  if (tag == TAG_HR)
    close_paragraph(builder);
  else
    reconstruct_formatting(builder);
  if (tag == TAG_HR && find_in_scope(builder, TAG_SELECT, 0, SCOPE_DEFAULT))
    generate_implied_end_tags(builder, TAG_OTHER);
  insert_void(builder);
  builder->forbids_frameset |= !is_hidden_input(&builder->token);
}

static void start_raw(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  if (tag == TAG_XMP || tag == TAG_PLAINTEXT)
    close_paragraph(builder);
  if (tag == TAG_XMP)
    reconstruct_formatting(builder);
  builder->forbids_frameset |= tag != TAG_NOEMBED;
  if (tag != TAG_PLAINTEXT) {
    insert_raw(builder);
    return;
  }
  insert_element(builder);
  builder->token = tokenizer_read_raw(&builder->tokenizer, tag);
  take_text(builder);
}

static void start_option(HtmlBuilder *builder) {
  if (find_in_scope(builder, TAG_SELECT, 0, SCOPE_DEFAULT))
    generate_implied_end_tags(builder, builder->token.tag == TAG_OPTION ? TAG_OPTGROUP : TAG_OTHER);
  else if (current_node(builder)->tag == TAG_OPTION)
    pop_element(builder);
  start_inline(builder);
}

static void start_ruby_part(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  if (find_in_scope(builder, TAG_RUBY, 0, SCOPE_DEFAULT))
    generate_implied_end_tags(builder, tag == TAG_RP || tag == TAG_RT ? TAG_RTC : TAG_OTHER);
  insert_element(builder);
}

/* Buttons, selects and embedded objects. */
static void start_widget(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  const bool is_control = tag == TAG_BUTTON || tag == TAG_SELECT;
  if (is_control && close_in_scope(builder, tag, 0, SCOPE_DEFAULT) && tag == TAG_SELECT)
    return;
  start_inline(builder);
  if (!is_control)
    vector_push(&builder->formatting, NULL);
  builder->forbids_frameset = true;
}

static void start_block(HtmlBuilder *builder) {
  const HtmlToken *token = &builder->token;
  if (token->tag != TAG_TABLE || !builder->has_quirks)
    close_paragraph(builder);
  if (token->sets & TAGS_HEADING && current_node(builder)->sets & TAGS_HEADING)
    pop_element(builder);
  insert_element(builder);
  builder->skips_newline = token->tag == TAG_PRE || token->tag == TAG_LISTING;
  builder->forbids_frameset |= builder->skips_newline || token->tag == TAG_TABLE;
  if (token->tag == TAG_TABLE)
    builder->mode = in_table;
}

static void start_foreign(HtmlBuilder *builder) {
  reconstruct_formatting(builder);
  insert_foreign(builder, builder->token.tag == TAG_SVG ? IN_SVG : IN_MATHML);
}

typedef void TagRule(HtmlBuilder *builder);

/* NULL for a start tag that is ignored. */
static TagRule *rule_for_start(const HtmlToken *token) {
  static TagRule *const RULES[TAG_COUNT] = {[TAG_HTML] = start_outer_element,
                                            [TAG_BODY] = start_outer_element,
                                            [TAG_FRAMESET] = start_outer_element,
                                            [TAG_P] = start_block,
                                            [TAG_PRE] = start_block,
                                            [TAG_LISTING] = start_block,
                                            [TAG_TABLE] = start_block,
                                            [TAG_LI] = start_list_item,
                                            [TAG_DD] = start_list_item,
                                            [TAG_DT] = start_list_item,
                                            [TAG_BUTTON] = start_widget,
                                            [TAG_SELECT] = start_widget,
                                            [TAG_APPLET] = start_widget,
                                            [TAG_MARQUEE] = start_widget,
                                            [TAG_OBJECT] = start_widget,
                                            [TAG_OPTION] = start_option,
                                            [TAG_OPTGROUP] = start_option,
                                            [TAG_RB] = start_ruby_part,
                                            [TAG_RP] = start_ruby_part,
                                            [TAG_RT] = start_ruby_part,
                                            [TAG_RTC] = start_ruby_part,
                                            [TAG_MATH] = start_foreign,
                                            [TAG_SVG] = start_foreign,
                                            [TAG_FORM] = start_form,
                                            [TAG_TEXTAREA] = start_raw};
  if (RULES[token->tag])
    return RULES[token->tag];
  if (token->sets & TAGS_TABLE_PART || token->tag == TAG_FRAME || token->tag == TAG_HEAD)
    return NULL;
  if (token->sets & (TAGS_BLOCK | TAGS_HEADING))
    return start_block;
  if (token->sets & TAGS_FORMATTING)
    return start_formatting;
  return token->sets & TAGS_VOID ? start_void : token->sets & TAGS_RAW ? start_raw : start_inline;
}

static void end_form(HtmlBuilder *builder) {
  if (is_in_template(builder)) {
    close_in_scope(builder, TAG_FORM, 0, SCOPE_DEFAULT);
    return;
  }
  PageNode *form = g_steal_pointer(&builder->form);
  if (!form || !is_in_scope(builder, form))
    return;
  generate_implied_end_tags(builder, TAG_OTHER);
  open_remove(builder, form);
}

static void end_paragraph(HtmlBuilder *builder) {
  if (!find_in_scope(builder, TAG_P, 0, SCOPE_BUTTON))
    insert_implied(builder, TAG_P);
  close_paragraph(builder);
}

static void take_end_tag(HtmlBuilder *builder) {
  const Tag tag = builder->token.tag;
  const TagSets sets = builder->token.sets;
  const bool has_marker = tag == TAG_APPLET || tag == TAG_MARQUEE || tag == TAG_OBJECT;
  const bool is_block = sets & TAGS_BLOCK || tag == TAG_BUTTON || tag == TAG_LISTING ||
                        tag == TAG_PRE || tag == TAG_SELECT || tag == TAG_DD || tag == TAG_DT;
  if (tag == TAG_P) {
    end_paragraph(builder);
  } else if (tag == TAG_FORM) {
    end_form(builder);
  } else if (tag == TAG_BR) {
    start_void(builder);
  } else if (sets & TAGS_FORMATTING) {
    end_formatting(builder);
  } else if (is_block || has_marker || tag == TAG_LI || sets & TAGS_HEADING) {
    if (close_in_scope(builder, tag, sets & TAGS_HEADING,
                       tag == TAG_LI ? SCOPE_LIST_ITEM : SCOPE_DEFAULT) &&
        has_marker)
      clear_formatting_to_marker(builder);
  } else {
    end_other(builder);
  }
}

static void take_start_tag(HtmlBuilder *builder) {
  HtmlToken *token = &builder->token;
  if (token->tag == TAG_IMAGE) {
    token->tag = TAG_IMG;
    token->text = tag_name(TAG_IMG);
    token->sets = tag_sets(TAG_IMG);
  }
  TagRule *rule = rule_for_start(token);
  if (rule)
    rule(builder);
}

bool in_body(HtmlBuilder *builder) {
  const HtmlTokenKind kind = builder->token.kind;
  if (at_start_in(builder, TAGS_HEAD) || at_end(builder, TAG_TEMPLATE))
    return in_head(builder);
  if (at_end(builder, TAG_BODY) || at_end(builder, TAG_HTML))
    return find_in_scope(builder, TAG_BODY, 0, SCOPE_DEFAULT) && switch_mode(builder, after_body) &&
           at_end(builder, TAG_HTML);
  if (kind == HTML_TEXT)
    take_text(builder);
  else if (kind == HTML_COMMENT)
    insert_comment(builder, current_node(builder));
  else if (kind == HTML_START_TAG)
    take_start_tag(builder);
  else if (kind == HTML_END_TAG)
    take_end_tag(builder);
  return kind == HTML_END_OF_FILE && builder->template_modes.count && in_template(builder);
}
