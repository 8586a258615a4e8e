# Building for other systems, and running there what can be run: docs/platforms.md.
# Each platform has a folder under build/platforms, and so have Wine and Zig.

PLATFORMS := bare musl aarch64 windows macos
REFERENCE ?= build/release/berge
ZIG_VERSION := 0.13.0
ZIG := $(abspath build/platforms/zig/ziglang/zig)

cross = --toolchain cmake/toolchains/$(1).cmake
with_tests := -DBERGE_TESTS=ON -DCMAKE_C_FLAGS_RELEASE='-O2 -DNDEBUG'
unoptimised := -DCMAKE_C_FLAGS_RELEASE=-O0

packages_bare := binutils
options_bare := $(unoptimised) $(foreach x,THREADS LIBARCHIVE EXPAT ZLIB ICONV,-DBERGE_$(x)=OFF)
packages_musl := musl-tools
options_musl := $(call cross,musl) $(with_tests)
packages_aarch64 := gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
options_aarch64 := $(call cross,aarch64) $(with_tests)
packages_windows := gcc-mingw-w64-x86-64-posix libz-mingw-w64-dev wine wine64
options_windows := $(call cross,windows) $(with_tests) -DBERGE_ZLIB=ON
packages_macos := python3-pip
options_macos := $(call cross,macos) $(unoptimised) -DZIG=$(ZIG)

.PHONY: test-platforms $(PLATFORMS:%=test-platform-%) $(PLATFORMS:%=build-platform-%)

test-platforms: $(PLATFORMS:%=test-platform-%)

$(PLATFORMS:%=build-platform-%): build-platform-%:
	@scripts/need $(BUILD_PACKAGES) python3 $(packages_$*)
	@$(call configure,platforms/$*,-DBERGE_WERROR=ON $(options_$*))
	cmake --build build/platforms/$* -j $(JOBS)

$(PLATFORMS:%=test-platform-%): test-platform-%: build-platform-%
	python3 -B tests/platforms/run.py $* --reference $(REFERENCE) --jobs $(JOBS)

ifeq ($(REFERENCE),build/release/berge)
$(filter-out %-macos,$(PLATFORMS:%=test-platform-%)): build
endif

build-platform-macos: export ZIG_GLOBAL_CACHE_DIR := $(abspath build/platforms/zig/cache)
build-platform-macos: export ZIG_LOCAL_CACHE_DIR := $(abspath build/platforms/zig/cache)
build-platform-macos: $(ZIG)

$(ZIG):
	@scripts/need $(packages_macos)
	python3 -m pip install --quiet --target build/platforms/zig ziglang==$(ZIG_VERSION)
