#include "sparql/evaluate/automaton.h"

static uint32_t add_state(Automaton *automaton) {
  vector_push(&automaton->first_moves, 0);
  return (uint32_t)automaton->first_moves.count - 1;
}

static void add_move(Automaton *automaton, uint32_t from, Move move) {
  move.next = automaton->first_moves.items[from];
  automaton->first_moves.items[from] = (uint32_t)automaton->moves.count;
  vector_push(&automaton->moves, move);
}

/* A loop has states of its own, so that `from` and `to` can be shared with other parts. A walk
 * tries the moves of a state from the last to the first. */
static void add_path(Automaton *automaton, const Path *path, bool forward, uint32_t from,
                     uint32_t to) {
  if (path->kind <= PATH_NEGATED) {
    add_move(automaton, from, (Move){path, forward, .to = to});
    return;
  }
  const Move skip = {.to = to};
  const uint32_t start = from;
  if (path->kind >= PATH_ZERO_OR_MORE) {
    const uint32_t before = add_state(automaton);
    const uint32_t after = add_state(automaton);
    add_move(automaton, from, (Move){.to = before});
    add_move(automaton, after, (Move){.to = before});
    add_move(automaton, after, (Move){.to = to});
    from = before;
    to = after;
  }
  const size_t count = path->parts.count;
  const bool chains = path->kind == PATH_SEQUENCE;
  for (size_t i = 0; i < count; i++) {
    const uint32_t next = chains && i + 1 < count ? add_state(automaton) : to;
    add_path(automaton, path->parts.items[chains && forward ? i : count - 1 - i],
             forward != (path->kind == PATH_INVERSE), from, next);
    from = chains ? next : from;
  }
  if (path->kind == PATH_ZERO_OR_ONE || path->kind == PATH_ZERO_OR_MORE)
    add_move(automaton, start, skip);
}

/* The outermost loop needs no moves without a step, which saves most pairs. */
void automaton_init(Automaton *automaton, const Path *repetition, bool forward) {
  const Path *part = repetition->parts.items[0];
  vector_push(&automaton->moves, (Move){0});
  add_state(automaton);
  automaton->accepting = repetition->kind == PATH_ZERO_OR_MORE ? 0 : add_state(automaton);
  add_path(automaton, repetition->kind == PATH_ZERO_OR_ONE ? repetition : part, forward, 0,
           automaton->accepting);
  if (repetition->kind == PATH_ONE_OR_MORE)
    add_path(automaton, part, forward, automaton->accepting, automaton->accepting);
}

void automaton_clear(Automaton *automaton) {
  vector_clear(&automaton->moves);
  vector_clear(&automaton->first_moves);
}
