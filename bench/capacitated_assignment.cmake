target_compile_definitions(${suite} PRIVATE
  PEER_PYTHON="${PROJECT_SOURCE_DIR}/build/ortools/bin/python"
  PEER_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/capacitated_assignment_peer.py"
  PEER_INPUT="${CMAKE_CURRENT_BINARY_DIR}/capacitated_assignment_input")
