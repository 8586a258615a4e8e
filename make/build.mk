# Building and testing. Each configuration has its own folder under build/.

BUILD_PACKAGES := gcc libc6-dev cmake ninja-build pkg-config libarchive-dev libexpat1-dev zlib1g-dev
TEST_PACKAGES := $(BUILD_PACKAGES) ccache libcmocka-dev python3 git g++ graphviz nauty zsh groff-base
MEMORY_SANITIZERS := address,undefined

# The tests and the linters compile the optimised library in several folders. With ccache, which
# they install, it is compiled once. The shell looks for ccache, as a recipe may just have installed it.
CCACHE := $$(command -v ccache >/dev/null && echo ccache)
export CCACHE_BASEDIR ?= $(CURDIR)

# $(call configure,FOLDER,CMAKE ARGUMENTS)
configure = cmake -S . -B build/$(1) -G Ninja --log-level=WARNING $(2) \
	-DCMAKE_C_COMPILER_LAUNCHER=$(CCACHE) -DCMAKE_CXX_COMPILER_LAUNCHER=$(CCACHE)
sanitized = -DBERGE_TESTS=ON -DBERGE_TEST_HOOK=ON -DBERGE_WERROR=ON -DBERGE_SANITIZE=$(1) -DCMAKE_BUILD_TYPE=Debug \
	-DCMAKE_C_FLAGS_DEBUG='-O1 -g1 -fno-omit-frame-pointer' -DCMAKE_EXPORT_COMPILE_COMMANDS=ON

.PHONY: build configure-release configure-asan configure-tsan test test-c test-threads test-install test-abi clean

# STRICT=1 gives this build the flags of the wheel and the benchmarks, so that they share its objects.
configure-release:
	@scripts/need $(BUILD_PACKAGES) $(if $(STRICT),ccache)
	@$(call configure,release,-DBERGE_WERROR=$(if $(STRICT),ON,OFF))

configure-asan:
	@scripts/need $(TEST_PACKAGES)
	@$(call configure,asan,$(call sanitized,$(MEMORY_SANITIZERS)))

configure-tsan:
	@scripts/need $(TEST_PACKAGES)
	@$(call configure,tsan,$(call sanitized,thread))

build: configure-release
	@cmake --build build/release -j $(JOBS)

test: test-c test-threads test-install test-abi

test-c: configure-asan
	cmake --build build/asan -j $(JOBS)
	ctest --test-dir build/asan -j $(JOBS) --output-on-failure

# Address randomisation is off because GCC 12's ThreadSanitizer cannot start under wide settings.
test-threads: configure-tsan
	cmake --build build/tsan -j $(JOBS) --target thread_tests
	setarch -R ctest --test-dir build/tsan -j $(JOBS) --output-on-failure -R '_threads$$'

test-install: build
	@scripts/need $(TEST_PACKAGES)
	tests/install/run

test-abi:
	@scripts/need $(BUILD_PACKAGES) abigail-tools git
	@$(call configure,abi,-DBERGE_COMMAND=OFF -DBERGE_INSTALL=OFF -DCMAKE_BUILD_TYPE=Debug)
	cmake --build build/abi -j $(JOBS) --target berge_shared
	tests/abi/run build/abi

clean:
	rm -rf build
