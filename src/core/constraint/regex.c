#include "core/constraint/regex.h"

#include "core/base/limits.h"
#include "core/constraint/pattern-syntax.h"

#include <string.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum {
  STEPS_PER_CHOICE = 4, /* a choice takes about as long as so many bytes take to scan */
  SHORT_TEXT_BYTES = 256,
  SHORT_MATCH_LIMIT = 256,
  FREE_STEPS = 1 << 14,
  FREE_STEPS_PER_BYTE = 64,
  FIRST_STACK_BYTES = 1 << 20,
  STACK_GROWTH = 8,
  LARGEST_STACK_BYTES = 512 << 20
};

struct Regex {
  pcre2_code *counted;
  pcre2_code *quick; /* machine code without callouts, for short texts; NULL if there can be none */
};

/* PCRE2's own match limit starts afresh at each position in the text, and a scan of any length
 * counts as one. So it bounds no search, and callouts count the work instead. */
struct Searcher {
  pcre2_match_data *match;
  pcre2_match_context *context, *quick_context;
  pcre2_jit_stack *stack; /* made when the machine stack proves too small */
  size_t stack_bytes;
  uint64_t steps_left;
  size_t position; /* at the last callout */
};

static pcre2_code *compile(const char *translation, Location where, GError **error) {
  pcre2_compile_context *context = pcre2_compile_context_create(NULL);
  if (!context)
    g_error("out of memory");
  pcre2_set_newline(context, PCRE2_NEWLINE_LF);
  pcre2_set_parens_nest_limit(context, 2 * LIMIT_NESTING + 4);
  int problem;
  size_t offset;
  pcre2_code *code =
      pcre2_compile((PCRE2_SPTR)translation, PCRE2_ZERO_TERMINATED,
                    PCRE2_UTF | PCRE2_MATCH_UNSET_BACKREF, &problem, &offset, context);
  pcre2_compile_context_free(context);
  if (!code) {
    PCRE2_UCHAR message[160];
    pcre2_get_error_message(problem, message, sizeof message);
    fail_at(error, SHEX_CODE_LIMIT, where, "the pattern cannot be compiled: %s", message);
  }
  return code;
}

Regex *regex_new(const Term *pattern, const Term *flags, Location where, GError **error) {
  g_autofree char *translation = translate_pattern(pattern, flags, where, error);
  pcre2_code *counted = translation ? compile(translation, where, error) : NULL;
  if (!counted)
    return NULL;
  pcre2_jit_compile(counted, PCRE2_JIT_COMPLETE); /* where this fails, the interpreter serves */
  g_autoptr(GString) plain = g_string_new(translation);
  g_string_replace(plain, PATTERN_CHOICE, "", 0);
  pcre2_code *quick = compile(plain->str, where, NULL);
  if (quick && pcre2_jit_compile(quick, PCRE2_JIT_COMPLETE) != 0)
    g_clear_pointer(&quick, pcre2_code_free);
  Regex *regex = g_new(Regex, 1);
  *regex = (Regex){counted, quick};
  return regex;
}

void regex_free(Regex *regex) {
  if (!regex)
    return;
  pcre2_code_free(regex->counted);
  pcre2_code_free(regex->quick);
  g_free(regex);
}

static size_t longest_capture(const pcre2_callout_block *callout) {
  size_t longest = 0;
  for (size_t group = 1; group < callout->capture_top; group++) {
    const size_t *ends = &callout->offset_vector[2 * group];
    if (ends[0] < ends[1] && ends[1] <= callout->subject_length)
      longest = MAX(longest, ends[1] - ends[0]);
  }
  return longest;
}

static int count_steps(pcre2_callout_block *callout, void *data) {
  Searcher *searcher = data;
  const size_t position = callout->current_position;
  uint64_t steps = STEPS_PER_CHOICE;
  if (position > searcher->position)
    steps += position - searcher->position;
  if (callout->callout_number == CALLOUT_BACK_REFERENCE)
    steps += longest_capture(callout);
  if (steps > searcher->steps_left)
    return PCRE2_ERROR_CALLOUT;
  searcher->steps_left -= steps;
  searcher->position = position;
  return 0;
}

