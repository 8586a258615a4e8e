target_compile_definitions(${suite} PRIVATE
  PEER_PYTHON="${PROJECT_SOURCE_DIR}/build/pseudoflow/bin/python"
  PEER_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/max_flow_peer.py"
  PEER_INPUT="${CMAKE_CURRENT_BINARY_DIR}/max_flow_input")
