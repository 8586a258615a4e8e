# The C side of the comparison with the extracted program, which `make test-blossom` runs.

add_executable(blossom_compare EXCLUDE_FROM_ALL compare.c)
target_link_libraries(blossom_compare berge_toolkit)
