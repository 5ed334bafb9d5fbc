#include "tools/rdfshex/command.h"
#include "tools/rdfshex/heap.h"
#include "tools/rdfshex/memory.h"

#include <string.h>

static const char overview[] =
    "Usage:\n"
    "  rdfshex validate -s SCHEMA [SELECTION] [OPTIONS] DATA...\n"
    "  rdfshex typing   -s SCHEMA [OPTIONS] DATA...\n"
    "  rdfshex extract  -s SCHEMA [SELECTION] [OPTIONS] DATA...\n"
    "  rdfshex triples  [OPTIONS] DATA...\n"
    "  rdfshex query    [-s SCHEMA] (-e TEXT | -q FILE) [-r FORMAT] DATA...\n"
    "  rdfshex load     [-s SCHEMA -m MAP] --storage NAME --into STORE DATA...\n"
    "  rdfshex update   [-s SCHEMA -m MAP] --storage NAME --into STORE (-e TEXT | -q FILE)\n"
    "  rdfshex migrate  -s SCHEMA -m MAP --storage NAME --into STORE [-e TEXT | -q FILE]\n"
    "  rdfshex check    SCHEMA...\n"
    "  rdfshex convert  SCHEMA --to shexc|shexj|shexr|dot\n"
    "\n"
    "Validates RDF data against ShEx schemas, with inheritance.\n"
    "\n"
    "  validate   say whether the selected nodes conform to their shapes, and why not\n"
    "  typing     list every node with every label that it satisfies\n"
    "  extract    write the triples by which the selected pairs conform\n"
    "  triples    print the data as it was read, as canonical N-Quads\n"
    "  query      answer a SPARQL query, which may ask for verdicts\n"
    "  load       add data to a store as one unit, unless that would break a shape\n"
    "  update     change a store by SPARQL Update as one unit, unless that would break a shape\n"
    "  migrate    make a schema and a map a store's own, if its data conforms to them\n"
    "  check      parse schemas, resolve their imports and check that they are well defined\n"
    "  convert    write a schema in another syntax, or draw it\n"
    "\n"
    "Exit status: 0 all as expected; 1 some pair is not; 2 bad usage or input; 3 undecided.\n"
    "'rdfshex COMMAND --help' lists a command's options, and 'rdfshex --version' the version.\n";

static Exit dispatch(int argc, char **argv) {
  static const char *const names[] = {"validate", "typing",  "extract", "triples", "query", "load",
                                      "update",   "migrate", "check",   "convert", NULL};
  static Exit (*const commands[])(int, char **) = {
      command_validate, command_typing, command_extract, command_triples, command_query,
      command_load,     command_update, command_migrate, command_check,   command_convert};
  const int chosen = parse_choice("the command", argv[0], names);
  if (chosen < 0)
    return EXIT_TROUBLE;
  g_autofree char *name = g_strconcat("rdfshex ", argv[0], NULL);
  g_set_prgname(name);
  return commands[chosen](argc, argv);
}

int main(int argc, char **argv) {
  heap_prepare();
  memory_catch_failures();
  g_set_prgname("rdfshex");
  if (argc < 2) {
    fputs(overview, stderr);
    return EXIT_TROUBLE;
  }
  if (strcmp(argv[1], "--version") == 0 || strcmp(argv[1], "-V") == 0) {
    print_line(stdout, "rdfshex %s", shex_version());
    return finish_output();
  }
  if (!g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, argv[1]))
    return dispatch(argc - 1, argv + 1);
  if (argc > 2)
    return dispatch(2, (char *[]){argv[2], (char[]){"--help"}, NULL});
  fputs(overview, stdout);
  return finish_output();
}
