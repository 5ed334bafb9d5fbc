<abi-corpus version='2.1' soname='libredland-shex.so.0'>
  <elf-function-symbols>
    <elf-symbol name='shex_action_get_code' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_focus' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_name' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_object' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_predicate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_subject' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_free' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_boolean' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_column_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_column_name' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_form' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_row_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_answer_get_term' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_counts_triples' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_example_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_example_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_example_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_example_message' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_example_node' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_fault_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_kind' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_note' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_shape' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_sole_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_target_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_cause_get_title' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_add' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_free' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_get' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_get_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_get_target_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_get_unfinished_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_causes_new' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_annotations' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_datatype' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_max' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_min' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_predicate' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_reference' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_get_shape' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_is_conditional' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_is_in_restriction' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_is_inherited' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_is_inverse' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_constraint_to_string' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_annotations' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_constraints' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_descendants' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_label' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_get_parents' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_declaration_is_abstract' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_match' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_match_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_parent' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_restricted' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_division_get_shape' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_equal' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_with_loader' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_add_default_graph' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_credentials' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_requests' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_retries' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_timeout' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_token' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_user_agent' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_error_quark' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_add' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_free' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_get_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_get_triple' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_new' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_extract_write' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_add' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_add_prefix' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_check_chosen_graphs' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_choose_graphs' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_foreach_quad' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_get_file_progress' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_keep_only' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_list_graphs' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_make_blank' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_make_iri' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_make_literal' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_endpoint' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_storage' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_read_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_read_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_record_slice' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_ref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_save_slice' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_cache_size' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_direction_mode' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_jsonld_context' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_loader' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_progress' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_threads' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_warning_handler' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_unref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_write_nquads' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_is_data_file_name' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_loader_add_import_map' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_loader_new' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_loader_ref' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_loader_set_allow_net' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_loader_unref' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_for_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_from_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_from_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_with_loader' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_set_allow_undefined' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_set_match' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_set_shard' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_printable' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_explain' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_extract' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_count' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_descendant' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_label' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_selected_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_status' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_witness' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_has_graphs' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_is_expected' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_set_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_find_declaration' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_get_declaration' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_get_label' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_get_label_count' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_has_start' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_lint' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_new_from_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_new_from_iri' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_new_from_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_new_from_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_add_import_map' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_allow_net' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_allow_undefined' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_base' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_externs' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_import_handler' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_sem_acts' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_ref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_unref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_execute' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_is_needed' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_prepare' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_query_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_query_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_factory_data' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_loader' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_schema_loader' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_step_budget' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_status_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_add_graph' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_get_last_report' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_get_violations' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_new' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_refresh' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_register' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_set_progress' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_datatype' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_direction' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_kind' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_language' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_object' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_predicate' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_subject' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_text' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_to_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_fate_to_string' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_ancestor' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_constraint' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_data_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_fate' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_location' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_object' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_predicate' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_get_subject' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_triple_match_is_inverse' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_add_action_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_check' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_check_with_reason' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_explain' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_get_exact_typing' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_get_typing' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_get_witness' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_new_for_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_note_change' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_refresh' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_external_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_print_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_step_budget' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_validate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_validate_in_parts' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_version' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_alike_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_cause' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_cause_count' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_counts' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_data_location' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_kind' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_location' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_message' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_note' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_predicate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_shape' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_value' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_is_folded' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_is_inverse' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_kind_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_witness_free' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_witness_get_descendant' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_witness_get_division' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_witness_get_division_count' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_witness_to_string' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_add' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_add_error' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_add_part' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_end' version='REDLAND_SHEX_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_finish' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='src/base/common.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <enum-decl name='shex_status' naming-typedef-id='1d26f0d1' id='5e7b0075'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_STATUS_ERROR' value='0'/>
      <enumerator name='SHEX_STATUS_CONFORMANT' value='1'/>
      <enumerator name='SHEX_STATUS_NONCONFORMANT' value='2'/>
      <enumerator name='SHEX_STATUS_UNDECIDED' value='3'/>
    </enum-decl>
    <typedef-decl name='shex_status' type-id='5e7b0075' id='1d26f0d1'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <function-decl name='shex_version' mangled-name='shex_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_version@@REDLAND_SHEX_0.1'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_status_to_string' mangled-name='shex_status_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_status_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='1d26f0d1'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/base/error.c' language='LANG_C11'>
    <typedef-decl name='GQuark' type-id='27c12ea0' id='579b8af9'/>
    <typedef-decl name='guint32' type-id='f0981eeb' id='27c12ea0'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <function-decl name='shex_error_quark' mangled-name='shex_error_quark' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_error_quark@@REDLAND_SHEX_0.1'>
      <return type-id='579b8af9'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/base/escape.c' language='LANG_C11'>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <function-decl name='shex_printable' mangled-name='shex_printable' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_printable@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/compile/declaration.c' language='LANG_C11'>
    <typedef-decl name='__int64_t' type-id='95e97e5e' id='0c9942d2'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='shex_constraint' type-id='5d94ab53' id='87ba5dfc'/>
    <typedef-decl name='shex_declaration' type-id='1f05f4c0' id='a9750501'/>
    <typedef-decl name='shex_schema' type-id='d13aec8f' id='87300008'/>
    <qualified-type-def type-id='87ba5dfc' const='yes' id='4fecd54c'/>
    <pointer-type-def type-id='4fecd54c' size-in-bits='64' id='37d3ef92'/>
    <pointer-type-def type-id='37d3ef92' size-in-bits='64' id='9aa25ea8'/>
    <qualified-type-def type-id='a9750501' const='yes' id='a8c07ef1'/>
    <pointer-type-def type-id='a8c07ef1' size-in-bits='64' id='8207b2c1'/>
    <pointer-type-def type-id='8207b2c1' size-in-bits='64' id='9d1ea7f1'/>
    <qualified-type-def type-id='87300008' const='yes' id='97e50538'/>
    <pointer-type-def type-id='97e50538' size-in-bits='64' id='2f86fb56'/>
    <pointer-type-def type-id='9e042145' size-in-bits='64' id='2f80a1bd'/>
    <pointer-type-def type-id='f0981eeb' size-in-bits='64' id='807869d3'/>
    <class-decl name='shex_declaration' is-struct='yes' visibility='default' is-declaration-only='yes' id='1f05f4c0'/>
    <class-decl name='shex_schema' is-struct='yes' visibility='default' is-declaration-only='yes' id='d13aec8f'/>
    <class-decl name='shex_constraint' is-struct='yes' visibility='default' is-declaration-only='yes' id='5d94ab53'/>
    <function-decl name='shex_schema_get_declaration' mangled-name='shex_schema_get_declaration' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_get_declaration@@REDLAND_SHEX_0.2'>
      <parameter type-id='2f86fb56'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='8207b2c1'/>
    </function-decl>
    <function-decl name='shex_schema_find_declaration' mangled-name='shex_schema_find_declaration' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_find_declaration@@REDLAND_SHEX_0.2'>
      <parameter type-id='2f86fb56'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='8207b2c1'/>
    </function-decl>
    <function-decl name='shex_declaration_get_label' mangled-name='shex_declaration_get_label' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_label@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_declaration_is_abstract' mangled-name='shex_declaration_is_abstract' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_is_abstract@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_declaration_get_location' mangled-name='shex_declaration_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_declaration_get_parents' mangled-name='shex_declaration_get_parents' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_parents@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='9d1ea7f1'/>
    </function-decl>
    <function-decl name='shex_declaration_get_descendants' mangled-name='shex_declaration_get_descendants' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_descendants@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='9d1ea7f1'/>
    </function-decl>
    <function-decl name='shex_declaration_get_annotations' mangled-name='shex_declaration_get_annotations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_annotations@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='2f80a1bd'/>
    </function-decl>
    <function-decl name='shex_declaration_get_constraints' mangled-name='shex_declaration_get_constraints' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_declaration_get_constraints@@REDLAND_SHEX_0.2'>
      <parameter type-id='8207b2c1'/>
      <return type-id='9aa25ea8'/>
    </function-decl>
    <function-decl name='shex_constraint_get_predicate' mangled-name='shex_constraint_get_predicate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_predicate@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_constraint_is_inverse' mangled-name='shex_constraint_is_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_is_inverse@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_constraint_get_min' mangled-name='shex_constraint_get_min' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_min@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='shex_constraint_get_max' mangled-name='shex_constraint_get_max' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_max@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='shex_constraint_is_conditional' mangled-name='shex_constraint_is_conditional' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_is_conditional@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_constraint_get_shape' mangled-name='shex_constraint_get_shape' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_shape@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_constraint_is_inherited' mangled-name='shex_constraint_is_inherited' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_is_inherited@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_constraint_is_in_restriction' mangled-name='shex_constraint_is_in_restriction' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_is_in_restriction@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_constraint_get_datatype' mangled-name='shex_constraint_get_datatype' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_datatype@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_constraint_get_reference' mangled-name='shex_constraint_get_reference' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_reference@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_constraint_get_annotations' mangled-name='shex_constraint_get_annotations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_annotations@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='2f80a1bd'/>
    </function-decl>
    <function-decl name='shex_constraint_get_location' mangled-name='shex_constraint_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_get_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_constraint_to_string' mangled-name='shex_constraint_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_constraint_to_string@@REDLAND_SHEX_0.2'>
      <parameter type-id='37d3ef92'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/compile/lint.c' language='LANG_C11'>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <function-decl name='shex_schema_lint' mangled-name='shex_schema_lint' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_lint@@REDLAND_SHEX_0.1'>
      <parameter type-id='2f86fb56'/>
      <return type-id='9b23c9ad'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/compile/schema.c' language='LANG_C11'>
    <qualified-type-def type-id='5afe5195' const='yes' id='b5951385'/>
    <pointer-type-def type-id='b5951385' size-in-bits='64' id='88adfc7d'/>
    <pointer-type-def type-id='87300008' size-in-bits='64' id='6ad1c857'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef0'/>
    <function-decl name='shex_schema_new_from_file' mangled-name='shex_schema_new_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_new_from_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='88adfc7d'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-decl>
    <function-decl name='shex_schema_new_from_iri' mangled-name='shex_schema_new_from_iri' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_new_from_iri@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='88adfc7d'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-decl>
    <function-decl name='shex_schema_new_from_string' mangled-name='shex_schema_new_from_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_new_from_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='29a43e67'/>
      <parameter type-id='88adfc7d'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-decl>
    <function-decl name='shex_schema_new_from_model' mangled-name='shex_schema_new_from_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_new_from_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='88adfc7d'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-decl>
    <function-decl name='shex_schema_ref' mangled-name='shex_schema_ref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_ref@@REDLAND_SHEX_0.1'>
      <parameter type-id='6ad1c857'/>
      <return type-id='6ad1c857'/>
    </function-decl>
    <function-decl name='shex_schema_unref' mangled-name='shex_schema_unref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_unref@@REDLAND_SHEX_0.1'>
      <parameter type-id='6ad1c857'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_get_label_count' mangled-name='shex_schema_get_label_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_get_label_count@@REDLAND_SHEX_0.1'>
      <parameter type-id='2f86fb56'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_schema_get_label' mangled-name='shex_schema_get_label' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_get_label@@REDLAND_SHEX_0.1'>
      <parameter type-id='2f86fb56'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_schema_has_start' mangled-name='shex_schema_has_start' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_has_start@@REDLAND_SHEX_0.1'>
      <parameter type-id='2f86fb56'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/explain/cause-table.c' language='LANG_C11'>
    <enum-decl name='shex_violation_kind' naming-typedef-id='3fd97dd1' id='15e12c95'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_VIOLATION_SHAPE' value='0'/>
      <enumerator name='SHEX_VIOLATION_VALUE' value='1'/>
      <enumerator name='SHEX_VIOLATION_NODE_KIND' value='2'/>
      <enumerator name='SHEX_VIOLATION_DATATYPE' value='3'/>
      <enumerator name='SHEX_VIOLATION_FACET' value='4'/>
      <enumerator name='SHEX_VIOLATION_VALUE_SET' value='5'/>
      <enumerator name='SHEX_VIOLATION_MISSING' value='6'/>
      <enumerator name='SHEX_VIOLATION_EXCESS' value='7'/>
      <enumerator name='SHEX_VIOLATION_CLOSED' value='8'/>
      <enumerator name='SHEX_VIOLATION_GROUP' value='9'/>
      <enumerator name='SHEX_VIOLATION_PARTITION' value='10'/>
      <enumerator name='SHEX_VIOLATION_RESTRICTION' value='11'/>
      <enumerator name='SHEX_VIOLATION_ALTERNATIVE' value='12'/>
      <enumerator name='SHEX_VIOLATION_NEGATION' value='13'/>
      <enumerator name='SHEX_VIOLATION_ACTION' value='14'/>
      <enumerator name='SHEX_VIOLATION_EXTERNAL' value='15'/>
      <enumerator name='SHEX_VIOLATION_UNDECIDED' value='16'/>
      <enumerator name='SHEX_VIOLATION_OMITTED' value='17'/>
      <enumerator name='SHEX_VIOLATION_LINK' value='18'/>
    </enum-decl>
    <typedef-decl name='shex_cause' type-id='a86aad37' id='944e07be'/>
    <typedef-decl name='shex_causes' type-id='63eec20c' id='43d647b7'/>
    <typedef-decl name='shex_violation_kind' type-id='15e12c95' id='3fd97dd1'/>
    <qualified-type-def type-id='944e07be' const='yes' id='87e0d32e'/>
    <pointer-type-def type-id='87e0d32e' size-in-bits='64' id='eaec2f4c'/>
    <qualified-type-def type-id='43d647b7' const='yes' id='43ecbb67'/>
    <pointer-type-def type-id='43ecbb67' size-in-bits='64' id='3aaada37'/>
    <pointer-type-def type-id='43d647b7' size-in-bits='64' id='ffe3cf8a'/>
    <function-decl name='shex_causes_new' mangled-name='shex_causes_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_new@@REDLAND_SHEX_0.2'>
      <return type-id='ffe3cf8a'/>
    </function-decl>
    <function-decl name='shex_causes_free' mangled-name='shex_causes_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_free@@REDLAND_SHEX_0.2'>
      <parameter type-id='ffe3cf8a'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_causes_get_target_count' mangled-name='shex_causes_get_target_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_get_target_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='3aaada37'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_causes_get_unfinished_count' mangled-name='shex_causes_get_unfinished_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_get_unfinished_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='3aaada37'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_causes_get_count' mangled-name='shex_causes_get_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_get_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='3aaada37'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_causes_get' mangled-name='shex_causes_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_get@@REDLAND_SHEX_0.2'>
      <parameter type-id='3aaada37'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='eaec2f4c'/>
    </function-decl>
    <function-decl name='shex_cause_get_kind' mangled-name='shex_cause_get_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_kind@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='3fd97dd1'/>
    </function-decl>
    <function-decl name='shex_cause_get_title' mangled-name='shex_cause_get_title' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_title@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_shape' mangled-name='shex_cause_get_shape' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_shape@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_note' mangled-name='shex_cause_get_note' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_note@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_location' mangled-name='shex_cause_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_target_count' mangled-name='shex_cause_get_target_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_target_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_cause_get_sole_count' mangled-name='shex_cause_get_sole_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_sole_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_cause_get_fault_count' mangled-name='shex_cause_get_fault_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_fault_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_cause_counts_triples' mangled-name='shex_cause_counts_triples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_counts_triples@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_cause_get_example_count' mangled-name='shex_cause_get_example_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_example_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_cause_get_example_node' mangled-name='shex_cause_get_example_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_example_node@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_example_message' mangled-name='shex_cause_get_example_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_example_message@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_example_location' mangled-name='shex_cause_get_example_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_example_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_cause_get_example_graph' mangled-name='shex_cause_get_example_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_cause_get_example_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='eaec2f4c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <class-decl name='shex_cause' is-struct='yes' visibility='default' is-declaration-only='yes' id='a86aad37'/>
    <class-decl name='shex_causes' is-struct='yes' visibility='default' is-declaration-only='yes' id='63eec20c'/>
  </abi-instr>
  <abi-instr address-size='64' path='src/explain/explain.c' language='LANG_C11'>
    <class-decl name='shex_violation' size-in-bits='1152' is-struct='yes' visibility='default' id='7a48335f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='3fd97dd1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='message' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='note' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='node' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='predicate' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='value' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='shape' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='found' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='expected' type-id='c1067c51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='alike' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='folded' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='680'>
        <var-decl name='inverse' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='688'>
        <var-decl name='shows_location' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='696'>
        <var-decl name='shows_data_location' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='data_where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='causes' type-id='e7f43f72' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='__anonymous_struct__' size-in-bits='192' is-struct='yes' is-anonymous='yes' visibility='default' id='e7f43f72'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='items' type-id='04fd5b87' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='capacity' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='Location' type-id='f8690e7a' id='c53cd1ab'/>
    <typedef-decl name='Range' type-id='f8690e7a' id='c1067c51'/>
    <typedef-decl name='Term' type-id='118f121d' id='34e4b616'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='shex_violation' type-id='7a48335f' id='c3d24fe6'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <qualified-type-def type-id='34e4b616' const='yes' id='4d8a3de6'/>
    <pointer-type-def type-id='4d8a3de6' size-in-bits='64' id='dc9f4824'/>
    <pointer-type-def type-id='c3d24fe6' size-in-bits='64' id='0afa4697'/>
    <pointer-type-def type-id='0afa4697' size-in-bits='64' id='04fd5b87'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966422'/>
    <class-decl name='Range' is-struct='yes' naming-typedef-id='c1067c51' visibility='default' is-declaration-only='yes' id='f8690e7a'/>
    <function-decl name='shex_validator_explain' mangled-name='shex_validator_explain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_explain@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='0afa4697'/>
    </function-decl>
    <function-decl name='shex_validator_check_with_reason' mangled-name='shex_validator_check_with_reason' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_check_with_reason@@REDLAND_SHEX_0.2'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='04fd5b87'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='1d26f0d1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/explain/violation.c' language='LANG_C11'>
    <qualified-type-def type-id='c3d24fe6' const='yes' id='57e3fc56'/>
    <pointer-type-def type-id='57e3fc56' size-in-bits='64' id='d7e67734'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <function-decl name='shex_violation_free' mangled-name='shex_violation_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='0afa4697'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_violation_get_kind' mangled-name='shex_violation_get_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_kind@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='3fd97dd1'/>
    </function-decl>
    <function-decl name='shex_violation_kind_to_string' mangled-name='shex_violation_kind_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_kind_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='3fd97dd1'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_violation_get_message' mangled-name='shex_violation_get_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_message@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_violation_get_note' mangled-name='shex_violation_get_note' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_note@@REDLAND_SHEX_0.2'>
      <parameter type-id='d7e67734'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_violation_get_counts' mangled-name='shex_violation_get_counts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_counts@@REDLAND_SHEX_0.2'>
      <parameter type-id='d7e67734'/>
      <parameter type-id='5d6479ae'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_violation_get_alike_count' mangled-name='shex_violation_get_alike_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_alike_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='d7e67734'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_violation_is_folded' mangled-name='shex_violation_is_folded' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_is_folded@@REDLAND_SHEX_0.2'>
      <parameter type-id='d7e67734'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_violation_get_node' mangled-name='shex_violation_get_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_node@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_violation_get_predicate' mangled-name='shex_violation_get_predicate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_predicate@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_violation_get_value' mangled-name='shex_violation_get_value' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_value@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_violation_is_inverse' mangled-name='shex_violation_is_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_is_inverse@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_violation_get_shape' mangled-name='shex_violation_get_shape' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_shape@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_violation_get_location' mangled-name='shex_violation_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_location@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_violation_get_data_location' mangled-name='shex_violation_get_data_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_data_location@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_violation_get_cause_count' mangled-name='shex_violation_get_cause_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_cause_count@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_violation_get_cause' mangled-name='shex_violation_get_cause' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_get_cause@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='d7e67734'/>
    </function-decl>
    <function-decl name='shex_violation_to_string' mangled-name='shex_violation_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_violation_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='d7e67734'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/build.c' language='LANG_C11'>
    <type-decl name='long int' size-in-bits='64' id='95e97e5e'/>
    <typedef-decl name='gssize' type-id='95e97e5e' id='29a43e67'/>
    <typedef-decl name='shex_graph' type-id='e06d1aa8' id='86bd1915'/>
    <pointer-type-def type-id='86bd1915' size-in-bits='64' id='593e10de'/>
    <function-decl name='shex_graph_make_iri' mangled-name='shex_graph_make_iri' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_make_iri@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_graph_make_blank' mangled-name='shex_graph_make_blank' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_make_blank@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_graph_make_literal' mangled-name='shex_graph_make_literal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_make_literal@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='29a43e67'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_graph_add' mangled-name='shex_graph_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_add@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_add_prefix' mangled-name='shex_graph_add_prefix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_add_prefix@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aa8'/>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/graph.c' language='LANG_C11'>
    <enum-decl name='shex_phase' naming-typedef-id='1b67b582' id='dc44552e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_PHASE_READING' value='0'/>
      <enumerator name='SHEX_PHASE_VALIDATING' value='1'/>
      <enumerator name='SHEX_PHASE_WRITING' value='2'/>
    </enum-decl>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='shex_phase' type-id='dc44552e' id='1b67b582'/>
    <typedef-decl name='shex_progress_func' type-id='c5e15ecb' id='ac95a607'/>
    <typedef-decl name='shex_warning_func' type-id='f30b7aa7' id='9faf76cc'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <pointer-type-def type-id='4dcac8b7' size-in-bits='64' id='c5e15ecb'/>
    <qualified-type-def type-id='86bd1915' const='yes' id='06341785'/>
    <pointer-type-def type-id='06341785' size-in-bits='64' id='7301487d'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='b3738d83' size-in-bits='64' id='f30b7aa7'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='shex_loader' is-struct='yes' visibility='default' is-declaration-only='yes' id='b02c992f'/>
    <function-decl name='shex_graph_new' mangled-name='shex_graph_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new@@REDLAND_SHEX_0.1'>
      <return type-id='593e10de'/>
    </function-decl>
    <function-decl name='shex_graph_ref' mangled-name='shex_graph_ref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_ref@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <return type-id='593e10de'/>
    </function-decl>
    <function-decl name='shex_graph_unref' mangled-name='shex_graph_unref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_unref@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_set_progress' mangled-name='shex_graph_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_progress@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='ac95a607'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_set_warning_handler' mangled-name='shex_graph_set_warning_handler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_warning_handler@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='9faf76cc'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_set_loader' mangled-name='shex_graph_set_loader' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_loader@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='47e18797'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_get_file_progress' mangled-name='shex_graph_get_file_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_get_file_progress@@REDLAND_SHEX_0.2'>
      <parameter type-id='7301487d'/>
      <parameter type-id='5d6479ae'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_graph_set_threads' mangled-name='shex_graph_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_threads@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='f0981eeb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_set_cache_size' mangled-name='shex_graph_set_cache_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_cache_size@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-type size-in-bits='64' id='4dcac8b7'>
      <parameter type-id='1b67b582'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='b3738d83'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/model.c' language='LANG_C11'>
    <enum-decl name='shex_access' naming-typedef-id='bee1b2d5' id='6fa1f1f9'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_ACCESS_AUTO' value='0'/>
      <enumerator name='SHEX_ACCESS_ONE_PASS' value='1'/>
      <enumerator name='SHEX_ACCESS_BY_NODE' value='2'/>
    </enum-decl>
    <typedef-decl name='librdf_model' type-id='4b252ef1' id='3fc768c7'/>
    <typedef-decl name='shex_access' type-id='6fa1f1f9' id='bee1b2d5'/>
    <pointer-type-def type-id='3fc768c7' size-in-bits='64' id='fe0007e4'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef1'/>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95a'/>
    <class-decl name='raptor_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa5efa7c'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aa9'/>
    <function-decl name='shex_graph_new_for_model' mangled-name='shex_graph_new_for_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new_for_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='bee1b2d5'/>
      <return type-id='593e10de'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/named-graphs.c' language='LANG_C11'>
    <class-decl name='_GError' size-in-bits='128' is-struct='yes' visibility='default' id='cea522cb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='domain' type-id='579b8af9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='code' type-id='020cdf12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='message' type-id='05ed1720' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='_GPtrArray' size-in-bits='128' is-struct='yes' visibility='default' id='89f38bac'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='pdata' type-id='cba5b1bf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='len' type-id='f46be515' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='GError' type-id='cea522cb' id='cadf50d5'/>
    <typedef-decl name='GPtrArray' type-id='89f38bac' id='c0afd4f6'/>
    <typedef-decl name='gchar' type-id='a84c031d' id='7f1f37e9'/>
    <typedef-decl name='gint' type-id='95e97e5f' id='020cdf12'/>
    <typedef-decl name='gpointer' type-id='eaa32e2f' id='192c673e'/>
    <typedef-decl name='guint' type-id='f0981eeb' id='f46be515'/>
    <typedef-decl name='shex_quad_func' type-id='5b4c05fd' id='4d284697'/>
    <pointer-type-def type-id='cadf50d5' size-in-bits='64' id='10974d2e'/>
    <pointer-type-def type-id='10974d2e' size-in-bits='64' id='222e3d4c'/>
    <pointer-type-def type-id='c0afd4f6' size-in-bits='64' id='1631c805'/>
    <pointer-type-def type-id='de681f79' size-in-bits='64' id='5b4c05fd'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <pointer-type-def type-id='7f1f37e9' size-in-bits='64' id='05ed1720'/>
    <pointer-type-def type-id='192c673e' size-in-bits='64' id='cba5b1bf'/>
    <function-decl name='shex_graph_choose_graphs' mangled-name='shex_graph_choose_graphs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_choose_graphs@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='13956559'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_graph_check_chosen_graphs' mangled-name='shex_graph_check_chosen_graphs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_check_chosen_graphs@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_graph_list_graphs' mangled-name='shex_graph_list_graphs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_list_graphs@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='1631c805'/>
    </function-decl>
    <function-decl name='shex_graph_new_for_graph' mangled-name='shex_graph_new_for_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new_for_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='593e10de'/>
    </function-decl>
    <function-decl name='shex_graph_foreach_quad' mangled-name='shex_graph_foreach_quad' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_foreach_quad@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='4d284697'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-type size-in-bits='64' id='de681f79'>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/nquads-write.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='8' id='89feb1ec'>
      <subrange length='1' type-id='f0981eec' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='160' id='664ac0b7'>
      <subrange length='20' type-id='f0981eec' id='fdca39cf'/>
    </array-type-def>
    <type-decl name='signed char' size-in-bits='8' id='28577a57'/>
    <class-decl name='_IO_FILE' size-in-bits='1728' is-struct='yes' visibility='default' id='ec1ed955'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='_flags' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='_IO_read_ptr' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='_IO_read_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='_IO_read_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='_IO_write_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='_IO_write_ptr' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='_IO_write_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='_IO_buf_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='_IO_buf_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='_IO_save_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='_IO_backup_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='_IO_save_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='_markers' type-id='e4c6fa61' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='_chain' type-id='dca988a5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='_fileno' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='928'>
        <var-decl name='_flags2' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='_old_offset' type-id='79989e9c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='_cur_column' type-id='f0981eed' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1040'>
        <var-decl name='_vtable_offset' type-id='28577a57' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1048'>
        <var-decl name='_shortbuf' type-id='89feb1ec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='_lock' type-id='cecf4ea7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='_offset' type-id='724e4de6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1216'>
        <var-decl name='_codecvt' type-id='570f8c59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='_wide_data' type-id='c65a1f29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='_freeres_list' type-id='dca988a5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1408'>
        <var-decl name='_freeres_buf' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='__pad5' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1536'>
        <var-decl name='_mode' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1568'>
        <var-decl name='_unused2' type-id='664ac0b7' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='FILE' type-id='ec1ed955' id='aa12d1ba'/>
    <typedef-decl name='_IO_lock_t' type-id='48b5725f' id='bb4788fa'/>
    <typedef-decl name='__off64_t' type-id='95e97e5e' id='724e4de6'/>
    <typedef-decl name='__off_t' type-id='95e97e5e' id='79989e9c'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eed'/>
    <pointer-type-def type-id='aa12d1ba' size-in-bits='64' id='822cd80b'/>
    <pointer-type-def type-id='ec1ed955' size-in-bits='64' id='dca988a5'/>
    <pointer-type-def type-id='a4036571' size-in-bits='64' id='570f8c59'/>
    <pointer-type-def type-id='bb4788fa' size-in-bits='64' id='cecf4ea7'/>
    <pointer-type-def type-id='010ae0b9' size-in-bits='64' id='e4c6fa61'/>
    <pointer-type-def type-id='79bd3751' size-in-bits='64' id='c65a1f29'/>
    <class-decl name='_IO_codecvt' is-struct='yes' visibility='default' is-declaration-only='yes' id='a4036571'/>
    <class-decl name='_IO_marker' is-struct='yes' visibility='default' is-declaration-only='yes' id='010ae0b9'/>
    <class-decl name='_IO_wide_data' is-struct='yes' visibility='default' is-declaration-only='yes' id='79bd3751'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aaa'/>
    <function-decl name='shex_graph_write_nquads' mangled-name='shex_graph_write_nquads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_write_nquads@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='822cd80b'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/read.c' language='LANG_C11'>
    <enum-decl name='shex_direction_mode' naming-typedef-id='d2120c0a' id='14eeb8e6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_DIRECTION_DROP' value='0'/>
      <enumerator name='SHEX_DIRECTION_RDF12' value='1'/>
      <enumerator name='SHEX_DIRECTION_I18N_DATATYPE' value='2'/>
      <enumerator name='SHEX_DIRECTION_COMPOUND_LITERAL' value='3'/>
    </enum-decl>
    <typedef-decl name='shex_direction_mode' type-id='14eeb8e6' id='d2120c0a'/>
    <function-decl name='shex_graph_read_file' mangled-name='shex_graph_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_read_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_graph_read_string' mangled-name='shex_graph_read_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_read_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='29a43e67'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_graph_set_jsonld_context' mangled-name='shex_graph_set_jsonld_context' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_jsonld_context@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_set_direction_mode' mangled-name='shex_graph_set_direction_mode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_set_direction_mode@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='d2120c0a'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/slice.c' language='LANG_C11'>
    <function-decl name='shex_graph_record_slice' mangled-name='shex_graph_record_slice' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_record_slice@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_graph_save_slice' mangled-name='shex_graph_save_slice' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_save_slice@@REDLAND_SHEX_0.1'>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/graph/syntaxes.c' language='LANG_C11'>
    <function-decl name='shex_is_data_file_name' mangled-name='shex_is_data_file_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_is_data_file_name@@REDLAND_SHEX_0.2'>
      <parameter type-id='80f4b756'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/net/loader.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <typedef-decl name='shex_loader' type-id='b02c9930' id='39bd2ef4'/>
    <pointer-type-def type-id='39bd2ef4' size-in-bits='64' id='47e18797'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='shex_loader' is-struct='yes' visibility='default' is-declaration-only='yes' id='b02c9930'/>
    <function-decl name='shex_loader_new' mangled-name='shex_loader_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_loader_new@@REDLAND_SHEX_0.2'>
      <return type-id='47e18797'/>
    </function-decl>
    <function-decl name='shex_loader_ref' mangled-name='shex_loader_ref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_loader_ref@@REDLAND_SHEX_0.2'>
      <parameter type-id='47e18797'/>
      <return type-id='47e18797'/>
    </function-decl>
    <function-decl name='shex_loader_unref' mangled-name='shex_loader_unref' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_loader_unref@@REDLAND_SHEX_0.2'>
      <parameter type-id='47e18797'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_loader_add_import_map' mangled-name='shex_loader_add_import_map' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_loader_add_import_map@@REDLAND_SHEX_0.2'>
      <parameter type-id='47e18797'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_loader_set_allow_net' mangled-name='shex_loader_set_allow_net' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_loader_set_allow_net@@REDLAND_SHEX_0.2'>
      <parameter type-id='47e18797'/>
      <parameter type-id='c894953d'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/remote/endpoint-options.c' language='LANG_C11'>
    <typedef-decl name='shex_endpoint_options' type-id='4977a1c0' id='9475e24b'/>
    <pointer-type-def type-id='9475e24b' size-in-bits='64' id='0cb8b266'/>
    <function-decl name='shex_endpoint_options_new' mangled-name='shex_endpoint_options_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_new@@REDLAND_SHEX_0.1'>
      <return type-id='0cb8b266'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_free' mangled-name='shex_endpoint_options_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_add_default_graph' mangled-name='shex_endpoint_options_add_default_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_add_default_graph@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_user_agent' mangled-name='shex_endpoint_options_set_user_agent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_user_agent@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_credentials' mangled-name='shex_endpoint_options_set_credentials' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_credentials@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_token' mangled-name='shex_endpoint_options_set_token' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_token@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_timeout' mangled-name='shex_endpoint_options_set_timeout' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_timeout@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='f0981eeb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_retries' mangled-name='shex_endpoint_options_set_retries' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_retries@@REDLAND_SHEX_0.1'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='f0981eeb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_endpoint_options_set_requests' mangled-name='shex_endpoint_options_set_requests' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_endpoint_options_set_requests@@REDLAND_SHEX_0.2'>
      <parameter type-id='0cb8b266'/>
      <parameter type-id='f0981eeb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='shex_endpoint_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='4977a1c0'/>
  </abi-instr>
  <abi-instr address-size='64' path='src/remote/endpoint.c' language='LANG_C11'>
    <qualified-type-def type-id='9475e24b' const='yes' id='ac4ea75b'/>
    <pointer-type-def type-id='ac4ea75b' size-in-bits='64' id='b0d196e3'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aab'/>
    <function-decl name='shex_graph_new_for_endpoint' mangled-name='shex_graph_new_for_endpoint' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new_for_endpoint@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b0d196e3'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='593e10de'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/remote/open-store.c' language='LANG_C11'>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aac'/>
    <function-decl name='shex_graph_new_for_storage' mangled-name='shex_graph_new_for_storage' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new_for_storage@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='593e10de'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/schema/document.c' language='LANG_C11'>
    <enum-decl name='shex_syntax' naming-typedef-id='0406968c' id='faaedf78'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_SYNTAX_SHEXC' value='0'/>
      <enumerator name='SHEX_SYNTAX_SHEXJ' value='1'/>
      <enumerator name='SHEX_SYNTAX_SHEXR' value='2'/>
      <enumerator name='SHEX_SYNTAX_DOT' value='3'/>
    </enum-decl>
    <typedef-decl name='shex_document' type-id='4d480715' id='2b58a842'/>
    <typedef-decl name='shex_syntax' type-id='faaedf78' id='0406968c'/>
    <qualified-type-def type-id='2b58a842' const='yes' id='dbf5f252'/>
    <pointer-type-def type-id='dbf5f252' size-in-bits='64' id='bc2cb2e8'/>
    <pointer-type-def type-id='2b58a842' size-in-bits='64' id='34070315'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef2'/>
    <class-decl name='shex_loader' is-struct='yes' visibility='default' is-declaration-only='yes' id='b02c9931'/>
    <class-decl name='shex_document' is-struct='yes' visibility='default' is-declaration-only='yes' id='4d480715'/>
    <function-decl name='shex_document_new_from_file' mangled-name='shex_document_new_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_new_from_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='34070315'/>
    </function-decl>
    <function-decl name='shex_document_new_with_loader' mangled-name='shex_document_new_with_loader' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_new_with_loader@@REDLAND_SHEX_0.2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='47e18797'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='34070315'/>
    </function-decl>
    <function-decl name='shex_document_new_from_string' mangled-name='shex_document_new_from_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_new_from_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='29a43e67'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='34070315'/>
    </function-decl>
    <function-decl name='shex_document_new_from_model' mangled-name='shex_document_new_from_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_new_from_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='34070315'/>
    </function-decl>
    <function-decl name='shex_document_to_string' mangled-name='shex_document_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='bc2cb2e8'/>
      <parameter type-id='0406968c'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/schema/equal.c' language='LANG_C11'>
    <function-decl name='shex_document_equal' mangled-name='shex_document_equal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_equal@@REDLAND_SHEX_0.1'>
      <parameter type-id='bc2cb2e8'/>
      <parameter type-id='bc2cb2e8'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/schema/options.c' language='LANG_C11'>
    <typedef-decl name='GDestroyNotify' type-id='b7f9d8e6' id='8520c980'/>
    <typedef-decl name='shex_import_func' type-id='93e5c504' id='4864e831'/>
    <typedef-decl name='shex_schema_options' type-id='1b763ece' id='5afe5195'/>
    <pointer-type-def type-id='ed154872' size-in-bits='64' id='93e5c504'/>
    <pointer-type-def type-id='5afe5195' size-in-bits='64' id='b2109634'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <function-decl name='shex_schema_options_new' mangled-name='shex_schema_options_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_new@@REDLAND_SHEX_0.1'>
      <return type-id='b2109634'/>
    </function-decl>
    <function-decl name='shex_schema_options_free' mangled-name='shex_schema_options_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_base' mangled-name='shex_schema_options_set_base' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_base@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_add_import_map' mangled-name='shex_schema_options_add_import_map' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_add_import_map@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_import_handler' mangled-name='shex_schema_options_set_import_handler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_import_handler@@REDLAND_SHEX_0.2'>
      <parameter type-id='b2109634'/>
      <parameter type-id='4864e831'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8520c980'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_allow_net' mangled-name='shex_schema_options_set_allow_net' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_allow_net@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <parameter type-id='c894953d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_allow_undefined' mangled-name='shex_schema_options_set_allow_undefined' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_allow_undefined@@REDLAND_SHEX_0.2'>
      <parameter type-id='b2109634'/>
      <parameter type-id='c894953d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_externs' mangled-name='shex_schema_options_set_externs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_externs@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_schema_options_set_sem_acts' mangled-name='shex_schema_options_set_sem_acts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_sem_acts@@REDLAND_SHEX_0.1'>
      <parameter type-id='b2109634'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='shex_schema_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='1b763ece'/>
    <function-type size-in-bits='64' id='ed154872'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='26a90f95'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='192c673e'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/schema/tree.c' language='LANG_C11'>
    <function-decl name='shex_document_free' mangled-name='shex_document_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='34070315'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/ask.c' language='LANG_C11'>
    <enum-decl name='FocusEnd' naming-typedef-id='88c6b529' id='50289efd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FOCUS_SUBJECT' value='0'/>
      <enumerator name='FOCUS_OBJECT' value='1'/>
    </enum-decl>
    <enum-decl name='NameKind' naming-typedef-id='261675cd' id='93ff1069'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='NAME_NONE' value='0'/>
      <enumerator name='NAME_IRI' value='1'/>
      <enumerator name='NAME_PREFIXED' value='2'/>
      <enumerator name='NAME_BARE' value='3'/>
      <enumerator name='NAME_BLANK' value='4'/>
      <enumerator name='NAME_LITERAL' value='5'/>
      <enumerator name='NAME_TRIPLE' value='6'/>
    </enum-decl>
    <enum-decl name='SelectorKind' naming-typedef-id='7b7fb337' id='e4354373'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <class-decl name='MapEntry' size-in-bits='320' is-struct='yes' naming-typedef-id='643e055a' visibility='default' id='ea696fd7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='7b7fb337' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='focus' type-id='88c6b529' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='expected' type-id='1d26f0d1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='node' type-id='f97fe3a7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='predicate' type-id='f97fe3a7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='label' type-id='f97fe3a7' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='Name' size-in-bits='384' is-struct='yes' visibility='default' id='5a9bb02e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='261675cd' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='length' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='text' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='' type-id='ac5ab595' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='shex_map' size-in-bits='640' is-struct='yes' visibility='default' id='dc636afa'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='arena' type-id='3de69113' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='file' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='entries' type-id='e7f43f73' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='match' type-id='54e10920' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='allows_undefined' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='shard' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='shard_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='__anonymous_struct__' size-in-bits='192' is-struct='yes' is-anonymous='yes' visibility='default' id='e7f43f73'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='items' type-id='6034f94f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='capacity' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='__anonymous_struct__2' size-in-bits='128' is-struct='yes' is-anonymous='yes' visibility='default' id='e7f43f74'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='language' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='datatype' type-id='f97fe3a7' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='Arena' type-id='f8690e7a' id='3de69113'/>
    <typedef-decl name='FocusEnd' type-id='50289efd' id='88c6b529'/>
    <typedef-decl name='MapEntry' type-id='ea696fd7' id='643e055a'/>
    <typedef-decl name='Name' type-id='5a9bb02e' id='bf5cada7'/>
    <typedef-decl name='NameKind' type-id='93ff1069' id='261675cd'/>
    <typedef-decl name='SelectorKind' type-id='e4354373' id='7b7fb337'/>
    <typedef-decl name='shex_map' type-id='dc636afa' id='e7bccd07'/>
    <typedef-decl name='shex_report' type-id='18edb756' id='3b3c32d9'/>
    <typedef-decl name='shex_report_func' type-id='fc38fe42' id='f1a6f434'/>
    <union-decl name='__anonymous_union__' size-in-bits='128' is-anonymous='yes' visibility='default' id='ac5ab595'>
      <data-member access='public'>
        <var-decl name='' type-id='e7f43f74' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='parts' type-id='515336f7' visibility='default'/>
      </data-member>
    </union-decl>
    <pointer-type-def type-id='643e055a' size-in-bits='64' id='6034f94f'/>
    <pointer-type-def type-id='bb4439c0' size-in-bits='64' id='fc38fe42'/>
    <qualified-type-def type-id='bf5cada7' const='yes' id='55ab3237'/>
    <pointer-type-def type-id='55ab3237' size-in-bits='64' id='f97fe3a7'/>
    <pointer-type-def type-id='f97fe3a7' size-in-bits='64' id='515336f7'/>
    <qualified-type-def type-id='e7bccd07' const='yes' id='db1bb9d7'/>
    <pointer-type-def type-id='db1bb9d7' size-in-bits='64' id='e9a5c947'/>
    <pointer-type-def type-id='3b3c32d9' size-in-bits='64' id='05bd0e1c'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966423'/>
    <function-decl name='shex_validator_validate' mangled-name='shex_validator_validate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_validate@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='e9a5c947'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <function-decl name='shex_validator_validate_in_parts' mangled-name='shex_validator_validate_in_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_validate_in_parts@@REDLAND_SHEX_0.2'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='e9a5c947'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='f1a6f434'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_validator_get_typing' mangled-name='shex_validator_get_typing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_get_typing@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <function-decl name='shex_validator_get_exact_typing' mangled-name='shex_validator_get_exact_typing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_get_exact_typing@@REDLAND_SHEX_0.2'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <class-decl name='shex_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='18edb756'/>
    <function-type size-in-bits='64' id='bb4439c0'>
      <parameter type-id='05bd0e1c'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/map.c' language='LANG_C11'>
    <pointer-type-def type-id='e7bccd07' size-in-bits='64' id='5b2ec268'/>
    <class-decl name='shex_loader' is-struct='yes' visibility='default' is-declaration-only='yes' id='b02c9932'/>
    <function-decl name='shex_map_free' mangled-name='shex_map_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='5b2ec268'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_map_new_from_file' mangled-name='shex_map_new_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_new_from_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='5b2ec268'/>
    </function-decl>
    <function-decl name='shex_map_new_with_loader' mangled-name='shex_map_new_with_loader' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_new_with_loader@@REDLAND_SHEX_0.2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='47e18797'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='5b2ec268'/>
    </function-decl>
    <function-decl name='shex_map_set_match' mangled-name='shex_map_set_match' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_set_match@@REDLAND_SHEX_0.2'>
      <parameter type-id='5b2ec268'/>
      <parameter type-id='54e10920'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_map_set_allow_undefined' mangled-name='shex_map_set_allow_undefined' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_set_allow_undefined@@REDLAND_SHEX_0.2'>
      <parameter type-id='5b2ec268'/>
      <parameter type-id='c894953d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_map_set_shard' mangled-name='shex_map_set_shard' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_set_shard@@REDLAND_SHEX_0.2'>
      <parameter type-id='5b2ec268'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_map_new_from_string' mangled-name='shex_map_new_from_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_new_from_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='29a43e67'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='5b2ec268'/>
    </function-decl>
    <function-decl name='shex_map_new_for_node' mangled-name='shex_map_new_for_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_new_for_node@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='5b2ec268'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/needs.c' language='LANG_C11'>
    <enum-decl name='shex_keep' naming-typedef-id='6f2e9176' id='425e7722'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_KEEP_WHOLE_VALUES' value='0'/>
      <enumerator name='SHEX_KEEP_SHORT_VALUES' value='1'/>
    </enum-decl>
    <typedef-decl name='shex_keep' type-id='425e7722' id='6f2e9176'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aad'/>
    <function-decl name='shex_graph_keep_only' mangled-name='shex_graph_keep_only' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_keep_only@@REDLAND_SHEX_0.2'>
      <parameter type-id='593e10de'/>
      <parameter type-id='6ad1c857'/>
      <parameter type-id='e9a5c947'/>
      <parameter type-id='6f2e9176'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/report.c' language='LANG_C11'>
    <qualified-type-def type-id='3b3c32d9' const='yes' id='ef984229'/>
    <pointer-type-def type-id='ef984229' size-in-bits='64' id='2fafeab9'/>
    <class-decl name='shex_extract' is-struct='yes' visibility='default' is-declaration-only='yes' id='0d7c2a55'/>
    <class-decl name='shex_witness' is-struct='yes' visibility='default' is-declaration-only='yes' id='91ff9bf7'/>
    <function-decl name='shex_report_set_graph' mangled-name='shex_report_set_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_set_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='05bd0e1c'/>
      <parameter type-id='9e042145'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_causes_add' mangled-name='shex_causes_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_causes_add@@REDLAND_SHEX_0.2'>
      <parameter type-id='ffe3cf8a'/>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_report_free' mangled-name='shex_report_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='05bd0e1c'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_report_get_count' mangled-name='shex_report_get_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_count@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_report_get_selected_count' mangled-name='shex_report_get_selected_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_selected_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='2fafeab9'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_report_get_node' mangled-name='shex_report_get_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_node@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_report_get_label' mangled-name='shex_report_get_label' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_label@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_report_has_graphs' mangled-name='shex_report_has_graphs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_has_graphs@@REDLAND_SHEX_0.2'>
      <parameter type-id='2fafeab9'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_report_get_graph' mangled-name='shex_report_get_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_report_get_status' mangled-name='shex_report_get_status' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_status@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='1d26f0d1'/>
    </function-decl>
    <function-decl name='shex_report_is_expected' mangled-name='shex_report_is_expected' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_is_expected@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_report_get_descendant' mangled-name='shex_report_get_descendant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_descendant@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_report_explain' mangled-name='shex_report_explain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_explain@@REDLAND_SHEX_0.1'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='0afa4697'/>
    </function-decl>
    <function-decl name='shex_report_get_witness' mangled-name='shex_report_get_witness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_witness@@REDLAND_SHEX_0.2'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='8ecf3b8f'/>
    </function-decl>
    <function-decl name='shex_report_extract' mangled-name='shex_report_extract' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_extract@@REDLAND_SHEX_0.2'>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='b7194e85'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/writer.c' language='LANG_C11'>
    <enum-decl name='shex_format' naming-typedef-id='fe9f3c90' id='d806c82c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_FORMAT_TEXT' value='0'/>
      <enumerator name='SHEX_FORMAT_TSV' value='1'/>
      <enumerator name='SHEX_FORMAT_JSON' value='2'/>
      <enumerator name='SHEX_FORMAT_SHAPEMAP' value='3'/>
      <enumerator name='SHEX_FORMAT_JUNIT' value='4'/>
      <enumerator name='SHEX_FORMAT_CAUSES' value='5'/>
      <enumerator name='SHEX_FORMAT_HTML' value='6'/>
    </enum-decl>
    <enum-decl name='shex_write_flags' naming-typedef-id='9b434986' id='8ac34e82'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_WRITE_DEFAULT' value='0'/>
      <enumerator name='SHEX_WRITE_FAILURES_ONLY' value='1'/>
      <enumerator name='SHEX_WRITE_COLOUR' value='2'/>
      <enumerator name='SHEX_WRITE_WITNESSES' value='4'/>
    </enum-decl>
    <typedef-decl name='shex_format' type-id='d806c82c' id='fe9f3c90'/>
    <typedef-decl name='shex_write_flags' type-id='8ac34e82' id='9b434986'/>
    <typedef-decl name='shex_writer' type-id='82058723' id='881fd008'/>
    <pointer-type-def type-id='881fd008' size-in-bits='64' id='c20f1f93'/>
    <class-decl name='shex_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='18edb757'/>
    <class-decl name='shex_writer' is-struct='yes' visibility='default' is-declaration-only='yes' id='82058723'/>
    <function-decl name='shex_writer_new' mangled-name='shex_writer_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_new@@REDLAND_SHEX_0.1'>
      <parameter type-id='822cd80b'/>
      <parameter type-id='fe9f3c90'/>
      <parameter type-id='9b434986'/>
      <return type-id='c20f1f93'/>
    </function-decl>
    <function-decl name='shex_writer_free' mangled-name='shex_writer_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='c20f1f93'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_writer_end' mangled-name='shex_writer_end' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_end@@REDLAND_SHEX_0.2'>
      <parameter type-id='c20f1f93'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_writer_add_part' mangled-name='shex_writer_add_part' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_add_part@@REDLAND_SHEX_0.2'>
      <parameter type-id='c20f1f93'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_writer_add' mangled-name='shex_writer_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_add@@REDLAND_SHEX_0.1'>
      <parameter type-id='c20f1f93'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='2fafeab9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_writer_add_error' mangled-name='shex_writer_add_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_add_error@@REDLAND_SHEX_0.1'>
      <parameter type-id='c20f1f93'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_writer_finish' mangled-name='shex_writer_finish' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_writer_finish@@REDLAND_SHEX_0.1'>
      <parameter type-id='c20f1f93'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/sparql/graph-answer.c' language='LANG_C11'>
    <enum-decl name='shex_answer_form' naming-typedef-id='53d8f7ac' id='d89a8478'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_ANSWER_SELECT' value='0'/>
      <enumerator name='SHEX_ANSWER_ASK' value='1'/>
      <enumerator name='SHEX_ANSWER_GRAPH' value='2'/>
    </enum-decl>
    <typedef-decl name='shex_answer' type-id='8da839e6' id='f1fd64e1'/>
    <typedef-decl name='shex_answer_form' type-id='d89a8478' id='53d8f7ac'/>
    <typedef-decl name='shex_sparql' type-id='c5a0ceb5' id='f560e6da'/>
    <qualified-type-def type-id='f1fd64e1' const='yes' id='4fdf4711'/>
    <pointer-type-def type-id='4fdf4711' size-in-bits='64' id='f77d21e1'/>
    <qualified-type-def type-id='f560e6da' const='yes' id='1450e9ea'/>
    <pointer-type-def type-id='1450e9ea' size-in-bits='64' id='bb5ff940'/>
    <pointer-type-def type-id='f1fd64e1' size-in-bits='64' id='099f45ec'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aae'/>
    <class-decl name='shex_sparql' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5a0ceb5'/>
    <class-decl name='shex_answer' is-struct='yes' visibility='default' is-declaration-only='yes' id='8da839e6'/>
    <function-decl name='shex_sparql_query_graph' mangled-name='shex_sparql_query_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_query_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='bb5ff940'/>
      <parameter type-id='593e10de'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='099f45ec'/>
    </function-decl>
    <function-decl name='shex_answer_free' mangled-name='shex_answer_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_free@@REDLAND_SHEX_0.2'>
      <parameter type-id='099f45ec'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_answer_get_form' mangled-name='shex_answer_get_form' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_form@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <return type-id='53d8f7ac'/>
    </function-decl>
    <function-decl name='shex_answer_get_boolean' mangled-name='shex_answer_get_boolean' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_boolean@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_answer_get_column_count' mangled-name='shex_answer_get_column_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_column_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_answer_get_column_name' mangled-name='shex_answer_get_column_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_column_name@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_answer_get_row_count' mangled-name='shex_answer_get_row_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_row_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_answer_get_term' mangled-name='shex_answer_get_term' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_answer_get_term@@REDLAND_SHEX_0.2'>
      <parameter type-id='f77d21e1'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9e042145'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/sparql/names.c' language='LANG_C11'>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95b'/>
    <function-decl name='shex_sparql_is_needed' mangled-name='shex_sparql_is_needed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_is_needed@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3b07ec06'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/sparql/sparql.c' language='LANG_C11'>
    <typedef-decl name='librdf_query_results' type-id='7fa31190' id='35575c03'/>
    <typedef-decl name='librdf_uri' type-id='4a0cc95c' id='93b429ec'/>
    <typedef-decl name='rasqal_query' type-id='ad814d58' id='84e387eb'/>
    <typedef-decl name='rasqal_query_results' type-id='1a6a5455' id='c6f98002'/>
    <typedef-decl name='shex_schema_loader_func' type-id='05878786' id='01b04f85'/>
    <pointer-type-def type-id='35575c03' size-in-bits='64' id='bbdd1264'/>
    <pointer-type-def type-id='93b429ec' size-in-bits='64' id='9f889e79'/>
    <pointer-type-def type-id='84e387eb' size-in-bits='64' id='9a9f33ec'/>
    <pointer-type-def type-id='c6f98002' size-in-bits='64' id='05c72a23'/>
    <pointer-type-def type-id='acdac9fc' size-in-bits='64' id='05878786'/>
    <pointer-type-def type-id='f560e6da' size-in-bits='64' id='957efa15'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef3'/>
    <class-decl name='librdf_query_results_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='7fa31190'/>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95c'/>
    <class-decl name='rasqal_query_results_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='1a6a5455'/>
    <class-decl name='rasqal_query_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='ad814d58'/>
    <class-decl name='shex_loader' is-struct='yes' visibility='default' is-declaration-only='yes' id='b02c9933'/>
    <class-decl name='shex_schema' is-struct='yes' visibility='default' is-declaration-only='yes' id='d13aec90'/>
    <function-decl name='shex_sparql_new' mangled-name='shex_sparql_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_new@@REDLAND_SHEX_0.1'>
      <parameter type-id='6ad1c857'/>
      <return type-id='957efa15'/>
    </function-decl>
    <function-decl name='shex_sparql_free' mangled-name='shex_sparql_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='957efa15'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_sparql_set_schema_loader' mangled-name='shex_sparql_set_schema_loader' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_set_schema_loader@@REDLAND_SHEX_0.1'>
      <parameter type-id='957efa15'/>
      <parameter type-id='01b04f85'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8520c980'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_sparql_set_step_budget' mangled-name='shex_sparql_set_step_budget' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_set_step_budget@@REDLAND_SHEX_0.1'>
      <parameter type-id='957efa15'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_sparql_set_factory_data' mangled-name='shex_sparql_set_factory_data' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_set_factory_data@@REDLAND_SHEX_0.1'>
      <parameter type-id='957efa15'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_sparql_set_loader' mangled-name='shex_sparql_set_loader' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_set_loader@@REDLAND_SHEX_0.2'>
      <parameter type-id='957efa15'/>
      <parameter type-id='47e18797'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_sparql_prepare' mangled-name='shex_sparql_prepare' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_prepare@@REDLAND_SHEX_0.1'>
      <parameter type-id='9a9f33ec'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3b07ec06'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_sparql_execute' mangled-name='shex_sparql_execute' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_execute@@REDLAND_SHEX_0.1'>
      <parameter type-id='bb5ff940'/>
      <parameter type-id='9a9f33ec'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05c72a23'/>
    </function-decl>
    <function-decl name='shex_sparql_query_model' mangled-name='shex_sparql_query_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_query_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='bb5ff940'/>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9f889e79'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='bbdd1264'/>
    </function-decl>
    <function-type size-in-bits='64' id='acdac9fc'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/storage/storage.c' language='LANG_C11'>
    <typedef-decl name='librdf_storage' type-id='e479a59c' id='c083f4ef'/>
    <pointer-type-def type-id='c083f4ef' size-in-bits='64' id='a160e9f0'/>
    <class-decl name='librdf_storage_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='e479a59c'/>
    <class-decl name='librdf_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='da6f2c49'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aaf'/>
    <class-decl name='shex_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='18edb758'/>
    <class-decl name='shex_schema' is-struct='yes' visibility='default' is-declaration-only='yes' id='d13aec91'/>
    <function-decl name='shex_storage_register' mangled-name='shex_storage_register' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_register@@REDLAND_SHEX_0.1'>
      <parameter type-id='4ff8a3f7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_storage_new' mangled-name='shex_storage_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_new@@REDLAND_SHEX_0.2'>
      <parameter type-id='4ff8a3f7'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='6ad1c857'/>
      <parameter type-id='5b2ec268'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='a160e9f0'/>
    </function-decl>
    <function-decl name='shex_storage_get_last_report' mangled-name='shex_storage_get_last_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_get_last_report@@REDLAND_SHEX_0.1'>
      <parameter type-id='a160e9f0'/>
      <return type-id='2fafeab9'/>
    </function-decl>
    <function-decl name='shex_storage_get_violations' mangled-name='shex_storage_get_violations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_get_violations@@REDLAND_SHEX_0.1'>
      <parameter type-id='a160e9f0'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <function-decl name='shex_storage_refresh' mangled-name='shex_storage_refresh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_refresh@@REDLAND_SHEX_0.1'>
      <parameter type-id='a160e9f0'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_storage_add_graph' mangled-name='shex_storage_add_graph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_add_graph@@REDLAND_SHEX_0.2'>
      <parameter type-id='a160e9f0'/>
      <parameter type-id='593e10de'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_storage_set_progress' mangled-name='shex_storage_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_set_progress@@REDLAND_SHEX_0.2'>
      <parameter type-id='a160e9f0'/>
      <parameter type-id='ac95a607'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/term/node.c' language='LANG_C11'>
    <enum-decl name='raptor_term_type' naming-typedef-id='997a64c4' id='0ccebbf0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='RAPTOR_TERM_TYPE_UNKNOWN' value='0'/>
      <enumerator name='RAPTOR_TERM_TYPE_URI' value='1'/>
      <enumerator name='RAPTOR_TERM_TYPE_LITERAL' value='2'/>
      <enumerator name='RAPTOR_TERM_TYPE_BLANK' value='4'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5f'/>
    <class-decl name='raptor_term' size-in-bits='448' is-struct='yes' naming-typedef-id='eb87499b' visibility='default' id='4fd54b7c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='world' type-id='c5c6e950' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='usage' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='type' type-id='997a64c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='value' type-id='ab9e6b65' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='raptor_term_blank_value' size-in-bits='128' is-struct='yes' naming-typedef-id='21c43a04' visibility='default' id='7b071607'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='string' type-id='cf536864' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='string_len' type-id='f0981eeb' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='raptor_term_literal_value' size-in-bits='320' is-struct='yes' naming-typedef-id='df990ddd' visibility='default' id='6666f132'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='string' type-id='cf536864' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='string_len' type-id='f0981eeb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='datatype' type-id='3b07ec06' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='language' type-id='cf536864' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='language_len' type-id='002ac4a6' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='librdf_node' type-id='eb87499b' id='e0e301e6'/>
    <typedef-decl name='librdf_world' type-id='da6f2c4a' id='d64e7e36'/>
    <typedef-decl name='raptor_term' type-id='4fd54b7c' id='eb87499b'/>
    <typedef-decl name='raptor_term_blank_value' type-id='7b071607' id='21c43a04'/>
    <typedef-decl name='raptor_term_literal_value' type-id='6666f132' id='df990ddd'/>
    <typedef-decl name='raptor_term_type' type-id='0ccebbf0' id='997a64c4'/>
    <typedef-decl name='raptor_term_value' type-id='3c2239f5' id='ab9e6b65'/>
    <typedef-decl name='raptor_uri' type-id='4a0cc95d' id='123c1e49'/>
    <typedef-decl name='raptor_world' type-id='fa5efa7d' id='50c22887'/>
    <typedef-decl name='shex_term' type-id='724ac34e' id='118f121d'/>
    <union-decl name='raptor_term_value' size-in-bits='320' naming-typedef-id='ab9e6b65' visibility='default' id='3c2239f5'>
      <data-member access='public'>
        <var-decl name='uri' type-id='3b07ec06' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='literal' type-id='df990ddd' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='blank' type-id='21c43a04' visibility='default'/>
      </data-member>
    </union-decl>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <qualified-type-def type-id='118f121d' const='yes' id='546278ed'/>
    <pointer-type-def type-id='546278ed' size-in-bits='64' id='9e042145'/>
    <pointer-type-def type-id='e0e301e6' size-in-bits='64' id='850ccca9'/>
    <pointer-type-def type-id='d64e7e36' size-in-bits='64' id='4ff8a3f7'/>
    <pointer-type-def type-id='123c1e49' size-in-bits='64' id='3b07ec06'/>
    <pointer-type-def type-id='50c22887' size-in-bits='64' id='c5c6e950'/>
    <pointer-type-def type-id='002ac4a6' size-in-bits='64' id='cf536864'/>
    <class-decl name='librdf_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='da6f2c4a'/>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95d'/>
    <class-decl name='raptor_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa5efa7d'/>
    <function-decl name='shex_term_to_node' mangled-name='shex_term_to_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_to_node@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <parameter type-id='4ff8a3f7'/>
      <return type-id='850ccca9'/>
    </function-decl>
    <class-decl name='shex_term' is-struct='yes' visibility='default' is-declaration-only='yes' id='724ac34e'/>
  </abi-instr>
  <abi-instr address-size='64' path='src/term/term.c' language='LANG_C11'>
    <enum-decl name='shex_term_kind' naming-typedef-id='3dc38f08' id='d6cad78c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_TERM_IRI' value='0'/>
      <enumerator name='SHEX_TERM_BLANK' value='1'/>
      <enumerator name='SHEX_TERM_LITERAL' value='2'/>
      <enumerator name='SHEX_TERM_TRIPLE' value='3'/>
    </enum-decl>
    <typedef-decl name='shex_term_kind' type-id='d6cad78c' id='3dc38f08'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <function-decl name='shex_term_get_kind' mangled-name='shex_term_get_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_kind@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <return type-id='3dc38f08'/>
    </function-decl>
    <function-decl name='shex_term_get_text' mangled-name='shex_term_get_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_text@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <parameter type-id='78c01427'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_term_get_datatype' mangled-name='shex_term_get_datatype' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_datatype@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_term_get_language' mangled-name='shex_term_get_language' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_language@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_term_get_direction' mangled-name='shex_term_get_direction' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_direction@@REDLAND_SHEX_0.2'>
      <parameter type-id='9e042145'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_term_get_subject' mangled-name='shex_term_get_subject' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_subject@@REDLAND_SHEX_0.2'>
      <parameter type-id='9e042145'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_term_get_predicate' mangled-name='shex_term_get_predicate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_predicate@@REDLAND_SHEX_0.2'>
      <parameter type-id='9e042145'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_term_get_object' mangled-name='shex_term_get_object' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_get_object@@REDLAND_SHEX_0.2'>
      <parameter type-id='9e042145'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_term_to_string' mangled-name='shex_term_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/actions.c' language='LANG_C11'>
    <typedef-decl name='shex_action' type-id='343e1c76' id='0c60893d'/>
    <qualified-type-def type-id='0c60893d' const='yes' id='ef479e6d'/>
    <pointer-type-def type-id='ef479e6d' size-in-bits='64' id='f4be29c5'/>
    <class-decl name='shex_action' is-struct='yes' visibility='default' is-declaration-only='yes' id='343e1c76'/>
    <function-decl name='shex_action_get_name' mangled-name='shex_action_get_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_name@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_action_get_code' mangled-name='shex_action_get_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_code@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_action_get_focus' mangled-name='shex_action_get_focus' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_focus@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_action_get_subject' mangled-name='shex_action_get_subject' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_subject@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_action_get_predicate' mangled-name='shex_action_get_predicate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_predicate@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_action_get_object' mangled-name='shex_action_get_object' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_action_get_object@@REDLAND_SHEX_0.1'>
      <parameter type-id='f4be29c5'/>
      <return type-id='9e042145'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/extract.c' language='LANG_C11'>
    <enum-decl name='shex_match' naming-typedef-id='54e10920' id='a9027bf4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_MATCH_DESCENDANTS' value='0'/>
      <enumerator name='SHEX_MATCH_EXACT' value='1'/>
    </enum-decl>
    <typedef-decl name='shex_extract' type-id='0d7c2a56' id='5972a884'/>
    <typedef-decl name='shex_match' type-id='a9027bf4' id='54e10920'/>
    <typedef-decl name='shex_validator' type-id='52966424' id='e6c7d6eb'/>
    <pointer-type-def type-id='5972a884' size-in-bits='64' id='b7194e85'/>
    <pointer-type-def type-id='e6c7d6eb' size-in-bits='64' id='1a2a2c90'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966424'/>
    <class-decl name='shex_extract' is-struct='yes' visibility='default' is-declaration-only='yes' id='0d7c2a56'/>
    <function-decl name='shex_extract_new' mangled-name='shex_extract_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_new@@REDLAND_SHEX_0.2'>
      <parameter type-id='1a2a2c90'/>
      <return type-id='b7194e85'/>
    </function-decl>
    <function-decl name='shex_extract_free' mangled-name='shex_extract_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_free@@REDLAND_SHEX_0.2'>
      <parameter type-id='b7194e85'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_extract_add' mangled-name='shex_extract_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_add@@REDLAND_SHEX_0.2'>
      <parameter type-id='b7194e85'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='1d26f0d1'/>
    </function-decl>
    <function-decl name='shex_extract_get_count' mangled-name='shex_extract_get_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_get_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='b7194e85'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_extract_get_triple' mangled-name='shex_extract_get_triple' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_get_triple@@REDLAND_SHEX_0.2'>
      <parameter type-id='b7194e85'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='2f80a1bd'/>
      <parameter type-id='2f80a1bd'/>
      <parameter type-id='2f80a1bd'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_extract_write' mangled-name='shex_extract_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_extract_write@@REDLAND_SHEX_0.2'>
      <parameter type-id='b7194e85'/>
      <parameter type-id='822cd80b'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/validator.c' language='LANG_C11'>
    <class-decl name='raptor_statement' size-in-bits='384' is-struct='yes' naming-typedef-id='c5d2e6f2' visibility='default' id='42299737'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='world' type-id='c5c6e950' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='usage' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='subject' type-id='5e65479a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='predicate' type-id='5e65479a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='object' type-id='5e65479a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='graph' type-id='5e65479a' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='librdf_statement' type-id='c5d2e6f2' id='e53f08c3'/>
    <typedef-decl name='raptor_statement' type-id='42299737' id='c5d2e6f2'/>
    <typedef-decl name='shex_action_func' type-id='1f07c31c' id='94345370'/>
    <typedef-decl name='shex_external_func' type-id='0cf09555' id='a89ed363'/>
    <typedef-decl name='shex_print_func' type-id='4fa6e914' id='8a95b4d9'/>
    <pointer-type-def type-id='4ea3555a' size-in-bits='64' id='1f07c31c'/>
    <pointer-type-def type-id='e53f08c3' size-in-bits='64' id='5fc69828'/>
    <pointer-type-def type-id='eb87499b' size-in-bits='64' id='5e65479a'/>
    <pointer-type-def type-id='c7b75d01' size-in-bits='64' id='0cf09555'/>
    <pointer-type-def type-id='85f7c98a' size-in-bits='64' id='4fa6e914'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef4'/>
    <class-decl name='raptor_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa5efa7e'/>
    <class-decl name='shex_action' is-struct='yes' visibility='default' is-declaration-only='yes' id='343e1c77'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1ab0'/>
    <function-decl name='shex_validator_new' mangled-name='shex_validator_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_new@@REDLAND_SHEX_0.1'>
      <parameter type-id='6ad1c857'/>
      <parameter type-id='593e10de'/>
      <return type-id='1a2a2c90'/>
    </function-decl>
    <function-decl name='shex_validator_new_for_model' mangled-name='shex_validator_new_for_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_new_for_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='6ad1c857'/>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='850ccca9'/>
      <return type-id='1a2a2c90'/>
    </function-decl>
    <function-decl name='shex_validator_free' mangled-name='shex_validator_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_set_step_budget' mangled-name='shex_validator_set_step_budget' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_set_step_budget@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_check' mangled-name='shex_validator_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_check@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='1d26f0d1'/>
    </function-decl>
    <function-decl name='shex_validator_refresh' mangled-name='shex_validator_refresh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_refresh@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_note_change' mangled-name='shex_validator_note_change' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_note_change@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='5fc69828'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_set_external_handler' mangled-name='shex_validator_set_external_handler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_set_external_handler@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='a89ed363'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8520c980'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_add_action_handler' mangled-name='shex_validator_add_action_handler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_add_action_handler@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='94345370'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8520c980'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_set_print_handler' mangled-name='shex_validator_set_print_handler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_set_print_handler@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='8a95b4d9'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-type size-in-bits='64' id='4ea3555a'>
      <parameter type-id='f4be29c5'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='c7b75d01'>
      <parameter type-id='9e042145'/>
      <parameter type-id='9e042145'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='1d26f0d1'/>
    </function-type>
    <function-type size-in-bits='64' id='85f7c98a'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/witness-parts.c' language='LANG_C11'>
    <enum-decl name='shex_triple_fate' naming-typedef-id='1476a8fa' id='e6a391d6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_TRIPLE_TAKEN' value='0'/>
      <enumerator name='SHEX_TRIPLE_EXTRA' value='1'/>
      <enumerator name='SHEX_TRIPLE_UNMENTIONED' value='2'/>
    </enum-decl>
    <typedef-decl name='shex_division' type-id='d4d3a05f' id='98f9a978'/>
    <typedef-decl name='shex_triple_fate' type-id='e6a391d6' id='1476a8fa'/>
    <typedef-decl name='shex_triple_match' type-id='cd082f62' id='3b30ce15'/>
    <typedef-decl name='shex_witness' type-id='91ff9bf8' id='3fb674b2'/>
    <qualified-type-def type-id='98f9a978' const='yes' id='81a33688'/>
    <pointer-type-def type-id='81a33688' size-in-bits='64' id='b5ef0106'/>
    <qualified-type-def type-id='3b30ce15' const='yes' id='736422c5'/>
    <pointer-type-def type-id='736422c5' size-in-bits='64' id='95a2fe3d'/>
    <qualified-type-def type-id='3fb674b2' const='yes' id='a9ffeea2'/>
    <pointer-type-def type-id='a9ffeea2' size-in-bits='64' id='25e48018'/>
    <function-decl name='shex_witness_get_descendant' mangled-name='shex_witness_get_descendant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_witness_get_descendant@@REDLAND_SHEX_0.2'>
      <parameter type-id='25e48018'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_witness_get_division_count' mangled-name='shex_witness_get_division_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_witness_get_division_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='25e48018'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_witness_get_division' mangled-name='shex_witness_get_division' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_witness_get_division@@REDLAND_SHEX_0.2'>
      <parameter type-id='25e48018'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b5ef0106'/>
    </function-decl>
    <function-decl name='shex_division_get_shape' mangled-name='shex_division_get_shape' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_shape@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_division_get_restricted' mangled-name='shex_division_get_restricted' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_restricted@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_division_get_parent' mangled-name='shex_division_get_parent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_parent@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <return type-id='b5ef0106'/>
    </function-decl>
    <function-decl name='shex_division_get_match_count' mangled-name='shex_division_get_match_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_match_count@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='shex_division_get_match' mangled-name='shex_division_get_match' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_match@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='95a2fe3d'/>
    </function-decl>
    <function-decl name='shex_division_get_location' mangled-name='shex_division_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_division_get_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='b5ef0106'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_triple_fate_to_string' mangled-name='shex_triple_fate_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_fate_to_string@@REDLAND_SHEX_0.2'>
      <parameter type-id='1476a8fa'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_fate' mangled-name='shex_triple_match_get_fate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_fate@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='1476a8fa'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_subject' mangled-name='shex_triple_match_get_subject' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_subject@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_predicate' mangled-name='shex_triple_match_get_predicate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_predicate@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_object' mangled-name='shex_triple_match_get_object' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_object@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_ancestor' mangled-name='shex_triple_match_get_ancestor' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_ancestor@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='9e042145'/>
    </function-decl>
    <function-decl name='shex_triple_match_is_inverse' mangled-name='shex_triple_match_is_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_is_inverse@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_constraint' mangled-name='shex_triple_match_get_constraint' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_constraint@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <return type-id='26a90f95'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_location' mangled-name='shex_triple_match_get_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_triple_match_get_data_location' mangled-name='shex_triple_match_get_data_location' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_triple_match_get_data_location@@REDLAND_SHEX_0.2'>
      <parameter type-id='95a2fe3d'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='shex_witness_to_string' mangled-name='shex_witness_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_witness_to_string@@REDLAND_SHEX_0.2'>
      <parameter type-id='25e48018'/>
      <return type-id='26a90f95'/>
    </function-decl>
    <class-decl name='shex_triple_match' is-struct='yes' visibility='default' is-declaration-only='yes' id='cd082f62'/>
    <class-decl name='shex_division' is-struct='yes' visibility='default' is-declaration-only='yes' id='d4d3a05f'/>
    <class-decl name='shex_witness' is-struct='yes' visibility='default' is-declaration-only='yes' id='91ff9bf8'/>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/witness.c' language='LANG_C11'>
    <pointer-type-def type-id='3fb674b2' size-in-bits='64' id='8ecf3b8f'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966425'/>
    <function-decl name='shex_validator_get_witness' mangled-name='shex_validator_get_witness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_get_witness@@REDLAND_SHEX_0.2'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='8ecf3b8f'/>
    </function-decl>
    <function-decl name='shex_witness_free' mangled-name='shex_witness_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_witness_free@@REDLAND_SHEX_0.2'>
      <parameter type-id='8ecf3b8f'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