Searcher *searcher_new(void) {
  Searcher *searcher = g_new0(Searcher, 1);
  searcher->match = pcre2_match_data_create(1, NULL);
  searcher->context = pcre2_match_context_create(NULL);
  searcher->quick_context = pcre2_match_context_create(NULL);
  if (!searcher->match || !searcher->context || !searcher->quick_context)
    g_error("out of memory");
  pcre2_set_match_limit(searcher->quick_context, SHORT_MATCH_LIMIT);
  pcre2_set_callout(searcher->context, count_steps, searcher);
  pcre2_set_match_limit(searcher->context, UINT32_MAX);
  pcre2_set_depth_limit(searcher->context, UINT32_MAX);
  pcre2_set_heap_limit(searcher->context, LARGEST_STACK_BYTES >> 10);
  return searcher;
}

void searcher_free(Searcher *searcher) {
  if (!searcher)
    return;
  pcre2_jit_stack_free(searcher->stack);
  pcre2_match_context_free(searcher->context);
  pcre2_match_context_free(searcher->quick_context);
  pcre2_match_data_free(searcher->match);
  g_free(searcher);
}

static bool grow_stack(Searcher *searcher) {
  const size_t bytes = searcher->stack ? searcher->stack_bytes * STACK_GROWTH : FIRST_STACK_BYTES;
  pcre2_jit_stack *stack =
      bytes <= LARGEST_STACK_BYTES ? pcre2_jit_stack_create(FIRST_STACK_BYTES, bytes, NULL) : NULL;
  if (!stack)
    return false;
  pcre2_jit_stack_assign(searcher->context, NULL, stack);
  pcre2_jit_stack_free(searcher->stack);
  searcher->stack = stack;
  searcher->stack_bytes = bytes;
  return true;
}

static SearchResult result_of(int status) {
  if (status >= 0)
    return SEARCH_FOUND;
  return status == PCRE2_ERROR_NOMATCH ? SEARCH_NOT_FOUND : SEARCH_GAVE_UP;
}

/* `text` must be UTF-8. */
static SearchResult search(const Regex *regex, Searcher *searcher, const char *text, size_t length,
                           uint64_t budget) {
  int status = PCRE2_ERROR_MATCHLIMIT;
  if (regex->quick && length <= SHORT_TEXT_BYTES)
    status = pcre2_jit_match(regex->quick, (PCRE2_SPTR)text, length, 0, 0, searcher->match,
                             searcher->quick_context);
  if (result_of(status) != SEARCH_GAVE_UP)
    return result_of(status);
  const uint64_t free_steps = FREE_STEPS + (uint64_t)FREE_STEPS_PER_BYTE * length;
  const bool is_endless = budget == 0 || budget > UINT64_MAX - free_steps;
  do {
    searcher->steps_left = is_endless ? UINT64_MAX : budget + free_steps;
    searcher->position = 0;
    status = pcre2_match(regex->counted, (PCRE2_SPTR)text, length, 0, PCRE2_NO_UTF_CHECK,
                         searcher->match, searcher->context);
  } while (status == PCRE2_ERROR_JIT_STACKLIMIT && grow_stack(searcher));
  return result_of(status);
}

/* The length of the UTF-8 at the start of `text`, in which NUL is a character. */
static size_t valid_length(const char *text, size_t length) {
  const char *end = text + length;
  const char *at = text;
  for (uint64_t word; end - at >= (ptrdiff_t)sizeof word; at += sizeof word) {
    memcpy(&word, at, sizeof word);
    if (word & 0x8080808080808080U)
      break;
  }
  while (at < end && (signed char)*at >= 0)
    at++;
  while (at < end && !g_utf8_validate_len(at, (size_t)(end - at), &at) && *at == '\0')
    at++;
  return (size_t)(at - text);
}

SearchResult regex_search(const Regex *regex, Searcher *searcher, const Term *term,
                          uint64_t budget) {
  if (G_LIKELY(valid_length(term->text, term->length) == term->length))
    return search(regex, searcher, term->text, term->length, budget);
  /* A store may hold a literal that is not UTF-8. */
  g_autofree char *repaired = g_utf8_make_valid(term->text, term->length);
  return search(regex, searcher, repaired, strlen(repaired), budget);
}
