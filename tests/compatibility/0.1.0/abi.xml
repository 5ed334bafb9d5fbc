<abi-corpus version='2.1' soname='libredland-shex.so.0'>
  <elf-function-symbols>
    <elf-symbol name='shex_action_get_code' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_focus' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_name' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_object' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_predicate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_action_get_subject' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_equal' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_new_from_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_document_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_add_default_graph' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_credentials' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_retries' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_timeout' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_token' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_endpoint_options_set_user_agent' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_error_quark' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_endpoint' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_new_for_storage' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_read_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_read_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_record_slice' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_ref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_save_slice' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_cache_size' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_progress' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_set_threads' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_graph_unref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_for_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_from_file' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_map_new_from_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_printable' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_explain' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_count' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_descendant' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_label' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_get_status' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_report_is_expected' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='shex_schema_options_set_base' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_externs' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_options_set_sem_acts' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_ref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_schema_unref' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_execute' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_is_needed' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_prepare' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_query_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_factory_data' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_schema_loader' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_sparql_set_step_budget' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_status_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_get_last_report' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_get_violations' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_refresh' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_storage_register' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_datatype' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_kind' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_language' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_get_text' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_to_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_term_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_add_action_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_check' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_explain' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_get_typing' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_new' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_new_for_model' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_note_change' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_refresh' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_external_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_print_handler' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_set_step_budget' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_validator_validate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_version' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_free' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_cause' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_cause_count' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_data_location' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_kind' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_location' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_message' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_node' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_predicate' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_shape' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_get_value' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_is_inverse' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_kind_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_violation_to_string' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_add' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='shex_writer_add_error' version='REDLAND_SHEX_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
  <abi-instr address-size='64' path='src/compile/lint.c' language='LANG_C11'>
    <typedef-decl name='shex_schema' type-id='d13aec8f' id='87300008'/>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <qualified-type-def type-id='87300008' const='yes' id='97e50538'/>
    <pointer-type-def type-id='97e50538' size-in-bits='64' id='2f86fb56'/>
    <class-decl name='shex_schema' is-struct='yes' visibility='default' is-declaration-only='yes' id='d13aec8f'/>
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
    <class-decl name='shex_schema_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='1b763ece'/>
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
  <abi-instr address-size='64' path='src/explain/explain.c' language='LANG_C11'>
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
    </enum-decl>
    <class-decl name='shex_violation' size-in-bits='896' is-struct='yes' visibility='default' id='7a48335f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='3fd97dd1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='message' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='node' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='predicate' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='value' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='shape' type-id='dc9f4824' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='inverse' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='392'>
        <var-decl name='shows_location' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='400'>
        <var-decl name='shows_data_location' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='data_where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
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
    <typedef-decl name='Location' type-id='bafa92fe' id='c53cd1ab'/>
    <typedef-decl name='Term' type-id='118f121d' id='34e4b616'/>
    <typedef-decl name='shex_violation' type-id='7a48335f' id='c3d24fe6'/>
    <typedef-decl name='shex_violation_kind' type-id='15e12c95' id='3fd97dd1'/>
    <qualified-type-def type-id='34e4b616' const='yes' id='4d8a3de6'/>
    <pointer-type-def type-id='4d8a3de6' size-in-bits='64' id='dc9f4824'/>
    <pointer-type-def type-id='c3d24fe6' size-in-bits='64' id='0afa4697'/>
    <pointer-type-def type-id='0afa4697' size-in-bits='64' id='04fd5b87'/>
    <class-decl name='Location' is-struct='yes' naming-typedef-id='c53cd1ab' visibility='default' is-declaration-only='yes' id='bafa92fe'/>
    <function-decl name='shex_validator_explain' mangled-name='shex_validator_explain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_explain@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='850ccca9'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='54e10920'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='0afa4697'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/explain/violation.c' language='LANG_C11'>
    <qualified-type-def type-id='c3d24fe6' const='yes' id='57e3fc56'/>
    <pointer-type-def type-id='57e3fc56' size-in-bits='64' id='d7e67734'/>
    <pointer-type-def type-id='f0981eeb' size-in-bits='64' id='807869d3'/>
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
  <abi-instr address-size='64' path='src/graph/graph.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <enum-decl name='shex_phase' naming-typedef-id='1b67b582' id='dc44552e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_PHASE_READING' value='0'/>
      <enumerator name='SHEX_PHASE_VALIDATING' value='1'/>
    </enum-decl>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='shex_graph' type-id='e06d1aa8' id='86bd1915'/>
    <typedef-decl name='shex_phase' type-id='dc44552e' id='1b67b582'/>
    <typedef-decl name='shex_progress_func' type-id='c5e15ecb' id='ac95a607'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <pointer-type-def type-id='4dcac8b7' size-in-bits='64' id='c5e15ecb'/>
    <pointer-type-def type-id='86bd1915' size-in-bits='64' id='593e10de'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aa8'/>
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
  <abi-instr address-size='64' path='src/graph/read.c' language='LANG_C11'>
    <type-decl name='long int' size-in-bits='64' id='95e97e5e'/>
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
    <typedef-decl name='GError' type-id='cea522cb' id='cadf50d5'/>
    <typedef-decl name='gchar' type-id='a84c031d' id='7f1f37e9'/>
    <typedef-decl name='gint' type-id='95e97e5f' id='020cdf12'/>
    <typedef-decl name='gssize' type-id='95e97e5e' id='29a43e67'/>
    <pointer-type-def type-id='cadf50d5' size-in-bits='64' id='10974d2e'/>
    <pointer-type-def type-id='10974d2e' size-in-bits='64' id='222e3d4c'/>
    <pointer-type-def type-id='7f1f37e9' size-in-bits='64' id='05ed1720'/>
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
  <abi-instr address-size='64' path='src/remote/endpoint-options.c' language='LANG_C11'>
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
  </abi-instr>
  <abi-instr address-size='64' path='src/remote/endpoint.c' language='LANG_C11'>
    <typedef-decl name='shex_endpoint_options' type-id='4977a1c0' id='9475e24b'/>
    <qualified-type-def type-id='9475e24b' const='yes' id='ac4ea75b'/>
    <pointer-type-def type-id='ac4ea75b' size-in-bits='64' id='b0d196e3'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aaa'/>
    <class-decl name='shex_endpoint_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='4977a1c0'/>
    <function-decl name='shex_graph_new_for_endpoint' mangled-name='shex_graph_new_for_endpoint' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_graph_new_for_endpoint@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b0d196e3'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='593e10de'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/remote/store.c' language='LANG_C11'>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aab'/>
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
    <class-decl name='shex_document' is-struct='yes' visibility='default' is-declaration-only='yes' id='4d480715'/>
    <function-decl name='shex_document_new_from_file' mangled-name='shex_document_new_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_new_from_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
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
    <typedef-decl name='shex_schema_options' type-id='1b763ecf' id='5afe5195'/>
    <pointer-type-def type-id='5afe5195' size-in-bits='64' id='b2109634'/>
    <class-decl name='shex_schema_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='1b763ecf'/>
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
    <function-decl name='shex_schema_options_set_allow_net' mangled-name='shex_schema_options_set_allow_net' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_schema_options_set_allow_net@@REDLAND_SHEX_0.1'>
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
  </abi-instr>
  <abi-instr address-size='64' path='src/schema/tree.c' language='LANG_C11'>
    <function-decl name='shex_document_free' mangled-name='shex_document_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_document_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='34070315'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/map.c' language='LANG_C11'>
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
        <var-decl name='language' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='datatype' type-id='f97fe3a7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='where' type-id='c53cd1ab' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='shex_map' size-in-bits='512' is-struct='yes' visibility='default' id='dc636afa'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='arena' type-id='3de69113' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='file' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='entries' type-id='e7f43f73' visibility='default'/>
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
    <typedef-decl name='Arena' type-id='bafa92fe' id='3de69113'/>
    <typedef-decl name='FocusEnd' type-id='50289efd' id='88c6b529'/>
    <typedef-decl name='MapEntry' type-id='ea696fd7' id='643e055a'/>
    <typedef-decl name='Name' type-id='5a9bb02e' id='bf5cada7'/>
    <typedef-decl name='NameKind' type-id='93ff1069' id='261675cd'/>
    <typedef-decl name='SelectorKind' type-id='e4354373' id='7b7fb337'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='shex_map' type-id='dc636afa' id='e7bccd07'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <pointer-type-def type-id='643e055a' size-in-bits='64' id='6034f94f'/>
    <qualified-type-def type-id='bf5cada7' const='yes' id='55ab3237'/>
    <pointer-type-def type-id='55ab3237' size-in-bits='64' id='f97fe3a7'/>
    <pointer-type-def type-id='e7bccd07' size-in-bits='64' id='5b2ec268'/>
    <function-decl name='shex_map_free' mangled-name='shex_map_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='5b2ec268'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_map_new_from_file' mangled-name='shex_map_new_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_map_new_from_file@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='5b2ec268'/>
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
  <abi-instr address-size='64' path='src/shapemap/report.c' language='LANG_C11'>
    <typedef-decl name='shex_report' type-id='18edb756' id='3b3c32d9'/>
    <qualified-type-def type-id='e7bccd07' const='yes' id='db1bb9d7'/>
    <pointer-type-def type-id='db1bb9d7' size-in-bits='64' id='e9a5c947'/>
    <qualified-type-def type-id='3b3c32d9' const='yes' id='ef984229'/>
    <pointer-type-def type-id='ef984229' size-in-bits='64' id='2fafeab9'/>
    <pointer-type-def type-id='3b3c32d9' size-in-bits='64' id='05bd0e1c'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966422'/>
    <class-decl name='shex_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='18edb756'/>
    <function-decl name='shex_report_free' mangled-name='shex_report_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_free@@REDLAND_SHEX_0.1'>
      <parameter type-id='05bd0e1c'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='shex_validator_validate' mangled-name='shex_validator_validate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_validate@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='e9a5c947'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <function-decl name='shex_validator_get_typing' mangled-name='shex_validator_get_typing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_validator_get_typing@@REDLAND_SHEX_0.1'>
      <parameter type-id='1a2a2c90'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='05bd0e1c'/>
    </function-decl>
    <function-decl name='shex_report_get_count' mangled-name='shex_report_get_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_report_get_count@@REDLAND_SHEX_0.1'>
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
  </abi-instr>
  <abi-instr address-size='64' path='src/shapemap/writer.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='8' id='89feb1ec'>
      <subrange length='1' type-id='f0981eec' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='160' id='664ac0b7'>
      <subrange length='20' type-id='f0981eec' id='fdca39cf'/>
    </array-type-def>
    <enum-decl name='shex_format' naming-typedef-id='fe9f3c90' id='d806c82c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_FORMAT_TEXT' value='0'/>
      <enumerator name='SHEX_FORMAT_TSV' value='1'/>
      <enumerator name='SHEX_FORMAT_JSON' value='2'/>
      <enumerator name='SHEX_FORMAT_SHAPEMAP' value='3'/>
      <enumerator name='SHEX_FORMAT_JUNIT' value='4'/>
    </enum-decl>
    <enum-decl name='shex_write_flags' naming-typedef-id='9b434986' id='8ac34e82'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_WRITE_DEFAULT' value='0'/>
      <enumerator name='SHEX_WRITE_FAILURES_ONLY' value='1'/>
      <enumerator name='SHEX_WRITE_COLOUR' value='2'/>
    </enum-decl>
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
    <typedef-decl name='shex_format' type-id='d806c82c' id='fe9f3c90'/>
    <typedef-decl name='shex_write_flags' type-id='8ac34e82' id='9b434986'/>
    <typedef-decl name='shex_writer' type-id='82058723' id='881fd008'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eed'/>
    <pointer-type-def type-id='aa12d1ba' size-in-bits='64' id='822cd80b'/>
    <pointer-type-def type-id='ec1ed955' size-in-bits='64' id='dca988a5'/>
    <pointer-type-def type-id='a4036571' size-in-bits='64' id='570f8c59'/>
    <pointer-type-def type-id='bb4788fa' size-in-bits='64' id='cecf4ea7'/>
    <pointer-type-def type-id='010ae0b9' size-in-bits='64' id='e4c6fa61'/>
    <pointer-type-def type-id='79bd3751' size-in-bits='64' id='c65a1f29'/>
    <pointer-type-def type-id='881fd008' size-in-bits='64' id='c20f1f93'/>
    <class-decl name='_IO_codecvt' is-struct='yes' visibility='default' is-declaration-only='yes' id='a4036571'/>
    <class-decl name='_IO_marker' is-struct='yes' visibility='default' is-declaration-only='yes' id='010ae0b9'/>
    <class-decl name='_IO_wide_data' is-struct='yes' visibility='default' is-declaration-only='yes' id='79bd3751'/>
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
  <abi-instr address-size='64' path='src/sparql/model.c' language='LANG_C11'>
    <typedef-decl name='librdf_query_results' type-id='7fa31190' id='35575c03'/>
    <typedef-decl name='librdf_uri' type-id='4a0cc95b' id='93b429ec'/>
    <typedef-decl name='shex_sparql' type-id='c5a0ceb5' id='f560e6da'/>
    <qualified-type-def type-id='f560e6da' const='yes' id='1450e9ea'/>
    <pointer-type-def type-id='1450e9ea' size-in-bits='64' id='bb5ff940'/>
    <pointer-type-def type-id='35575c03' size-in-bits='64' id='bbdd1264'/>
    <pointer-type-def type-id='93b429ec' size-in-bits='64' id='9f889e79'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef3'/>
    <class-decl name='librdf_query_results_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='7fa31190'/>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95b'/>
    <class-decl name='shex_sparql' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5a0ceb5'/>
    <function-decl name='shex_sparql_query_model' mangled-name='shex_sparql_query_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_query_model@@REDLAND_SHEX_0.1'>
      <parameter type-id='bb5ff940'/>
      <parameter type-id='fe0007e4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9f889e79'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='bbdd1264'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/sparql/sparql.c' language='LANG_C11'>
    <typedef-decl name='rasqal_query' type-id='ad814d58' id='84e387eb'/>
    <typedef-decl name='rasqal_query_results' type-id='1a6a5455' id='c6f98002'/>
    <typedef-decl name='shex_schema_loader_func' type-id='05878786' id='01b04f85'/>
    <pointer-type-def type-id='84e387eb' size-in-bits='64' id='9a9f33ec'/>
    <pointer-type-def type-id='c6f98002' size-in-bits='64' id='05c72a23'/>
    <pointer-type-def type-id='acdac9fc' size-in-bits='64' id='05878786'/>
    <pointer-type-def type-id='f560e6da' size-in-bits='64' id='957efa15'/>
    <class-decl name='raptor_uri_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4a0cc95c'/>
    <class-decl name='rasqal_query_results_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='1a6a5455'/>
    <class-decl name='rasqal_query_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='ad814d58'/>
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
    <function-decl name='shex_sparql_is_needed' mangled-name='shex_sparql_is_needed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_sparql_is_needed@@REDLAND_SHEX_0.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3b07ec06'/>
      <return type-id='c894953d'/>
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
    <function-type size-in-bits='64' id='acdac9fc'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='222e3d4c'/>
      <return type-id='6ad1c857'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='192c673e'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='src/storage/storage.c' language='LANG_C11'>
    <typedef-decl name='librdf_storage' type-id='e479a59c' id='c083f4ef'/>
    <pointer-type-def type-id='c083f4ef' size-in-bits='64' id='a160e9f0'/>
    <class-decl name='librdf_storage_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='e479a59c'/>
    <class-decl name='librdf_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='da6f2c49'/>
    <class-decl name='shex_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='18edb758'/>
    <function-decl name='shex_storage_register' mangled-name='shex_storage_register' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_storage_register@@REDLAND_SHEX_0.1'>
      <parameter type-id='4ff8a3f7'/>
      <return type-id='c894953d'/>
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
    <class-decl name='shex_term' is-struct='yes' visibility='default' is-declaration-only='yes' id='724ac34e'/>
    <function-decl name='shex_term_to_node' mangled-name='shex_term_to_node' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_to_node@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <parameter type-id='4ff8a3f7'/>
      <return type-id='850ccca9'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/term/term.c' language='LANG_C11'>
    <enum-decl name='shex_term_kind' naming-typedef-id='3dc38f08' id='d6cad78c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_TERM_IRI' value='0'/>
      <enumerator name='SHEX_TERM_BLANK' value='1'/>
      <enumerator name='SHEX_TERM_LITERAL' value='2'/>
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
    <function-decl name='shex_term_to_string' mangled-name='shex_term_to_string' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='shex_term_to_string@@REDLAND_SHEX_0.1'>
      <parameter type-id='9e042145'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='src/validate/actions.c' language='LANG_C11'>
    <typedef-decl name='GDestroyNotify' type-id='b7f9d8e6' id='8520c980'/>
    <typedef-decl name='gpointer' type-id='eaa32e2f' id='192c673e'/>
    <typedef-decl name='shex_action' type-id='343e1c76' id='0c60893d'/>
    <typedef-decl name='shex_action_func' type-id='1f07c31c' id='94345370'/>
    <typedef-decl name='shex_external_func' type-id='0cf09555' id='a89ed363'/>
    <typedef-decl name='shex_print_func' type-id='4fa6e914' id='8a95b4d9'/>
    <typedef-decl name='shex_validator' type-id='52966423' id='e6c7d6eb'/>
    <pointer-type-def type-id='4ea3555a' size-in-bits='64' id='1f07c31c'/>
    <qualified-type-def type-id='0c60893d' const='yes' id='ef479e6d'/>
    <pointer-type-def type-id='ef479e6d' size-in-bits='64' id='f4be29c5'/>
    <pointer-type-def type-id='e6c7d6eb' size-in-bits='64' id='1a2a2c90'/>
    <pointer-type-def type-id='c7b75d01' size-in-bits='64' id='0cf09555'/>
    <pointer-type-def type-id='85f7c98a' size-in-bits='64' id='4fa6e914'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <class-decl name='shex_validator' is-struct='yes' visibility='default' is-declaration-only='yes' id='52966423'/>
    <class-decl name='shex_action' is-struct='yes' visibility='default' is-declaration-only='yes' id='343e1c76'/>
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
  <abi-instr address-size='64' path='src/validate/validator.c' language='LANG_C11'>
    <enum-decl name='shex_match' naming-typedef-id='54e10920' id='a9027bf4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='SHEX_MATCH_DESCENDANTS' value='0'/>
      <enumerator name='SHEX_MATCH_EXACT' value='1'/>
    </enum-decl>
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
    <typedef-decl name='shex_match' type-id='a9027bf4' id='54e10920'/>
    <pointer-type-def type-id='e53f08c3' size-in-bits='64' id='5fc69828'/>
    <pointer-type-def type-id='eb87499b' size-in-bits='64' id='5e65479a'/>
    <class-decl name='librdf_model_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b252ef4'/>
    <class-decl name='raptor_world_s' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa5efa7e'/>
    <class-decl name='shex_graph' is-struct='yes' visibility='default' is-declaration-only='yes' id='e06d1aac'/>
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
  </abi-instr>
</abi-corpus>
