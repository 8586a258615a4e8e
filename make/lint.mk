# Formatting and static analysis of all code, tests and benchmarks too. The -Werror builds are those
# of `make test` and the one of the benchmarks here.

.PHONY: lint lint-format lint-c lint-bench lint-shell

lint: lint-format lint-shell lint-c

lint-format:
	@scripts/need git clang-format
	git ls-files -z '*.[ch]' '*.[ch]pp' | xargs -0 clang-format --dry-run --Werror

lint-shell:
	@scripts/need git shellcheck
	git grep -lzE '^#!.*/(env )?(ba)?sh$$' | xargs -0 shellcheck

TIDY := xargs -0 -n 2 -P $(JOBS) clang-tidy --quiet
# The analyser's search of paths takes most of the time. It is left out where more is known already:
# the proved code has no fault of the kinds that it finds, and each test runs under the sanitizers.
UNSEARCHED := src/check src/verified tests
# In a benchmark, each check must go through the peers' templates too. These can spoil a measurement.
BENCH_CHECKS := -*,bugprone-*widening*,bugprone-narrowing-conversions,bugprone-integer-division
BENCH_CHECKS := $(BENCH_CHECKS),bugprone-too-small-loop-variable,bugprone-fold-init-type,bugprone-unused-raii
BENCH_CHECKS := $(BENCH_CHECKS),performance-*-copy*,misc-redundant-expression,readability-function-size

lint-c: configure-asan lint-bench
	git ls-files -z '*.c' ':!python' ':!bench' ':!playground' $(UNSEARCHED:%=':!%') | $(TIDY) -p build/asan
	git ls-files -z $(UNSEARCHED:%='%/*.c') | $(TIDY) -p build/asan '--checks=-clang-analyzer-*'
	clang-tidy --quiet playground/*.c -- -std=c11 -Iinclude -Isrc

# The benchmarks are built here but not run, so they are not optimised.
lint-bench:
	@scripts/need $(BUILD_PACKAGES) $(BENCH_PACKAGES) ccache clang-tidy
	@$(call configure,lint,-DBERGE_BENCH=ON -DBERGE_WERROR=ON -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
		-DCMAKE_CXX_FLAGS_RELEASE=-DNDEBUG)
	cmake --build build/lint -j $(JOBS)
	git ls-files -z 'bench/*.c' 'bench/*.cpp' | $(TIDY) -p build/lint '--checks=$(BENCH_CHECKS)'
