# `make bench` runs every suite; `make bench-NAME ARGS='--scale 0.1'` runs bench/NAME.cpp.
# With BASELINE=COMMIT, the suites for the problems of release 0.1 also time that commit, in the same run.

BENCH_PACKAGES := g++ time liblemon-dev libboost-graph-dev libplanarity-dev libsuitesparse-dev
BENCH_SUITES := matching $(filter-out matching,$(basename $(notdir $(wildcard bench/*.cpp))))

.PHONY: bench configure-bench

configure-bench:
	@scripts/need $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	@$(call configure,bench,-DBERGE_BENCH=ON -DBERGE_WERROR=ON -DCMAKE_EXPORT_COMPILE_COMMANDS=ON)

BASELINE_LIBRARY := $(if $(BASELINE),build/baseline/$(BASELINE)/build/libberge.so)

build/baseline/%/build/libberge.so:
	@mkdir -p build/baseline/$*
	git archive $* | tar -x -C build/baseline/$*
	cmake -S build/baseline/$* -B $(@D) -G Ninja --log-level=WARNING
	cmake --build $(@D) -j $(JOBS) --target berge_shared

# The readers of release 0.1 are in no shared library, so this makes one of them.
build/baseline/%/build/read_text.so: bench/support/read_text.c build/baseline/%/build/libberge.so
	cmake --build $(@D) -j $(JOBS) --target berge_toolkit berge_static
	$(CC) -O2 -shared -fPIC -I$(@D)/../include -I$(@D)/../src -o $@ $< $(@D)/libberge_toolkit.a \
		$(@D)/libberge.a -lexpat -lz -lm -pthread

bench-reading: $(BASELINE_LIBRARY:libberge.so=read_text.so)

.PRECIOUS: build/baseline/%/build/libberge.so

bench-%: configure-bench $(BASELINE_LIBRARY)
	@cmake --build build/bench -j $(JOBS) --target bench_$*
	build/bench/bench_$* $(if $(BASELINE),--baseline $(BASELINE_LIBRARY)) $(ARGS)

bench:
	@for suite in $(BENCH_SUITES); do $(MAKE) --no-print-directory bench-$$suite || exit; done
