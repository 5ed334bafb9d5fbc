"""Loads the C library, and declares the functions that the package calls."""
import ctypes
import os
from pathlib import Path

SONAME = "libredland-shex.so.0"

# In a signature, the result comes first. ctypes lets go of the interpreter lock during each call.
TYPES = {"-": None, "p": ctypes.c_void_p, "s": ctypes.c_char_p, "b": ctypes.c_bool,
         "i": ctypes.c_int, "u": ctypes.c_uint, "z": ctypes.c_size_t, "n": ctypes.c_ssize_t,
         "L": ctypes.c_uint64, "d": ctypes.c_double}

SIGNATURES = """
    version s  status_to_string si  violation_kind_to_string si  triple_fate_to_string si
    loader_new p  loader_unref -p  loader_add_import_map -pss  loader_set_allow_net -pb

    code_to_string si  severity_to_string si  error_get_diagnostic pp  error_to_string ppp
    diagnostic_free -p  diagnostic_get_next pp  diagnostic_get_code ip  diagnostic_get_severity ip
    diagnostic_get_location sppp  diagnostic_get_end -ppp  diagnostic_get_message sp
    diagnostic_get_hint ppp  diagnostic_get_related pp  diagnostic_get_cause pp
    diagnostic_to_string ppp  schema_find_warnings pp

    term_get_kind ip  term_get_text ppp  term_get_datatype sp  term_get_language sp
    term_get_direction sp  term_get_subject pp  term_get_predicate pp  term_get_object pp
    term_to_node ppp

    graph_new p  graph_unref -p  graph_new_for_model pppi  graph_new_for_graph pppp
    graph_new_for_storage psssp  graph_new_for_endpoint pspp  graph_read_file bpsssp
    graph_read_string bpsnssp  graph_set_loader -pp  graph_set_diagnostic_handler -ppp
    graph_set_progress -ppp  graph_set_threads -pu  graph_choose_graphs bppp
    graph_set_time_limit -pd  graph_new_for_finder ppp  graph_set_cache_size -pz
    graph_check_chosen_graphs bpp  graph_make_iri pps  graph_make_blank pps
    graph_make_literal ppsnss  graph_add -ppppp  graph_add_prefix -pss  graph_foreach_quad bpppp

    schema_options_new p  schema_options_free -p  schema_options_set_base -ps
    schema_options_add_import_map -pss  schema_options_set_allow_net -pb
    schema_options_set_allow_undefined -pb  schema_options_set_externs -ps
    schema_options_set_sem_acts -ps  schema_new_from_file pspp  schema_new_from_string psnpp
    schema_unref -p  schema_get_label_count zp  schema_get_label ppz  schema_get_prefix sps
    document_new_from_file pssp  document_new_from_string psnsp  document_to_string ppip
    document_free -p

    map_new_with_loader pspp  map_new_from_string psnp  map_new_for_node pssp  map_set_match -pi
    map_set_allow_undefined -pb  map_free -p
    validator_new ppp  validator_free -p  validator_set_step_budget -pL
    validator_validate pppp  validator_get_typing ppp  validator_get_exact_typing ppp

    report_free -p  report_get_count zp  report_get_node ppz  report_get_label ppz
    report_get_status ipz  report_is_expected bpz  report_get_descendant ppz  report_get_graph ppz
    report_explain ppzp  report_get_witness ppzp  report_extract ppp  extract_free -p
    extract_get_count zp  extract_get_triple -pzppp
    writer_new ppii  writer_add bpzpsp  writer_finish bpp  writer_free -p

    violation_free -p  violation_to_string pp  violation_get_kind ip  violation_get_message sp
    violation_get_note sp  violation_get_counts bpppp  violation_get_alike_count zp
    violation_is_folded bp  violation_get_node pp  violation_get_predicate pp
    violation_get_value pp  violation_is_inverse bp  violation_get_shape pp
    violation_get_location sppp  violation_get_data_location spp  violation_get_cause_count zp
    violation_get_cause ppz

    witness_free -p  witness_get_division_count zp  witness_get_division ppz
    division_get_shape pp  division_get_restricted pp  division_get_match_count zp
    division_get_match ppz  triple_match_get_fate ip  triple_match_get_subject pp
    triple_match_get_predicate pp  triple_match_get_object pp  triple_match_get_ancestor pp
    triple_match_get_constraint pp  triple_match_get_location sppp

    causes_new p  causes_free -p  causes_add bppsp  causes_get_count zp  causes_get ppz
    cause_get_kind ip  cause_get_title sp  cause_get_shape sp  cause_get_note sp
    cause_get_location sppp  cause_get_target_count zp  cause_get_sole_count zp
    cause_get_fault_count zp  cause_counts_triples bp  cause_get_example_count zp
    cause_get_example_node spz  cause_get_example_message spz  cause_get_example_location spzp

    sparql_new pp  sparql_free -p  sparql_query_graph pppssp  answer_free -p  answer_get_form ip
    answer_get_boolean bp  answer_get_column_count zp  answer_get_column_name spz
    answer_get_row_count zp  answer_get_term ppzz  sparql_set_memory_limit -pL
    sparql_set_allow_services -pb

    storage_register bp  storage_get_last_report pp  graph_keep_spelling -p
    graph_read_in_parts -pzpp  term_is_typed_string bp
    store_open pssppp  store_free -p  store_sync bpp  store_set_warning_handler -ppp
    store_set_progress -ppp  store_set_reach -ppi  store_begin bpp  store_commit bpp
    store_rollback -p  store_write bpipp  store_remove_matches bpppppbp
    store_foreach_quad bpppppbppp
    store_count bppp  store_query ppssp  store_update bpssp  store_migrate bpppssip
    store_get_last_report pp  store_get_violations ppp  store_set_query_time_limit -pd
"""

# Of the libraries that ours links to.
OTHER_SIGNATURES = """
    g_free -p  g_error_free -p  open_memstream ppp  fclose ip
    librdf_model_get_storage pp
"""


def locate() -> str:
    """The variable's choice, or the library that was installed with this package, or any."""
    recorded = Path(__file__).with_name("libdir.txt")
    folder = recorded.read_text().strip() if recorded.exists() else ""
    installed = folder and Path(folder, SONAME).exists()
    return os.environ.get("REDLAND_SHEX_LIBRARY") or (f"{folder}/{SONAME}" if installed else SONAME)


def declare(library: ctypes.CDLL, prefix: str, signatures: str) -> None:
    words = signatures.split()
    for name, signature in zip(words[::2], words[1::2]):
        function = getattr(library, prefix + name)
        function.restype, *arguments = (TYPES[letter] for letter in signature)
        function.argtypes = arguments


def load() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(locate())
        declare(library, "shex_", SIGNATURES)
        declare(library, "", OTHER_SIGNATURES)
    except (OSError, AttributeError) as error:
        raise ImportError(f"redland_shex needs the C library libredland-shex, 0.3.0 or later: "
                          f"{error}. Install it, or name it in REDLAND_SHEX_LIBRARY.") from None
    return library


lib = load()
