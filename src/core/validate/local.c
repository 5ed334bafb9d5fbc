#include "core/validate/local.h"

#include "core/validate/typing-private.h"

enum { RECENT_BITS = 8, MUCH_WORK = 256, DEEPEST_LOCAL = 100 };

typedef struct {
  TermId node; /* NO_TERM if the entry is free */
  GoalId goal;
  Truth truth;
} LocalTruth;

/* Remembered truths of local goals only save time. They never change a result. */
struct LocalTruths {
  uint64_t version; /* of the typing */
  LocalTruth recent[1 << RECENT_BITS];
  GHashTable *costly; /* a set of LocalTruth, or NULL: those that took much work are kept */
  ChoiceBits choice_bits;
};

void local_truths_free(LocalTruths *truths) {
  if (!truths)
    return;
  g_clear_pointer(&truths->costly, g_hash_table_unref);
  vector_clear(&truths->choice_bits);
  g_free(truths);
}

static guint hash_local(gconstpointer key) {
  const LocalTruth *local = key;
  return (local->node + local->goal * 0x10001U) * 0x9E3779B1U;
}

static gboolean same_pair(gconstpointer left, gconstpointer right) {
  const LocalTruth *a = left;
  const LocalTruth *b = right;
  return a->node == b->node && a->goal == b->goal;
}

static LocalTruths *current_truths(Evaluator *evaluator) {
  const uint64_t version = evaluator->typing->version;
  if (G_UNLIKELY(!evaluator->locals || evaluator->locals->version != version)) {
    local_truths_free(evaluator->locals);
    evaluator->locals = g_new0(LocalTruths, 1);
    evaluator->locals->version = version;
  }
  return evaluator->locals;
}

static void keep_costly(LocalTruths *truths, const LocalTruth *local) {
  if (!truths->costly)
    truths->costly = g_hash_table_new_full(hash_local, same_pair, g_free, NULL);
  g_hash_table_add(truths->costly, g_memdup2(local, sizeof *local));
}

/* A local goal runs inside another evaluation, so it needs choice bits of its own. */
static void swap_choice_bits(Evaluator *evaluator) {
  const ChoiceBits own = evaluator->choice_bits;
  evaluator->choice_bits = evaluator->locals->choice_bits;
  evaluator->locals->choice_bits = own;
}

/* Runs an evaluation within the one in progress, and returns its final state. */
static Evaluation evaluate_within(Evaluator *evaluator, LocalTruth *local) {
  const Evaluation outer = evaluator->now;
  uint32_t cursor = 0;
  evaluator->now = (Evaluation){.nesting = DEEPEST_EVALUATION - DEEPEST_LOCAL,
                                .budget = evaluator->tentative_budget,
                                .is_local = true,
                                .is_tentative = true};
  swap_choice_bits(evaluator);
  local->truth = evaluate_goal(evaluator, local->node, local->goal, &cursor);
  swap_choice_bits(evaluator);
  const Evaluation inner = evaluator->now;
  evaluator->now = outer;
  return inner;
}

Truth decide_locally(Evaluator *evaluator, TermId node, GoalId goal) {
  if (evaluator->now.tracking || !evaluator->at_hand)
    return TRUTH_MAYBE;
  LocalTruths *truths = current_truths(evaluator);
  LocalTruth local = {node, goal, TRUTH_MAYBE};
  LocalTruth *recent = &truths->recent[hash_local(&local) >> (32 - RECENT_BITS)];
  if (same_pair(recent, &local))
    return recent->truth;
  const LocalTruth *known = truths->costly ? g_hash_table_lookup(truths->costly, &local) : NULL;
  if (known)
    return (*recent = *known).truth;
  const Evaluation done = evaluate_within(evaluator, &local);
  if (done.needs_caller || evaluator->error)
    return TRUTH_MAYBE;
  const bool ran_out = done.steps > done.budget;
  if (ran_out)
    local.truth = TRUTH_MAYBE;
  if (ran_out || done.steps + done.arcs_seen > MUCH_WORK)
    keep_costly(truths, &local);
  return (*recent = local).truth;
}
