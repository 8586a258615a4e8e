# `make fuzz` runs libFuzzer on each reader in turn; `make fuzz-gml FUZZ_SECONDS=30` runs it on one.

FUZZ_SECONDS ?= 600
FUZZ_SANITIZERS := address,undefined,fuzzer-no-link
FUZZ_TARGETS := detect edgelist csv matrix supplies capacities dimacs metis mtx graph6 graphml gml leda pajek \
	adjacency xlsx dot gexf json tntp sif lgl tgf \
	preferences sources compressed certificate

.PHONY: fuzz fuzzer

fuzzer:
	@scripts/need $(BUILD_PACKAGES) libcmocka-dev python3 clang libclang-rt-dev
	@$(call configure,fuzz,-DCMAKE_C_COMPILER=clang -DBERGE_TESTS=ON -DBERGE_FUZZ=ON \
		-DBERGE_SANITIZE=$(FUZZ_SANITIZERS) -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS_DEBUG='-O2 -g1')
	@cmake --build build/fuzz -j $(JOBS) --target fuzzer

fuzz-%: fuzzer
	tests/io/fuzz/run build/fuzz/fuzzer $* $(FUZZ_SECONDS) $(FUZZ_FLAGS)

fuzz: $(FUZZ_TARGETS:%=fuzz-%)
