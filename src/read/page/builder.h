/* Tree construction: section 13.2.6 of the HTML standard, whose terms these files use. Scripting is
 * off, so what a <noscript> holds is markup.
 *
 * Each insertion mode is a function that deals with the builder's token. It returns true if the
 * token is to be dealt with again, in the mode that it has switched to. */
#ifndef SHEX_READ_PAGE_BUILDER_H
#define SHEX_READ_PAGE_BUILDER_H

#include "read/page/encoding.h"
#include "read/page/tokenizer.h"

typedef struct HtmlBuilder HtmlBuilder;
typedef bool InsertionMode(HtmlBuilder *builder);
typedef VECTOR(PageNode *) PageNodes;

struct HtmlBuilder {
  Page *page;
  HtmlTokenizer tokenizer;
  HtmlToken token;
  InsertionMode *mode;
  VECTOR(InsertionMode *) template_modes;
  PageNodes open;                 /* the stack of open elements */
  unsigned open_count[TAG_COUNT]; /* of each tag, which spares most searches of the stack */
  PageNodes formatting;           /* the active formatting elements, with NULL for a marker */
  PageNode *head, *form;
  const Encoding *declared; /* by a <meta> */
  bool has_quirks, forbids_frameset, fosters, skips_newline;
};

InsertionMode initial_mode, before_head, in_head, after_head, in_template, in_frameset, after_body;
InsertionMode in_body, in_foreign_content;
InsertionMode in_table, in_caption, in_column_group, in_table_body, in_row, in_cell;

static inline bool switch_mode(HtmlBuilder *builder, InsertionMode *mode) {
  builder->mode = mode;
  return true;
}

static inline PageNode *current_node(const HtmlBuilder *builder) {
  return builder->open.count ? vector_last(&builder->open) : builder->page->document;
}

static inline bool at_start(const HtmlBuilder *builder, Tag tag) {
  return builder->token.kind == HTML_START_TAG && builder->token.tag == tag;
}

static inline bool at_end(const HtmlBuilder *builder, Tag tag) {
  return builder->token.kind == HTML_END_TAG && builder->token.tag == tag;
}

static inline bool at_start_in(const HtmlBuilder *builder, TagSets sets) {
  return builder->token.kind == HTML_START_TAG && builder->token.sets & sets;
}

static inline bool at_end_in(const HtmlBuilder *builder, TagSets sets) {
  return builder->token.kind == HTML_END_TAG && builder->token.sets & sets;
}

/* builder.c: the stack of open elements. */
void open_insert(HtmlBuilder *builder, size_t index, PageNode *element);
void open_remove(HtmlBuilder *builder, PageNode *element);
size_t node_index(const PageNodes *nodes, const PageNode *node);
void pop_element(HtmlBuilder *builder);
void pop_through(HtmlBuilder *builder, const PageNode *element);

typedef enum { SCOPE_DEFAULT, SCOPE_LIST_ITEM, SCOPE_BUTTON, SCOPE_TABLE } ElementScope;

/* The innermost open element that has this tag or is in one of these sets, if it is in scope. */
PageNode *find_in_scope(const HtmlBuilder *builder, Tag tag, TagSets sets, ElementScope scope);
bool is_in_scope(const HtmlBuilder *builder, const PageNode *element);

/* Pops such an element with all that is open in it. Returns whether there was one. */
bool close_in_scope(HtmlBuilder *builder, Tag tag, TagSets sets, ElementScope scope);

void generate_implied_end_tags(HtmlBuilder *builder, Tag except);
void reset_mode(HtmlBuilder *builder);

/* builder.c: insertion. `target` is the current node but for the adoption agency. */
void insert_node(HtmlBuilder *builder, PageNode *target, PageNode *node);
PageNode *insert_element(HtmlBuilder *builder);
PageNode *insert_implied(HtmlBuilder *builder, Tag tag);
void insert_void(HtmlBuilder *builder);
void insert_raw(HtmlBuilder *builder);
void insert_text(HtmlBuilder *builder, const char *text, size_t length);
void insert_comment(HtmlBuilder *builder, PageNode *target);

/* Inserts a text token, with each NUL left out or replaced. */
void insert_characters(HtmlBuilder *builder, const char *for_nul);

/* Whether a text token has only white space and NUL. */
bool is_blank_text(const HtmlToken *token);

/* A mode for split_off_space, which inserts the space. */
InsertionMode keep_space;

/* Takes the leading white space off a text token, and has `mode` deal with it, or drops it for
 * NULL. Returns whether that was all of the token. */
bool split_off_space(HtmlBuilder *builder, InsertionMode *mode);

/* body-mode.c */
bool is_hidden_input(const HtmlToken *token);

/* formatting.c */
void insert_formatting(HtmlBuilder *builder);
void reconstruct_formatting(HtmlBuilder *builder);
void clear_formatting_to_marker(HtmlBuilder *builder);
void formatting_remove(HtmlBuilder *builder, PageNode *element);
PageNode *find_formatting(const HtmlBuilder *builder, Tag tag);

/* The adoption agency algorithm. Returns false if the end tag is to be treated as any other. */
bool close_formatting(HtmlBuilder *builder, Tag tag);

/* foreign.c */
void insert_foreign(HtmlBuilder *builder, Vocabulary vocabulary);
bool is_foreign_token(const HtmlBuilder *builder);

#endif
