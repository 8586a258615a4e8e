# The playground: the command as WebAssembly behind a page. See docs/playground.md.

.PHONY: playground test-site lint-js

playground:
	@scripts/need emscripten cmake ninja-build python3
	@emcmake cmake -S playground -B build/wasm -G Ninja --log-level=WARNING \
		-DCMAKE_BUILD_TYPE=Release -DBERGE_WERROR=ON \
		$(if $(shell command -v ccache),-DCMAKE_C_COMPILER_LAUNCHER=ccache)
	@CCACHE_DEPEND=1 cmake --build build/wasm -j $(JOBS) --target berge
	$(PYTHON) playground/assemble.py build/wasm/engine build/playground

# The screenshots go to build/screenshots/.
test-site: site build
	@scripts/need chromium chromium-driver python3-selenium fonts-dejavu-core
	BERGE=build/release/berge SITE=build/site $(PYTHON) -m unittest discover -s tests/site

# Debian's ESLint has its modules where only Debian's own Node.js looks unasked.
lint: lint-js
lint-js:
	@scripts/need git eslint
	git ls-files -z '*.js' | NODE_PATH=/usr/share/nodejs xargs -0 eslint --format unix
