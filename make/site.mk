# The manual: the test of its commands and snippets, and the static site.

.PHONY: test-docs

test: test-docs
test-docs: install-python build
	@scripts/need nauty
	$(VENV)/bin/python $(PIP) install 'markdown-it-py>=3,<5'
	$(VENV)/bin/python -m pytest -q -p no:cacheprovider tests/docs
	$(VENV)/bin/python tests/docs/run.py $(ARGS)
