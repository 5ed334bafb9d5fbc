#include "core/validate/round.h"

#include "core/base/turns.h"
#include "core/validate/typing-private.h"

enum {
  SLICE = 64, /* a member takes so many pairs at a time */
  MOST_MEMBERS = LARGEST_ROUND / SLICE / 2,
  ROUNDS_BEFORE_THREADS = 2,
  STACK_BYTES = 8 << 20,
  CACHE_LINE = 64
};

/* A thread with its evaluator. The first is the caller's. */
typedef struct {
  Round *round;
  pthread_t thread;
  Evaluator *evaluator;
  VECTOR(Consulted) pairs; /* of its outcomes */
  char gap[CACHE_LINE];    /* keeps two members' writes apart */
} RoundWorker;

struct Round {
  RoundWorker members[MOST_MEMBERS];
  size_t member_count;
  size_t runs;

  /* A helper waits for the start of each shared run, and the caller for each helper's end of it. */
  Turns starts, ends;
  size_t shared_runs;
  bool is_over;

  uint32_t stratum;
  Outcome *outcomes;
  size_t count;
  atomic_size_t taken;
};

Round *round_new(Evaluator *model) {
  Round *round = g_new(Round, 1);
  *round = (Round){.members = {{.round = round, .evaluator = model}},
                   .member_count = 1,
                   .starts = TURNS_INITIALIZER,
                   .ends = TURNS_INITIALIZER};
  return round;
}

void round_free(Round *round) {
  round->is_over = true;
  turns_pass(&round->starts);
  for (size_t i = 1; i < round->member_count; i++) {
    pthread_join(round->members[i].thread, NULL);
    evaluator_free(round->members[i].evaluator);
  }
  for (size_t i = 0; i < round->member_count; i++)
    vector_clear(&round->members[i].pairs);
  turns_clear(&round->starts);
  turns_clear(&round->ends);
  g_free(round);
}

static OutcomeKind kind_of(const Evaluator *evaluator, Truth truth) {
  const Evaluation *now = &evaluator->now;
  if (now->needs_caller || now->steps > now->budget)
    return OUTCOME_NONE;
  if (truth == TRUTH_MAYBE)
    return now->blocked ? OUTCOME_BLOCKED : OUTCOME_NONE;
  return truth == TRUTH_YES ? OUTCOME_HOLDS : OUTCOME_FAILS;
}

static void evaluate_one(RoundWorker *member, Outcome *outcome) {
  Evaluator *evaluator = member->evaluator;
  evaluation_start(evaluator, member->round->stratum);
  evaluator->now.budget = evaluator->tentative_budget;
  evaluator->now.is_tentative = true;
  const Truth truth = evaluate_goal(evaluator, outcome->node, outcome->goal, &outcome->cursor);
  outcome->kind = kind_of(evaluator, truth);
  outcome->nearest_failure = evaluator->now.nearest_failure;
  outcome->arcs_read = (uint32_t)MIN(evaluator->now.arcs_read, UINT32_MAX);
  outcome->passed_over = evaluator->now.passed_over;
  outcome->member = (uint8_t)(member - member->round->members);
  outcome->first = (uint32_t)member->pairs.count;
  const ConsultedPairs *pairs = truth == TRUTH_YES ? &evaluator->consulted : &evaluator->needed;
  outcome->count = (uint32_t)pairs->count;
  for (size_t i = 0; i < pairs->count; i++)
    vector_push(&member->pairs, pairs->items[i]);
}

/* Evaluating a pair reads its node's arcs, and for each value its term or its pairs. Each of these
 * passes fetches ahead what the next reads, so the cache misses of a slice overlap. */
static void fetch_ahead(const Evaluator *evaluator, const Outcome *outcomes, size_t count) {
  enum { MOST_ARCS = 16 };
  const Pairs *pairs = &evaluator->typing->pairs;
  const Term *const *terms = evaluator->terms->by_id.items;
  const ArcTable *table = graph_arcs_at_hand(evaluator->graph);
  Arcs arcs[SLICE];
  for (size_t i = 0; i < count; i++) {
    arcs[i] = arc_table_get(table, outcomes[i].node);
    arcs[i].count = MIN(arcs[i].count, MOST_ARCS);
    __builtin_prefetch(arcs[i].items);
  }
  TermId values[SLICE * MOST_ARCS];
  size_t value_count = 0;
  for (size_t i = 0; i < count; i++)
    for (uint32_t j = 0; j < arcs[i].count; j++)
      values[value_count++] = arcs[i].items[j].value;
  for (size_t i = 0; i < value_count; i++) {
    const PairId pair = pairs_first_of(pairs, values[i]);
    if (pair)
      __builtin_prefetch(pairs_get(pairs, pair));
    else
      __builtin_prefetch(terms[values[i]]);
  }
}

static void do_share(RoundWorker *member) {
  Round *round = member->round;
  Evaluator *evaluator = member->evaluator;
  member->pairs.count = 0;
  for (size_t first; (first = atomic_fetch_add(&round->taken, SLICE)) < round->count;) {
    const size_t end = MIN(first + SLICE, round->count);
    fetch_ahead(evaluator, round->outcomes + first, end - first);
    for (size_t i = first; i < end; i++) {
      evaluate_one(member, &round->outcomes[i]);
      if (G_UNLIKELY(evaluator->error))
        atomic_store(&round->taken, round->count);
    }
  }
}

static void *help(void *data) {
  RoundWorker *member = data;
  Round *round = member->round;
  for (size_t run = 1; turns_wait(&round->starts, run), !round->is_over; run++) {
    do_share(member);
    turns_pass(&round->ends);
  }
  return NULL;
}

/* If a thread cannot be had, the others do its share. */
static void start_helpers(Round *round) {
  const Evaluator *model = round->members[0].evaluator;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  while (round->member_count < MIN(graph_threads(model->graph), MOST_MEMBERS)) {
    RoundWorker *member = &round->members[round->member_count];
    *member = (RoundWorker){.round = round, .evaluator = evaluator_new_helper(model)};
    if (pthread_create(&member->thread, &attributes, help, member) != 0) {
      evaluator_free(member->evaluator);
      break;
    }
    round->member_count++;
  }
  pthread_attr_destroy(&attributes);
}

void round_run(Round *round, uint32_t stratum, Outcome *outcomes, size_t count) {
  round->stratum = stratum;
  round->outcomes = outcomes;
  round->count = count;
  atomic_store(&round->taken, 0);
  if (round->runs++ == ROUNDS_BEFORE_THREADS)
    start_helpers(round);
  const size_t helpers = count > (size_t)SLICE * 2 ? round->member_count - 1 : 0;
  if (helpers)
    turns_pass(&round->starts);
  do_share(&round->members[0]);
  if (helpers)
    turns_wait(&round->ends, ++round->shared_runs * helpers);
}

const Consulted *round_get_pairs(const Round *round, const Outcome *outcome) {
  return outcome->count ? round->members[outcome->member].pairs.items + outcome->first : NULL;
}
